package app.tonebrush.panel

import android.view.View
import android.view.ViewGroup
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Family
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.look.SwatchButtons
import app.tonebrush.say

/** Every instrument, by family. Touching one plays it and puts it on the brush, and a switch keeps it on the palette. */
class SoundsPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.sounds) {
    private val model = screen.model
    private val keep = view.requireViewById<Switch>(R.id.sounds_keep)
    private val families = Family.entries.map(::addFamily)

    init {
        keep.setOnCheckedChangeListener { _, isOn -> model.act { keepOnPalette(screen.inks[model.state.brush].instrument.id, isOn) } }
    }

    private fun addFamily(family: Family): SwatchButtons {
        val list = view.requireViewById<ViewGroup>(R.id.sounds_families)
        val section = screen.activity.layoutInflater.inflate(R.layout.family, list, false)
        list.addView(section)
        section.requireViewById<TextView>(R.id.family_name).setText(NAMES.getValue(family))
        return SwatchButtons(section.requireViewById(R.id.family_instruments), screen.inks, { it.instrument.family == family }) { ink ->
            model.claimSpeaker()
            model.act { chooseInstrument(ink.instrument.id) }
        }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        families.forEach { it.show(state.brush, state.isOn(Setting.PATTERNS)) }
        val brush = screen.inks[state.brush]
        keep.say(screen.text(R.string.keep_on_palette, brush.name))
        keep.isChecked = brush.instrument.id in state.palette
    }

    private companion object {
        val NAMES =
            mapOf(
                Family.KEYS to R.string.family_keys,
                Family.PLUCKED to R.string.family_plucked,
                Family.BOWED to R.string.family_bowed,
                Family.BLOWN to R.string.family_blown,
                Family.STRUCK to R.string.family_struck,
            )
    }
}
