package app.tonebrush.engine

import org.json.JSONObject

/** What is needed to label the canvas, as far as it is the same in every scale. */
class Legend(
    json: String,
) {
    private val fields = JSONObject(json)

    val instruments = fields.getJSONArray("instruments").objects().map(::Instrument)
    val stageRows = RowLegend(fields.getJSONObject("stage_rows"))

    /** Those to choose from, by their upper and lower numbers. */
    val metres = fields.getJSONArray("metres").objects().map { it.getInt("count") to it.getInt("unit") }
}

enum class Family { OWN, KEYS, PLUCKED, BOWED, BLOWN, STRUCK }

enum class RowNames { LETTERS, SYLLABLES, NUMBERS }

class Instrument(
    fields: JSONObject,
) {
    val id: String = fields.getString("id")

    /** The name and the ink of one of the user's own. */
    val ownName = fields.optJSONArray("own")?.getString(0)
    val ownInk = fields.optJSONArray("own")?.getInt(1)
    val family = Family.valueOf(fields.getString("family"))

    /** Whether it is bowed or blown, and not plucked or struck. */
    val swells = fields.getBoolean("swells")
    val isDrums = fields.getBoolean("is_drums")
}

/** The names that go with a scale. */
class RowLegend(
    fields: JSONObject,
) {
    val labels = fields.getJSONArray("labels").strings()
    val perOctave = fields.getInt("per_octave")

    /** The rows that a new canvas shows. The drums lie on them from the lowest up. */
    val home = fields.getJSONArray("home").toRange()
    val keyNames = fields.getJSONArray("key_names").strings()

    /** What each of the twelve tonics is called in this kind of scale, from C up. */
    val tonics = fields.getJSONArray("tonics").strings()
}
