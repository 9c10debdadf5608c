package app.tonebrush.song

import android.text.format.DateUtils
import android.view.View
import android.widget.ProgressBar
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.State
import app.tonebrush.engine.microphonePercent
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.panel.onSlide
import app.tonebrush.say
import kotlin.math.roundToInt

/** Listens to singing or claps, and then offers to tidy the notes more or less. */
class SingPanel(
    private val screen: Screen,
    view: View,
    panels: Panels,
) : Panel(view, R.string.sing_it_in) {
    private val model = screen.model
    private val playAlong = PlayAlongSwitch(view, model.microphone)
    private val tidiness = view.requireViewById<SeekBar>(R.id.sing_tidiness)

    init {
        view.onClick(R.id.sing_tune) { listenFor(MicrophoneUse.TUNE) }
        view.onClick(R.id.sing_drums) { listenFor(MicrophoneUse.DRUMS) }
        view.onClick(R.id.sing_stop) {
            screen.doubleTaps.isArmed = true
            model.microphone.stop()
        }
        view.onClick(R.id.sing_band) { panels.open(PanelKind.BAND) }
        view.onClick(R.id.recording) { panels.open(PanelKind.BACKING) }
        tidiness.onSlide(onMove = { model.act { setTidiness(it.toDouble() / tidiness.max) } }, onEnd = {})
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        val isListening = state.microphone != null
        view.requireViewById<View>(R.id.sing_listening).isShowing = isListening
        view.requireViewById<View>(R.id.sing_choices).isShowing = !isListening
        view.requireViewById<View>(R.id.sing_result).isShowing = !isListening && state.tidiness != null
        view.keepScreenOn = isListening
        view.requireViewById<TextView>(R.id.sing_about).say(about(state))
        view.requireViewById<ProgressBar>(R.id.sing_meter).progress = state.microphonePercent
        state.tidiness?.let { tidiness.progress = (it * tidiness.max).roundToInt() }
        playAlong.show(state)
    }

    /** The microphone is never on out of sight. */
    override fun onClose() = model.microphone.stop()

    /** Stop comes to lie where the button was, so a double tap would end it at once. */
    private fun listenFor(use: MicrophoneUse) {
        screen.doubleTaps.isArmed = true
        screen.messages.dismiss()
        model.microphone.askAndStart(screen.activity, use)
    }

    private fun about(state: State) =
        when {
            state.microphone != null -> {
                screen.text(
                    R.string.backing_listening,
                    DateUtils.formatElapsedTime(state.microphone.seconds.toLong()),
                )
            }

            state.tidiness != null -> {
                screen.text(R.string.sing_done)
            }

            else -> {
                screen.text(R.string.sing_hint)
            }
        }
}
