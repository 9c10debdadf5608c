package app.tonebrush.panel

import android.view.View
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.Editing
import app.tonebrush.engine.Message
import app.tonebrush.engine.State
import app.tonebrush.engine.faultInNotation
import app.tonebrush.onClick

/** Turns numbered notation into notes, and notes into it. The text outlives the panel, and a refusal leaves it as it is. */
class NotationPanel(
    screen: Screen,
    view: View,
    private val editing: Editing,
    private val onAdded: () -> Unit,
) : Panel(view, R.string.notation) {
    private val model = screen.model
    private val form = Form(view, model)
    private val field = view.requireViewById<EditText>(R.id.notation_text)
    private val add = view.requireViewById<View>(R.id.notation_add)

    init {
        field.onChange {
            model.notation = field.text.toString()
            add.isEnabled = model.notation.isNotBlank()
        }
        field.setText(model.notation)
        add.setOnClickListener { add() }
        view.onClick(R.id.notation_show) {
            val written = model.studio.notation()
            // It goes below what is there, which may be the user's only copy.
            field.append((if (model.notation.isBlank()) "" else "\n\n") + written.text)
            warn(written.warnings)
        }
        view.onClick(R.id.notation_clear) {
            val cleared = model.notation
            field.text.clear()
            screen.messages.offerUndo(screen.text(R.string.notation_cleared)) {
                model.notation = cleared
                screen.activity.findViewById<EditText>(R.id.notation_text)?.setText(cleared)
            }
        }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        view.requireViewById<View>(R.id.notation_show).isEnabled = state.noteCount > 0
    }

    private fun add() {
        if (!form.submit { warn(addNotation(model.notation)) }) return pointAtFault()
        onAdded()
        editing.revealSelection()
    }

    private fun warn(warnings: List<Message>) = warnings.forEach { model.tell(model.sentence(it)) }

    private fun pointAtFault() {
        val text = model.notation
        val place = faultInNotation(text) ?: return
        val line = LINE_ENDS.findAll(text).elementAtOrNull(place.line - 2)?.run { range.last + 1 } ?: 0
        val start = text.offsetByCodePoints(line, place.column - 1)
        field.requestFocus()
        field.setSelection(start, text.offsetByCodePoints(start, 1))
    }

    private companion object {
        val LINE_ENDS = Regex("\r\n|\r|\n")
    }
}
