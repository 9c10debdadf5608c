package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.State
import app.tonebrush.onClick
import app.tonebrush.say
import kotlin.math.floor

/**
 * One bar: its section, inserting and deleting there, and what changes from there on.
 * It opens on the playhead's bar and follows taps on the ruler, but stays where it is while the piece plays.
 */
class BarPanel(
    private val screen: Screen,
    view: View,
    private val canvas: CanvasView,
) : Panel(view, R.string.bars) {
    private val model = screen.model
    private val section = SectionControls(screen, view.requireViewById(R.id.bar_section), ::goTo)
    private val changes = BarChanges(screen, view)
    private val insert = view.requireViewById<TextView>(R.id.bar_insert)
    private val delete = view.requireViewById<TextView>(R.id.bar_delete)
    private val barCount =
        BarCount(screen, view.requireViewById(R.id.bar_count), first = 1) {
            insert.say(screen.counted(R.plurals.bar_insert, it))
            delete.say(screen.counted(R.plurals.bar_delete, it))
        }

    private var number = model.studio.run { barAt(playhead()) }

    /** A tap on the ruler moves the cursor, which the running playhead leaves behind. */
    private var cursorBeat = bringCursorToBar()

    init {
        view.onClick(R.id.bar_earlier) { goTo(number - 1) }
        view.onClick(R.id.bar_later) { goTo(number + 1) }
        insert.setOnClickListener { editBars(R.plurals.bar_inserted) { model.studio.insertBars(number, it) } }
        delete.setOnClickListener { editBars(R.plurals.bar_deleted) { model.studio.deleteBars(number, it) } }
        view.post { if (view.isAttachedToWindow && !model.state.isPlaying) reveal() }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        if (state.cursor.at.beat != cursorBeat) number = state.cursor.bar
        cursorBeat = state.cursor.at.beat

        val bar = model.studio.barDetails(number)
        number = bar.number
        heading.say(screen.barName(number))
        view.requireViewById<View>(R.id.bar_earlier).isEnabled = bar.start > 0
        section.show(bar, state)
        changes.show(bar)
    }

    /** Otherwise a tap on the ruler just where the cursor was left would change nothing, and go unnoticed. Returns the cursor's beat. */
    private fun bringCursorToBar(): Double {
        if (!model.state.isPlaying && model.state.cursor.bar != number) model.act { seek(floor(playhead())) }
        return model.state.cursor.at.beat
    }

    /** The playhead goes along, and so marks the bar on the canvas. */
    private fun goTo(bar: Int) {
        screen.edit { seek(barDetails(bar).start) }
        // The cursor keeps to the grid, which may miss the start of a bar.
        number = bar
        show(model.state, screen.find(R.id.panel_title))
        reveal()
    }

    private fun reveal() = canvas.reveal(canvas.viewport.middle.copy(beat = model.studio.barDetails(number).start))

    private fun editBars(
        report: Int,
        edit: (count: Int) -> Unit,
    ) {
        view.finishTyping()
        screen.editWithUndo(screen.counted(report, barCount.count)) { edit(barCount.count) }
    }
}
