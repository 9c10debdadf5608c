package app.tonebrush.panel

import android.view.View
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import app.tonebrush.engine.isEmpty
import app.tonebrush.say
import kotlin.math.roundToInt

/** The swing, from straight to heavy. A piece that is paused plays while the slider is held, so that the swing is heard. */
class SwingSlider(
    private val screen: Screen,
    view: View,
) {
    private val model = screen.model

    /** Its progress is the percentage of each beat that the first half takes. */
    private val slider = view.requireViewById<SeekBar>(R.id.tempo_swing)
    private val label = view.requireViewById<TextView>(R.id.tempo_swing_label)

    /** Where the playhead was, if the piece is playing only for the slider. */
    private var pausedAt: Double? = null

    init {
        slider.onSlide(::slide, ::letGo)
    }

    fun show(state: State) {
        slider.progress = (state.swing * 100).roundToInt()
        val amount = screen.text(nameOf(slider.progress))
        slider.stateDescription = amount
        label.say(screen.text(R.string.swing_amount, amount))
    }

    private fun slide(percent: Int) {
        if (slider.isPressed && pausedAt == null) startPlaying()
        model.act { slideSwing(percent / 100.0) }
    }

    private fun startPlaying() {
        if (model.state.isPlaying || model.state.isEmpty || !model.claimSpeaker()) return
        pausedAt = model.studio.playhead()
        model.act { play() }
    }

    private fun letGo() {
        model.act { commit() }
        val beat = pausedAt ?: return
        pausedAt = null
        model.act {
            pause()
            seek(beat)
        }
    }

    /** At 67 percent the halves are as long and short as two notes of a triplet and the third. */
    private fun nameOf(percent: Int) =
        when {
            percent <= 50 -> R.string.swing_straight
            percent < 62 -> R.string.swing_light
            percent < 70 -> R.string.swing_medium
            else -> R.string.swing_heavy
        }
}
