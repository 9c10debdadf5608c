package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.Editing
import app.tonebrush.engine.Aspect
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import app.tonebrush.engine.cellsPerBeat
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say

/** Changes a drawing, or all that is selected together. What people do most is in sight, and the rest is in folds. */
class SelectionPanel(
    private val screen: Screen,
    view: View,
    editing: Editing,
) : Panel(view, R.string.edit_note) {
    private val parts = PartChoices(screen, view)
    private val fill = FillChoices(screen, view)
    private val quantise = view.requireViewById<TextView>(R.id.selection_quantise)
    private val gridNames = view.resources.getStringArray(R.array.quantise_grids)

    init {
        for ((aspect, buttons) in NUDGES) {
            onPress(buttons.first) { editing.nudge(aspect, isUp = false) }
            onPress(buttons.second) { editing.nudge(aspect, isUp = true) }
        }
        onPress(R.id.selection_duplicate, editing::duplicate)
        onPress(R.id.selection_delete) { screen.model.act { delete() } }
        editAloud(R.id.selection_steps) { setGlides(false) }
        editAloud(R.id.selection_glides) { setGlides(true) }
        editAloud(R.id.selection_flip_across) { flipAcross() }
        editAloud(R.id.selection_flip_up) { flipUp() }
        editAloud(R.id.selection_flatter) { heighten(1 / TALLER) }
        editAloud(R.id.selection_taller) { heighten(TALLER) }
        editAloud(R.id.selection_quantise) { quantise() }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        heading.say(titleOf(state))
        val glides = state.selectedDrawingGlides
        view.requireViewById<View>(R.id.selection_drawing).isShowing = glides != null
        view.requireViewById<View>(R.id.selection_steps).isSelected = glides == false
        view.requireViewById<View>(R.id.selection_glides).isSelected = glides == true
        quantise.say(gridNames[state.cellsPerBeat - 1])
        parts.show(state)
        fill.show(state)
    }

    private fun titleOf(state: State) =
        when {
            state.selectedDrawingGlides == null -> screen.counted(R.plurals.notes_selected, state.selectedCount)
            state.selectedCount == 1 -> screen.text(R.string.selection_drawing)
            else -> screen.counted(R.plurals.selection_mixed, state.selectedCount)
        }

    private fun onPress(
        id: Int,
        action: () -> Unit,
    ) = view.onClick(id) {
        view.finishTyping()
        action()
    }

    private fun editAloud(
        id: Int,
        action: Studio.() -> Unit,
    ) = onPress(id) {
        screen.model.claimSpeaker()
        screen.model.act(action)
    }

    private companion object {
        const val TALLER = 1.5

        /** The buttons for a step down and a step up. */
        val NUDGES =
            mapOf(
                Aspect.ROW to (R.id.selection_lower to R.id.selection_higher),
                Aspect.OCTAVE to (R.id.selection_octave_lower to R.id.selection_octave_higher),
                Aspect.SEMITONE to (R.id.selection_semitone_lower to R.id.selection_semitone_higher),
                Aspect.TIME to (R.id.selection_earlier to R.id.selection_later),
                Aspect.STRETCH to (R.id.selection_half to R.id.selection_twice),
                Aspect.LOUDNESS to (R.id.selection_softer to R.id.selection_louder),
            )
    }
}
