package app.tonebrush.engine

import org.json.JSONArray
import org.json.JSONObject
import kotlin.math.roundToInt
import kotlin.math.sqrt

/** How things stand in the studio: all that the controls around the canvas show. */
class State(
    val json: String,
) {
    private val fields = JSONObject(json)
    private val settings = fields.getJSONObject("settings")

    val key: String = fields.getString("key")

    /** Changes whenever the piece does. */
    val revision = fields.getLong("revision")
    val title: String = fields.getString("title")
    val isExample = fields.getBoolean("is_example")
    val noteCount = fields.getInt("note_count")
    val opening = fields.optJSONObject("opening")?.let(::Place)
    val end = fields.getDouble("end")
    val bpm = fields.getDouble("bpm")
    val barBeats = fields.getDouble("bar_beats")
    val countsPerBar = fields.getJSONObject("metre").getInt("count")
    val countUnit = fields.getJSONObject("metre").getInt("unit")
    val tonic = fields.getJSONObject("scale").getInt("tonic")
    val mode: String = fields.getJSONObject("scale").getString("mode")

    /** Whether the scale has just changed under notes that could follow it. */
    val offersToCarry = fields.getBoolean("offers_to_carry")
    val rows = fields.getJSONArray("rows").toRange()
    val canUndo = fields.getBoolean("can_undo")
    val canRedo = fields.getBoolean("can_redo")
    val canPaste = fields.getBoolean("can_paste")
    val isPlaying = fields.getBoolean("is_playing")
    val looped = fields.optJSONArray("looped")?.toSpan()
    val isAnyMuted = fields.getBoolean("is_any_muted")
    val isSaving = fields.getBoolean("is_saving")
    val saveFailure = fields.stringOrNull("save_failure")
    val speakerFailure = fields.stringOrNull("speaker_failure")

    /** The place among the legend's instruments of the one on the brush. */
    val brush = fields.getInt("brush")
    val own = fields.optJSONObject("own")?.let(::Own)

    /** Changes whenever the legend does. */
    val legendRevision = fields.getLong("legend_revision")
    val palette = settings.getJSONArray("palette").strings()
    val rowNames = RowNames.valueOf(settings.getString("row_names"))
    val hasFourSpeakers = settings.getBoolean("four_speakers")

    /** The id of the instrument that is the wind's voice. */
    val voice = settings.stringOrNull("voice")
    val lessonsDone = settings.getInt("lessons_done")
    val cellsPerBeat = settings.getInt("cells_per_beat").coerceIn(1, 4)
    val selectedCount = fields.getInt("selected_count")
    val selected = fields.optJSONArray("selected_corners")?.let(::Region)

    /** Of the selected note, if there is just one. */
    val selection = fields.optJSONObject("selection")?.let(::NoteDetails)
    val cursor = Label(fields.getJSONObject("cursor"))
    val backing = fields.optJSONObject("backing")?.let(::Backing)

    /** For how long the microphone has been listening, if it is, and how full its meter is. */
    val tapeSeconds = fields.optJSONObject("tape")?.getDouble("seconds")
    val tapePercent = (100 * sqrt(fields.optJSONObject("tape")?.getDouble("level") ?: 0.0)).roundToInt()

    private val switchedOn = Setting.entries.filter { settings.getBoolean(it.name.lowercase()) }.toSet()

    val isEmpty get() = noteCount == 0 && backing == null

    /** The cells in a beat that touches snap to, or none. */
    val snapCells get() = if (isOn(Setting.SNAP)) cellsPerBeat else 0

    fun isOn(setting: Setting) = setting in switchedOn

    fun hasScaleOf(other: State) = tonic == other.tonic && mode == other.mode
}

internal fun JSONObject.stringOrNull(name: String): String? = if (isNull(name)) null else getString(name)

internal fun JSONArray.objects(): List<JSONObject> = List(length(), ::getJSONObject)

internal fun JSONArray.strings(): List<String> = List(length(), ::getString)

internal fun JSONArray.toRange(): IntRange = getInt(0)..getInt(1)
