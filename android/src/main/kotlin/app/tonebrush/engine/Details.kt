package app.tonebrush.engine

import org.json.JSONArray
import org.json.JSONObject

/** A place on the canvas. */
data class Place(
    val beat: Double,
    val row: Double,
) {
    constructor(fields: JSONObject) : this(fields.getDouble("beat"), fields.getDouble("row"))
}

/** A part of the canvas, from its earliest and lowest corner to the other. */
data class Region(
    val from: Place,
    val to: Place,
) {
    constructor(corners: JSONArray) : this(Place(corners.getJSONObject(0)), Place(corners.getJSONObject(1)))
}

/** The region that holds the whole piece, unless that is empty. */
fun Studio.extent(): Region? = extentJson().takeIf { it != "null" }?.let { Region(JSONArray(it)) }

/** What the panel of one note shows. */
class NoteDetails(
    fields: JSONObject,
) {
    val instrument = fields.getInt("instrument")

    /** Its place among the legend's key names, or for a drum, in the kit. */
    val name = fields.getInt("name")
    val place = Place(fields)
    val hertz = fields.getDouble("hz")
    val startSeconds = fields.getDouble("start_seconds")
    val lengthSeconds = fields.getDouble("length_seconds")
    val loudness = fields.getDouble("loudness")
    val fit = fields.getBoolean("fit")
    val strings = fields.getJSONArray("strings").objects().map(::StringChoice)
}

class StringChoice(
    fields: JSONObject,
) {
    val name: String = fields.getString("name")
    val reachesTheNote = fields.getBoolean("reaches_the_note")
    val isChosen = fields.getBoolean("is_chosen")
}

/** A note as it is spoken of. The one at the cursor, which is not there yet, has no id. */
class Label(
    fields: JSONObject,
) {
    val id = fields.optInt("id", -1)
    val place = Place(fields.getJSONObject("at"))
    val bar = fields.getInt("bar")
    val count = fields.getDouble("count")
    val counts = fields.getDouble("counts")
    val length = fields.getDouble("length")
    val instrument = fields.getInt("instrument")
    val name = fields.getInt("name")
    val isSelected = fields.getBoolean("is_selected")
    val isMuted = fields.getBoolean("is_muted")

    /** For a glide, the key on which it ends. */
    val glidesTo = if (fields.isNull("glides_to")) null else fields.getInt("glides_to")
}

/** A channel of the mixer. */
class Strip(
    fields: JSONObject,
) {
    /** The backing has none. */
    val instrument = if (fields.isNull("instrument")) null else fields.getInt("instrument")
    val level = fields.getDouble("level")
    val pan = fields.getDouble("pan")
    val isMuted = fields.getBoolean("mute")
    val isSoloed = fields.getBoolean("solo")
}

fun Studio.strips(): List<Strip> = JSONArray(stripsJson()).objects().map(::Strip)

/** The recording under the notes. */
class Backing(
    fields: JSONObject,
) {
    private val values = fields.getJSONArray("values")

    val name: String = fields.getString("name")
    val span = fields.getJSONArray("span").toSpan()
    val level = fields.getDouble("level")
    val isHeard = fields.getBoolean("is_heard")
    val hasPicture = fields.getBoolean("has_picture")

    /** Why it cannot be heard. */
    val problem = fields.stringOrNull("problem")

    operator fun get(field: BackingField) = values.getDouble(field.ordinal)
}

/** A stretch of time, in beats. */
data class Span(
    val start: Double,
    val end: Double,
)

internal fun JSONArray.toSpan() = Span(getDouble(0), getDouble(1))
