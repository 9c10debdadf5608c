package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Family
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.engine.Studio
import app.tonebrush.engine.isOn
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.panel.finishTyping
import app.tonebrush.say
import app.tonebrush.system.localAddresses

/** What is set for the place and is no part of a preset: the wind's voice, the speakers, and OSC. */
class WindSettings(
    private val screen: Screen,
    private val view: View,
) {
    private val model = screen.model
    private val record = view.requireViewById<TextView>(R.id.voice_record)
    private val port = view.requireViewById<EditText>(R.id.osc_port)
    private val address = view.requireViewById<EditText>(R.id.osc_address)
    private val speakers = switch(R.id.four_speakers) { setFourSpeakers(it) }
    private val listen = switch(R.id.osc_listen) { listenForOsc(port.text.toString().takeIf { _ -> it }) }
    private val send = switch(R.id.osc_send) { sendOscTo(address.text.toString().takeIf { _ -> it }) }
    private var ownAddresses: String? = null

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

        listen.isChecked = stage.osc.listening != null
        send.isChecked = stage.osc.sending != null
        port.isEnabled = !listen.isChecked
        address.isEnabled = !send.isChecked
        stage.osc.listening?.let { port.say(it.substringAfterLast(':')) }
        stage.osc.sending?.let(address::say)
        ownAddresses = if (listen.isChecked) ownAddresses ?: localAddresses().joinToString() else null
        view.requireViewById<TextView>(R.id.osc_status).say(
            ownAddresses?.let { screen.text(R.string.osc_listening, it, stage.osc.dropped) } ?: screen.text(R.string.osc_hint),
        )
    }

    /** It shows what the studio says, so one that is refused goes back. */
    private fun switch(
        id: Int,
        set: Studio.(Boolean) -> Unit,
    ) = view.requireViewById<Switch>(id).apply {
        setOnClickListener {
            val isOn = isChecked
            finishTyping()
            model.act { set(isOn) }
        }
    }
}
