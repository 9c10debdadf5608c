package app.tonebrush.adjust

import app.tonebrush.R
import app.tonebrush.Screen

/** What the screen calls the studio's features, parameters and curves. Each entry of the array is an id, a bar and a name. */
class Words(
    private val screen: Screen,
) {
    private val names =
        screen.activity.resources
            .getStringArray(R.array.adjust_words)
            .associate { it.substringBefore('|') to it.substringAfter('|') }

    fun feature(id: String?) = id?.let { name("feature $it") } ?: screen.text(R.string.fixed)

    fun curve(id: String) = name("curve $id")

    /** A layer's parameter is the layer's name and the control's. */
    fun parameter(id: String): String {
        val control = name(id.substringAfter('.'))
        return if ('.' in id) screen.text(R.string.note_title, name("layer ${id.substringBefore('.')}"), control) else control
    }

    private fun name(id: String) = names[id] ?: id
}
