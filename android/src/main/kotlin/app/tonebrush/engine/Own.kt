package app.tonebrush.engine

import org.json.JSONArray
import org.json.JSONObject

/** How an instrument of the user's own makes its sound. */
enum class Timbre { RECORDED, ADDITIVE, FM, STRING, SOUND_FONT }

/** One of FM's sliders. */
enum class Knob { RATIO, DEPTH, DECAY }

/** What a recorded instrument can be made into. */
enum class Fit { ADDITIVE, STRING }

/** What a recording is made for. */
enum class Taping { BACKING, INSTRUMENT, VOICE }

/** The user's own instrument that is on the brush, as its editor shows it. Places are shares from 0 to 1. */
class Own(
    fields: JSONObject,
) {
    /** Changes whenever its sound does. */
    val json = fields.toString()
    val timbre = Timbre.valueOf(fields.getString("kind"))

    /** Says so if another stands in for it. */
    val problem = fields.stringOrNull("problem")

    /** The pitch of a recording, if it has one. */
    val note = fields.stringOrNull("note")
    val hertz = fields.optDouble("hz")
    val holds = fields.optBoolean("holds")

    /** The name of a preset's SoundFont. */
    val file: String = fields.optString("file")
    val bars = fields.optJSONArray("bars").numbers()

    /** Across, up and the seconds of each corner of the envelope. */
    val corners = fields.optJSONArray("corners").rows()

    /** Across and the seconds of each label on its axis. */
    val ticks = fields.optJSONArray("ticks").rows()

    /** The place and the value of each [Knob]. */
    val knobs = fields.optJSONArray("knobs").rows()
}

/** The waveform, from -1 to 1, and the spectrum, from 0 to 1, of a note. */
class Portrait(
    json: String,
) {
    private val fields = JSONObject(json)

    val wave = fields.getJSONArray("wave").numbers()
    val spectrum = fields.getJSONArray("spectrum").numbers()
    val topHertz = fields.getDouble("top_hz")
}

/** The presets of a SoundFont. */
class Catalogue(
    json: String,
) {
    class Offer(
        fields: JSONObject,
    ) {
        val json = fields.toString()
        val name: String = fields.getString("name")
    }

    private val fields = JSONObject(json)

    val file: String = fields.getString("file")
    val offers = fields.getJSONArray("presets").objects().map(::Offer)
}

/** Sets the editor's control [name] to [values], as part of a slide. */
fun Studio.setControl(
    name: String,
    vararg values: Any,
) = slideInstrument(JSONObject().put(name, values.singleOrNull() ?: JSONArray(values.toList())).toString())

private fun JSONArray?.numbers() = if (this == null) emptyList() else List(length()) { getDouble(it).toFloat() }

private fun JSONArray?.rows() = if (this == null) emptyList() else List(length()) { getJSONArray(it).numbers() }
