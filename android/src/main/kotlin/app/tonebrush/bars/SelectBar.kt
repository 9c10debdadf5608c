package app.tonebrush.bars

import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.Editing
import app.tonebrush.onClick

/** What goes with the Select tool. It stands above the canvas and covers none of it. */
class SelectBar(
    screen: Screen,
    editing: Editing,
) {
    init {
        val model = screen.model
        val bar = screen.find<View>(R.id.select_bar)
        bar.onClick(R.id.select_all) { model.act { selectAll() } }
        bar.onClick(R.id.select_paste, editing::paste)
        bar.onClick(R.id.select_duplicate, editing::duplicate)
        bar.onClick(R.id.select_delete) { model.act { delete() } }
        bar.onClick(R.id.select_copy) {
            model.act { copy() }
            model.tell(screen.text(R.string.copied))
        }
        model.watch { state ->
            screen.find<View>(R.id.select_all).isEnabled = state.noteCount > 0
            screen.find<View>(R.id.select_paste).isEnabled = state.canPaste
            for (id in listOf(R.id.select_copy, R.id.select_duplicate, R.id.select_delete)) {
                screen.find<View>(id).isEnabled =
                    state.selectedCount > 0
            }
        }
    }
}
