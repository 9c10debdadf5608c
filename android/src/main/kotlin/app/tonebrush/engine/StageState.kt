package app.tonebrush.engine

import org.json.JSONObject

/** How things stand on the stage: all that the Strap screen shows, but for what moves in every frame. */
class StageState(
    val json: String,
) {
    private val fields = JSONObject(json)

    /** Scenes go by their ids, such as `air-drum`. */
    val scene: String = fields.getString("scene")
    val offered = fields.getJSONArray("offered").strings()
    val rows = fields.getJSONArray("rows").run { getDouble(0).toFloat()..getDouble(1).toFloat() }
    val playsDrums = fields.isNull("compass")

    /** The id of the one that plays the melody. */
    val instrument: String = fields.getString("instrument")

    /** Null where a heart has no piece to lead. */
    val leadsPiece = if (fields.isNull("leads_piece")) null else fields.getBoolean("leads_piece")
    val isPaused = fields.getBoolean("is_paused")
    val takeSeconds = fields.intOrNull("take_seconds")
    val canCalibrate = fields.getBoolean("can_calibrate")
    val guidance = fields.optJSONObject("guidance")?.let(::Guidance)
    val players = fields.getJSONArray("players").objects().map(::Player)

    /** Those who have left, and whose signal can still be saved. */
    val departed = fields.getJSONArray("departed").objects().map(::Player)
    val isSearching = fields.getBoolean("is_searching")
    val nearby = fields.getJSONArray("nearby").objects().map(::Nearby)
    val trouble = fields.optJSONObject("trouble")?.let { Trouble.valueOf(it.getString("kind")) }
    val troubleCause = fields.optJSONObject("trouble")?.stringOrNull("cause")

    /** The addresses of OSC, where it is on. */
    val oscListening = fields.getJSONObject("osc").stringOrNull("listening")
    val oscSending = fields.getJSONObject("osc").stringOrNull("sending")
    val oscDropped = fields.getJSONObject("osc").getLong("dropped")

    /** For each calibration that has just ended, whether it went well. */
    val verdicts = fields.getJSONArray("notices").objects().map { it.getString("kind") == "CALIBRATED" }

    fun has(origin: Origin) = players.any { it.origin == origin }
}

enum class Origin { STRAP, TABLET, PAD, RECORDING, DEMONSTRATION, REMOTE }

enum class Status { SEEKING, PLAYING, OFF_SKIN, LOST, ENDED }

enum class Trouble { MISSING, OFF, FORBIDDEN, FAILED }

/** What a recording does not tell, and the user must. */
enum class Question { NONE, KIND, RATE }

class Guidance(
    fields: JSONObject,
) {
    val isOfHits = fields.getString("aim") == "HITS"
    val isResting = fields.getBoolean("is_resting")
    val secondsLeft = fields.getInt("seconds_left")
}

class Player(
    fields: JSONObject,
) {
    private val senses = fields.getJSONObject("senses")

    val id = fields.getInt("id")

    /** For a demonstration, the id of its kind. */
    val name: String = fields.getString("name")
    val origin = Origin.valueOf(fields.getString("origin"))
    val status = Status.valueOf(fields.getString("status"))
    val cause = fields.stringOrNull("cause")
    val sensesMuscle = senses.getBoolean("muscle")
    val sensesHeart = senses.getBoolean("heart")
    val sensesTilt = senses.getBoolean("tilt")
    val battery = fields.intOrNull("battery")
    val rate = fields.intOrNull("rate")
    val bpm = fields.intOrNull("bpm")
    val channels = fields.getInt("channels")
    val dropped = fields.getInt("dropped")
    val isSuited = fields.getBoolean("is_suited")
    val wantsCalibration = fields.getBoolean("wants_calibration")
    val hasSignal = fields.getBoolean("has_signal")
}

class Nearby(
    fields: JSONObject,
) {
    /** What the studio is given back in order to connect it. */
    val json = fields.toString()
    val name: String = fields.getString("name")
    val profile: String = fields.getString("profile")
}

/** Where a take has gone on the canvas. */
class Kept private constructor(
    fields: JSONObject,
) {
    /** A take of the wind has none: it is sound. */
    val notes = fields.getInt("notes")
    val opening = fields.getJSONArray("opening").run { Place(getDouble(0), getDouble(1)) }

    companion object {
        /** Null if nothing was played. */
        fun of(json: String) = if (json == "null") null else Kept(JSONObject(json))
    }
}

private fun JSONObject.intOrNull(name: String): Int? = if (isNull(name)) null else getInt(name)
