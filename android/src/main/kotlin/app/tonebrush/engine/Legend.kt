package app.tonebrush.engine

import org.json.JSONObject

/** What is needed to label the canvas. It never changes. */
class Legend(
    json: String,
) {
    private val fields = JSONObject(json)

    val rowLabels = fields.getJSONArray("rows").strings()
    val rowsPerOctave = fields.getInt("rows_per_octave")

    /** The rows that a new canvas shows. The drums lie on them from the lowest up. */
    val homeRows = fields.getJSONArray("home_rows").toRange()
    val keyNames = fields.getJSONArray("key_names").strings()
    val instruments = fields.getJSONArray("instruments").objects().map(::Instrument)

    /** The grid that notes snap to. */
    val cellBeats = fields.getDouble("cell_beats")
}

class Instrument(
    fields: JSONObject,
) {
    val id: String = fields.getString("id")

    /** Whether it is bowed or blown, and not plucked or struck. */
    val swells = fields.getBoolean("swells")
    val isDrums = fields.getBoolean("is_drums")
}
