package app.tonebrush.panel

import android.view.View
import android.view.inputmethod.InputMethodManager
import android.widget.EditText
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.service

/** Names the piece with [key]. The name is stored however the panel is left. */
class RenamePanel(
    screen: Screen,
    view: View,
    key: String,
    private var title: String,
    onDone: () -> Unit,
) : Panel(view, R.string.rename) {
    init {
        val model = screen.model
        val field = view.requireViewById<EditText>(R.id.rename_title)
        field.setText(title)
        field.onEnter(onDone)
        field.setOnFocusChangeListener { _, hasFocus ->
            val typed = field.text.toString()
            if (!hasFocus && typed != title) {
                title = typed
                // Only the open piece is in memory. Any other must be read from its file first.
                if (key == model.state.key) model.act { renamePiece(key, typed) } else model.inBackground({ renamePiece(key, typed) })
            }
        }
        field.post {
            field.requestFocus()
            view.context.service<InputMethodManager>().showSoftInput(field, 0)
        }
    }
}
