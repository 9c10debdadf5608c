package app.tonebrush.perform

import android.view.View
import android.view.ViewGroup
import android.widget.Switch
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.adjust.OscSettings
import app.tonebrush.engine.StageState
import app.tonebrush.isShowing
import app.tonebrush.panel.Choices

/** What holds for all players: the count-in, the grid, the ceiling on loudness, and the ways to other devices. */
class OptionsPage(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val view = screen.find<View>(R.id.options)
    private val countIn = view.requireViewById<Switch>(R.id.count_in)
    private val grids = Choices(view.requireViewById(R.id.grids), GRIDS.keys.toList(), 4) { perform.setOptions { copy(grid = it) } }
    private val ceilings =
        Choices(view.requireViewById(R.id.ceilings), CEILINGS.keys.toList(), 4) { perform.setOptions { copy(ceiling = it) } }
    private val midiOut = ChangingChoices(view.requireViewById<ViewGroup>(R.id.midi_outs), perform.midi::sendTo)
    private val osc = OscSettings(screen, view)

    init {
        countIn.setOnClickListener { perform.setOptions { copy(hasCountIn = countIn.isChecked) } }
        perform.watch(::show)
    }

    private fun show(state: StageState) {
        if (perform.page != Page.OPTIONS) return
        countIn.isChecked = state.options.hasCountIn
        grids.show(state.options.grid) { screen.text(GRIDS.getValue(it)) }
        ceilings.show(state.options.ceiling) { screen.text(CEILINGS.getValue(it)) }

        val receivers = perform.midi.receivers
        view.requireViewById<View>(R.id.no_midi_out).isShowing = receivers.isEmpty()
        val offered = if (receivers.isEmpty()) emptyList() else listOf("") + receivers
        midiOut.show(offered, perform.midi.receiver) { it.ifEmpty { screen.text(R.string.off) } }
        osc.show(state)
    }

    private companion object {
        /** In beats. */
        val GRIDS = mapOf(null to R.string.off, 1.0 to R.string.grid_beat, 0.5 to R.string.grid_half, 0.25 to R.string.grid_quarter)

        /** In decibels below the usual one. */
        val CEILINGS =
            mapOf(
                0.0 to R.string.ceiling_full,
                12.0 to R.string.ceiling_medium,
                20.0 to R.string.ceiling_soft,
                28.0 to R.string.ceiling_quiet,
            )
    }
}
