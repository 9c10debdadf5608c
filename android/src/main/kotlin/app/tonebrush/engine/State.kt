package app.tonebrush.engine

import org.json.JSONArray
import org.json.JSONObject

/** How things stand in the studio: all that the controls around the canvas show. */
class State(
    val json: String,
) {
    private val fields = JSONObject(json)
    private val settings = fields.getJSONObject("settings")

    val key: String = fields.getString("key")
    val title: String = fields.getString("title")
    val isExample = fields.getBoolean("is_example")
    val noteCount = fields.getInt("note_count")
    val opening = fields.optJSONArray("opening")?.let { Place(it.getDouble(0), it.getDouble(1)) }
    val bpm = fields.getDouble("bpm")
    val barBeats = fields.getDouble("bar_beats")
    val countsPerBar = fields.getJSONObject("metre").getInt("count")
    val rows = fields.getJSONArray("rows").toRange()
    val canUndo = fields.getBoolean("can_undo")
    val canRedo = fields.getBoolean("can_redo")
    val isPlaying = fields.getBoolean("is_playing")
    val isSaving = fields.getBoolean("is_saving")
    val saveFailure = fields.stringOrNull("save_failure")
    val speakerFailure = fields.stringOrNull("speaker_failure")

    /** The place among the legend's instruments of the one on the brush. */
    val brush = fields.getInt("brush")
    val lessonsDone = settings.getInt("lessons_done")
    val selection = fields.optJSONObject("selection")?.let(::NoteDetails)

    private val switchedOn = Setting.entries.filter { settings.getBoolean(it.name.lowercase()) }.toSet()

    fun isOn(setting: Setting) = setting in switchedOn
}

/** A place on the canvas. */
data class Place(
    val beat: Double,
    val row: Double,
)

class NoteDetails(
    fields: JSONObject,
) {
    val instrument = fields.getInt("instrument")

    /** Its place among the legend's key names, or for a drum, in the kit. */
    val name = fields.getInt("name")
    val place = Place(fields.getDouble("beat"), fields.getDouble("row"))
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

internal fun JSONObject.stringOrNull(name: String): String? = if (isNull(name)) null else getString(name)

internal fun JSONArray.objects(): List<JSONObject> = List(length(), ::getJSONObject)

internal fun JSONArray.strings(): List<String> = List(length(), ::getString)

internal fun JSONArray.toRange(): IntRange = getInt(0)..getInt(1)
