package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.engine.State

enum class PanelKind { NOTE, TEMPO, RENAME, LIBRARY, MORE, SETTINGS, CREDITS }

/** The content of the panel frame. One is made each time that it opens. */
abstract class Panel(
    val view: View,
    private val title: Int,
) {
    /** Called on opening and on every change. */
    open fun show(
        state: State,
        heading: TextView,
    ) = heading.setText(title)
}
