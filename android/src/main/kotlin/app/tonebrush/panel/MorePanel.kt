package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.system.Documents

/** What is wanted too seldom for a place on the bars, or finds no room there. */
class MorePanel(
    private val screen: Screen,
    view: View,
    private val panels: Panels,
    documents: Documents,
) : Panel(view, R.string.more) {
    private val howTo = view.requireViewById<View>(R.id.how_to)

    init {
        closingOnClick(R.id.more_simple) { screen.model.act { setSimpleMode(true) } }
        closingOnClick(R.id.more_open, documents::pickToOpen)
        closingOnClick(R.id.more_clear, ::clear)
        closingOnClick(R.id.more_lessons) { screen.model.act { setLessonsDone(0) } }
        closingOnClick(R.id.more_exit, ::exit)
        view.onClick(R.id.more_how_to, ::showHowTo)
        view.onClick(R.id.more_settings) { panels.open(PanelKind.SETTINGS, from = PanelKind.MORE) }
        view.onClick(R.id.more_credits) { panels.open(PanelKind.CREDITS, from = PanelKind.MORE) }
        view.onClick(R.id.more_notation) { panels.open(PanelKind.NOTATION) }
        view.onClick(R.id.more_versions) { panels.open(PanelKind.VERSIONS) }
        view.onClick(R.id.more_share) { panels.open(PanelKind.SHARE) }
        view.onClick(R.id.more_mixer) { panels.open(PanelKind.MIXER) }
        view.onClick(R.id.more_sing) { panels.open(PanelKind.SING) }
        view.onClick(R.id.more_band) { panels.open(PanelKind.BAND) }
        view.requireViewById<View>(R.id.more_band).isShowing = !screen.find<View>(R.id.band).isShown
        val alsoOnBars = mapOf(R.id.more_share to R.id.share, R.id.more_mixer to R.id.mixer, R.id.more_sing to R.id.sing)
        for ((item, button) in alsoOnBars) {
            view.requireViewById<View>(item).isShowing = screen.activity.findViewById<View>(button) == null
        }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        if (howTo.isShowing) heading.say(screen.text(R.string.how_to)) else super.show(state, heading)
        view.requireViewById<View>(R.id.more_clear).isEnabled = state.noteCount > 0
    }

    /** The sheet takes the place of the menu. */
    private fun showHowTo() {
        screen.doubleTaps.isArmed = true
        view.requireViewById<View>(R.id.more_menu).isShowing = false
        howTo.isShowing = true
        view.scrollTo(0, 0)
        show(screen.model.state, screen.find(R.id.panel_title))
        screen.find<View>(R.id.panel).accessibilityPaneTitle = screen.text(R.string.how_to)
    }

    private fun exit() {
        val leave = screen.activity::finishAndRemoveTask
        val isAllSaved = screen.model.state.problems.save == null
        if (isAllSaved) leave() else screen.messages.offer(screen.text(R.string.exit_unsaved), R.string.exit_anyway, leave)
    }

    private fun clear() {
        val model = screen.model
        model.act { clear() }
        val cleared = model.state
        screen.messages.offerUndo(screen.text(if (cleared.noteCount == 0) R.string.cleared else R.string.cleared_but_locked)) {
            if (model.state.key == cleared.key && model.state.revision == cleared.revision) model.act { undo() }
        }
    }

    private fun closingOnClick(
        id: Int,
        action: () -> Unit,
    ) = view.onClick(id) {
        panels.closeAll()
        action()
    }
}
