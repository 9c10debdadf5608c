package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State

/** The studio's name for each kind of scale, with what it is called alone and after a tonic. */
private val MODES =
    mapOf(
        "major" to (R.string.major to R.string.in_major),
        "minor" to (R.string.minor to R.string.in_minor),
        "major-pentatonic" to (R.string.major_pentatonic to R.string.in_major_pentatonic),
        "minor-pentatonic" to (R.string.minor_pentatonic to R.string.in_minor_pentatonic),
        "blues" to (R.string.blues to R.string.in_blues),
        "chromatic" to (R.string.chromatic to R.string.chromatic),
        "free" to (R.string.free to R.string.free),
    )

/** Such as "F major". */
fun Screen.keyOf(state: State) = text(MODES.getValue(state.mode).second, model.rows.tonics[state.tonic])

/** The key and the scale, which are the rows of the canvas. Notes follow only when they are asked to. */
class KeyPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.key) {
    private val model = screen.model
    private val carry = view.requireViewById<View>(R.id.key_carry)
    private val tonics =
        Choices(view.requireViewById(R.id.key_tonics), (0..11).toList(), 6) { model.act { setScale(it, model.state.mode) } }
    private val modes =
        Choices(view.requireViewById(R.id.key_modes), MODES.keys.toList(), 2) { model.act { setScale(model.state.tonic, it) } }

    init {
        carry.setOnClickListener { model.act { carryNotes() } }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        tonics.show(state.tonic) { model.rows.tonics[it] }
        modes.show(state.mode) { screen.text(MODES.getValue(it).first) }
        carry.isEnabled = state.offersToCarry
        carry.isSelected = state.offersToCarry
    }
}
