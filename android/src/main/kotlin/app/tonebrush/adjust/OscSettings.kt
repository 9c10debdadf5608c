package app.tonebrush.adjust

import android.view.View
import android.widget.EditText
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.StudioModel
import app.tonebrush.engine.StageState
import app.tonebrush.engine.Studio
import app.tonebrush.panel.finishTyping
import app.tonebrush.say
import app.tonebrush.system.localAddresses

/** Lets other programs join by OSC, and sends them the players' features. */
class OscSettings(
    private val screen: Screen,
    private val view: View,
) {
    private val model = screen.model
    private val port = view.requireViewById<EditText>(R.id.osc_port)
    private val address = view.requireViewById<EditText>(R.id.osc_address)
    private val listen = view.studioSwitch(R.id.osc_listen, model) { listenForOsc(port.text.toString().takeIf { _ -> it }) }
    private val send = view.studioSwitch(R.id.osc_send, model) { sendOscTo(address.text.toString().takeIf { _ -> it }) }
    private var ownAddresses: String? = null

    fun show(stage: StageState) {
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
}

/** The switch with that [id], which has the studio [set] something. It goes back if that is refused. */
fun View.studioSwitch(
    id: Int,
    model: StudioModel,
    set: Studio.(Boolean) -> Unit,
): Switch =
    requireViewById<Switch>(id).apply {
        setOnClickListener {
            val isOn = isChecked
            finishTyping()
            model.attempt { set(isOn) }?.let { reason ->
                isChecked = !isOn
                model.tell(reason)
            }
        }
    }
