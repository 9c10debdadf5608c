package app.tonebrush.panel

import android.view.View
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Part
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.isOn
import app.tonebrush.look.Swatch

/** The fold that gives what is selected to another part. Drums are offered drum parts, and all else the pitched ones. */
class PartChoices(
    private val screen: Screen,
    view: View,
) {
    private val fold = view.requireViewById<Fold>(R.id.give_to_part)
    private val rows = view.requireViewById<ChipRows>(R.id.give_parts)
    private var offered = emptyList<IndexedValue<Part>>()
    private var showsPatterns = false
    private var buttons = emptyMap<Int, Button>()

    fun show(state: State) {
        val own = state.parts.getOrNull(state.selectedPart ?: return) ?: return
        val wantsDrums = isDrums(own) && !hasPitches(state)
        // A part's count of notes is left out, so that giving it some does not rebuild the button that has the focus.
        val wanted =
            state.parts
                .map { it.copy(noteCount = 0) }
                .withIndex()
                .filter { isDrums(it.value) == wantsDrums }
        if (wanted != offered || showsPatterns != state.isOn(Setting.PATTERNS)) build(wanted, state.isOn(Setting.PATTERNS))

        fold.showValue(screen.text(own.name))
        buttons.forEach { (place, button) -> button.isSelected = place == state.selectedPart }
    }

    private fun build(
        parts: List<IndexedValue<Part>>,
        withPatterns: Boolean,
    ) {
        offered = parts
        showsPatterns = withPatterns
        rows.removeAllViews()
        buttons =
            parts.associate { (place, part) ->
                val button = rows.addChip(R.layout.part_choice) { giveTo(place) }
                button.text = screen.text(part.name)
                button.setCompoundDrawablesWithIntrinsicBounds(null, screen.swatchOf(part, rows.dp(SWATCH_DP)), null, null)
                place to button
            }
    }

    private fun giveTo(place: Int) {
        screen.model.claimSpeaker()
        screen.edit { giveToPart(place) }
    }

    private fun isDrums(part: Part) = screen.inks[part.instrument].instrument.isDrums

    /** The drum lane lies below every row of the pitches. */
    private fun hasPitches(state: State) = state.selectedCorners?.let { it.to.row >= state.rows.low - 1 } == true

    private companion object {
        const val SWATCH_DP = 44
    }
}

/** A dab of the ink of [part], [size] pixels across. */
fun Screen.swatchOf(
    part: Part,
    size: Float,
) = Swatch(activity, inks.lookOf(part.ink), size.toInt(), inks[part.instrument].picture).apply {
    showsPattern =
        model.state.isOn(Setting.PATTERNS)
}
