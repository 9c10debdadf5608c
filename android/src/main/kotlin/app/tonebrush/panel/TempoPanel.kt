package app.tonebrush.panel

import android.os.SystemClock
import android.view.View
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import app.tonebrush.onClick
import kotlin.math.roundToInt

/** How the piece opens: its tempo, which is heard at once if the piece is playing, its swing, its metre and its pickup. */
class TempoPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.tempo) {
    private val model = screen.model
    private val form = Form(view, model)
    private val slider = view.requireViewById<SeekBar>(R.id.tempo_slider)
    private val tempo =
        Stepper(view.requireViewById(R.id.tempo_value), form, type = { typeTempo(it) }) { isUp ->
            slideTempo(nextWhole(model.state.bpm, isUp))
            commit()
        }

    private val swing = SwingSlider(screen, view)
    private val metres = Choices(view.requireViewById(R.id.tempo_metres), model.legend.metres, 4) { form.submit { setMetre(it) } }
    private val pickup = Stepper(view.requireViewById(R.id.tempo_pickup), form) { stepPickup(it) }

    /** The length of one count of the metre, in the studio's beats, which are quarter notes. */
    private val State.countBeats get() = barBeats / metre.count

    init {
        view.onClick(R.id.tempo_tap) { form.submit { tapTempo(SystemClock.uptimeMillis() / 1000.0) } }
        slider.onSlide(onMove = { form.submit { slideTempo(it.toDouble()) } }, onEnd = { model.act { commit() } })
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        tempo.show(R.string.speed, screen.tempoName(state.bpm))
        slider.progress = state.bpm.roundToInt()
        swing.show(state)
        metres.show(state.metre, screen::metreName)

        val counts = state.pickup / state.countBeats
        pickup.show(R.string.pickup, if (counts == 0.0) screen.text(R.string.pickup_none) else screen.beatsName(counts))
    }

    /** It goes by half a count, from none to just short of a whole bar. */
    private fun Studio.stepPickup(isUp: Boolean) {
        val state = model.state
        val half = state.countBeats / 2
        val halves = nextWhole(state.pickup / half, isUp).coerceIn(0.0, 2.0 * state.metre.count - 1)
        if (halves * half != state.pickup) setPickup(halves * half)
    }
}
