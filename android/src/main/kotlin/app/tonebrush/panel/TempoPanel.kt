package app.tonebrush.panel

import android.view.View
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import kotlin.math.roundToInt

/** The tempo: typed, stepped or slid, and heard at once if the piece is playing. And the metre. */
class TempoPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.tempo) {
    private val form = Form(view, screen.model)
    private val slider = view.requireViewById<SeekBar>(R.id.tempo_slider)
    private val stepper =
        Stepper(view.requireViewById(R.id.tempo_value), form, type = { typeTempo(it) }) { isUp ->
            slideTempo(
                screen.model.state.bpm
                    .roundToInt() + if (isUp) 1.0 else -1.0,
            )
            commit()
        }

    private val metres =
        Choices(
            view.requireViewById(R.id.tempo_metres),
            screen.model.legend.metres,
            4,
        ) { metre -> form.submit { setMetre(metre) } }

    init {
        slider.onSlide(onMove = { form.submit { slideTempo(it.toDouble()) } }, onEnd = { screen.model.act { commit() } })
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        stepper.show(R.string.speed, screen.tempoName(state.bpm))
        slider.progress = state.bpm.roundToInt()
        metres.show(state.metre) { (count, unit) -> screen.text(R.string.metre_value, count, unit) }
    }
}
