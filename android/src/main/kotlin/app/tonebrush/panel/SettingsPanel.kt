package app.tonebrush.panel

import android.view.View
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State

/** A switch for each setting that has no control on the bars. */
class SettingsPanel(
    screen: Screen,
    view: View,
) : Panel(view, R.string.settings) {
    private val switches =
        mapOf(Setting.PATTERNS to R.id.setting_patterns, Setting.FOLLOW to R.id.setting_follow, Setting.REVERB to R.id.setting_reverb)
            .mapValues { (_, id) -> view.requireViewById<Switch>(id) }

    init {
        // Sliding a switch changes it without a click.
        for ((setting, switch) in switches) {
            switch.setOnCheckedChangeListener { _, isOn -> screen.model.act { setSwitch(setting.name, isOn) } }
        }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        switches.forEach { (setting, switch) -> switch.isChecked = state.isOn(setting) }
    }
}
