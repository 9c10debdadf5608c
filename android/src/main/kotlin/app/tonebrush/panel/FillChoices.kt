package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Span
import app.tonebrush.engine.State
import app.tonebrush.say

/** The fold that repeats what is selected through the loop, the rest of its section, or a number of bars. */
class FillChoices(
    private val screen: Screen,
    view: View,
) {
    private val model = screen.model
    private val loop = view.requireViewById<View>(R.id.fill_loop)
    private val section = view.requireViewById<View>(R.id.fill_section)
    private val bars = view.requireViewById<TextView>(R.id.fill_bars)
    private val barCount =
        BarCount(screen, view.requireViewById(R.id.fill_count), first = 3) { bars.say(screen.counted(R.plurals.fill_bars, it)) }

    init {
        for ((button, span) in listOf(loop to { model.state.looped }, section to ::restOfSection, bars to ::nextBars)) {
            button.setOnClickListener {
                screen.editWithUndo(screen.text(R.string.fill_done)) { span()?.let { fill(it.start, it.end) } }
            }
        }
    }

    fun show(state: State) {
        loop.isEnabled = state.looped != null
        section.isEnabled = restOfSection() != null
    }

    private fun restOfSection(): Span? {
        val (from, _) = model.state.selectedCorners ?: return null
        val section = model.studio.run { barDetails(barAt(from.beat)).section }
        return section?.let { Span(from.beat, it.end) }
    }

    /** The bars are counted from the last that the selection reaches into. */
    private fun nextBars(): Span? {
        val (from, to) = model.state.selectedCorners ?: return null
        val last = model.studio.barAt(maxOf(from.beat, to.beat - OVERHANG_BEATS))
        return Span(from.beat, model.studio.barDetails(last + barCount.count).end)
    }

    private companion object {
        /** A note that ends on a bar line, or rings a little over it, is not in the next bar. */
        const val OVERHANG_BEATS = 0.05
    }
}
