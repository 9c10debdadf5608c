package app.tonebrush.song

import android.view.View
import android.widget.Switch
import app.tonebrush.R
import app.tonebrush.engine.State
import app.tonebrush.engine.isEmpty
import app.tonebrush.isShowing
import app.tonebrush.system.Microphone

/** Chooses whether the piece plays while the microphone listens, in a view that includes `play_along.xml`. */
class PlayAlongSwitch(
    view: View,
    microphone: Microphone,
) {
    private val row = view.requireViewById<View>(R.id.play_along)

    init {
        val hint = row.requireViewById<View>(R.id.play_along_hint).apply { isShowing = microphone.playsAlong }
        row.requireViewById<Switch>(R.id.play_along_switch).apply {
            isChecked = microphone.playsAlong
            setOnCheckedChangeListener { _, isOn ->
                microphone.playsAlong = isOn
                hint.isShowing = isOn
            }
        }
    }

    fun show(state: State) {
        row.isShowing = !state.isEmpty && state.microphone == null
    }
}
