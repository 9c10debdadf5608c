package app.tonebrush.engine

import org.json.JSONArray
import org.json.JSONObject

/** The preset that is playing, and how one player stands in it. Features, parameters and curves go by their ids. */
class Adjustments(
    json: String,
) {
    private val fields = JSONObject(json)

    val name: String = fields.getString("name")
    val isBuiltIn = fields.getBoolean("is_built_in")
    val features = fields.getJSONArray("features").arrays().map(::Feature)
    val routes = fields.getJSONArray("routes").arrays().map(::Route)
}

class Feature(
    fields: JSONArray,
) {
    val id: String = fields.getString(0)

    /** Whether the player's source has it. */
    val isGiven = fields.getBoolean(1)

    /** From 0 to 1. */
    val reading = fields.getDouble(2)
}

class Route(
    fields: JSONArray,
) {
    private val knobs = fields.getJSONObject(0)

    val to: String = knobs.getString("to")

    /** Null if it stays at its first end. */
    val from = knobs.stringOrNull("from")
    val curve: String = knobs.getString("curve")

    /** The ends of its range: as shares of the parameter's whole one, and as values. */
    val ends = List(2, knobs.getJSONArray("ends")::getDouble)
    val values = List(2, fields.getJSONArray(1)::getDouble)

    /** The share at which it stands. */
    val now = fields.getDouble(2)

    /** What [Studio.adjust] takes in order to change it. */
    fun with(
        from: String? = this.from,
        ends: List<Double> = this.ends,
        curve: String = this.curve,
    ) = JSONObject()
        .put("to", to)
        .put("from", from ?: JSONObject.NULL)
        .put("ends", JSONArray(ends))
        .put("curve", curve)
        .toString()
}

class SavedPreset(
    fields: JSONObject,
) {
    val key: String = fields.getString("key")
    val name: String = fields.getString("name")

    /** Null if its file cannot be read. */
    val scene = fields.stringOrNull("scene")
}

fun Studio.savedPresets() = JSONArray(presetsJson()).objects().map(::SavedPreset)

private fun JSONArray.arrays() = List(length(), ::getJSONArray)
