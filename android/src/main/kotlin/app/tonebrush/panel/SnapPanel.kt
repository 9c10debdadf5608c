package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.snapCells

/** What a snap to so many cells in a beat is called. None is off. */
fun Screen.snapName(cells: Int): String = activity.resources.getStringArray(R.array.snap_sizes)[cells]

/** How finely touches snap. */
class SnapPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.snap) {
    private val sizes =
        Choices(view.requireViewById(R.id.snap_sizes), (0..4).toList(), 5) {
            screen.model.act { if (it == 0) setSwitch(Setting.SNAP, false) else setCellsPerBeat(it) }
        }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        sizes.show(state.snapCells, screen::snapName)
    }
}
