package app.tonebrush.adjust

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Curve
import app.tonebrush.engine.Quantity

/** What the screen calls the studio's features, parameters and curves. Each entry of the array is an id, a bar and a name. */
class RouteNames(
    private val screen: Screen,
) {
    private val names =
        screen.activity.resources
            .getStringArray(R.array.adjust_words)
            .associate { it.substringBefore('|') to it.substringAfter('|') }

    fun feature(feature: Quantity?) = feature?.let { name("feature ${it.id}") } ?: screen.text(R.string.fixed)

    fun curve(curve: Curve) = name("curve ${curve.id}")

    /** A layer's parameter is the layer's name and the control's. */
    fun parameter(id: String): String {
        val control = name(id.substringAfter('.'))
        return if ('.' in id) screen.text(R.string.note_title, name("layer ${id.substringBefore('.')}"), control) else control
    }

    private fun name(id: String) = names[id] ?: id
}
