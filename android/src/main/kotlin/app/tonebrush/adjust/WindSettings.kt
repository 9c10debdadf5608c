package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Family
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.engine.isOn
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.say

/** What the wind has besides its routes: its voice, and the speakers of the room. */
class WindSettings(
    private val screen: Screen,
    private val view: View,
) {
    private val model = screen.model
    private val record = view.requireViewById<TextView>(R.id.voice_record)
    private val speakers = view.studioSwitch(R.id.four_speakers, model) { setFourSpeakers(it) }

    /** Touching the chosen one again leaves the wind without a voice. */
    private val voices =
        SwatchButtons(view.requireViewById<ViewGroup>(R.id.voices), screen.inks, { it.instrument.family == Family.OWN }) { ink ->
            val id = ink.instrument.id.takeIf { it != model.state.settings.voice }
            model.inBackground({ setVoice(id) })
        }

    init {
        record.setOnClickListener {
            if (model.state.microphone ==
                null
            ) {
                model.microphone.askAndStart(screen.activity, MicrophoneUse.VOICE)
            } else {
                model.microphone.stop()
            }
        }
    }

    fun show(stage: StageState) {
        val state = model.state
        view.requireViewById<View>(R.id.wind_room).isShowing = stage.scene == "wind" || state.microphone != null
        record.say(screen.text(if (state.microphone == null) R.string.record_voice else R.string.stop_voice))
        record.isSelected = state.microphone != null
        voices.show(screen.inks.all.indexOfFirst { it.instrument.id == state.settings.voice }, state.isOn(Setting.PATTERNS))
        speakers.isChecked = state.settings.fourSpeakers
    }
}
