package app.tonebrush.sounds

import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Family
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.isOn
import app.tonebrush.engine.microphonePercent
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.say
import app.tonebrush.system.Documents

/**
 * Every instrument, by family, and the ways to make one's own. Touching one plays it and puts it on
 * the brush, and a switch keeps it on the palette.
 */
class SoundsPanel(
    private val screen: Screen,
    view: View,
    documents: Documents,
) : Panel(view, R.string.sounds) {
    private val model = screen.model
    private val keep = view.requireViewById<Switch>(R.id.sounds_keep)
    private val families = Family.entries.map(::addFamily)
    private val brush get() = screen.inks[model.state.brush]

    init {
        keep.setOnCheckedChangeListener { _, isOn ->
            if (isOn != brush.instrument.id in model.state.settings.palette) model.act { keepOnPalette(brush.instrument.id, isOn) }
        }
        view.onClick(R.id.sounds_edit, model.draft::edit)
        // One button starts and stops, so that a screen reader need not be heard looking for another.
        view.onClick(R.id.sounds_record) {
            if (model.state.microphone == null) {
                model.microphone.askAndStart(screen.activity, MicrophoneUse.INSTRUMENT)
            } else {
                model.microphone.stop()
            }
        }
        view.onClick(R.id.sounds_open, documents::pickSound)
        view.onClick(R.id.sounds_new_tone) { addLike("soft-flute", R.string.my_tone) }
        view.onClick(R.id.sounds_new_bell) { addLike("bell-5", R.string.my_bell) }
    }

    private fun addLike(
        id: String,
        name: Int,
    ) {
        model.claimSpeaker()
        model.attempt { addSynthetic(id, screen.text(name)) }?.let(model::tell) ?: model.draft.edit()
    }

    private fun addFamily(family: Family): Pair<View, SwatchButtons> {
        val list = view.requireViewById<ViewGroup>(R.id.sounds_families)
        val section = screen.activity.layoutInflater.inflate(R.layout.family, list, false)
        list.addView(section)
        section.requireViewById<TextView>(R.id.family_name).setText(NAMES.getValue(family))
        return section to
            SwatchButtons(section.requireViewById(R.id.family_instruments), screen.inks, { it.instrument.family == family }) { ink ->
                model.claimSpeaker()
                // Its note would be recorded.
                if (model.state.microphone == null) model.act { chooseInstrument(ink.instrument.id) }
            }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        for ((section, swatches) in families) {
            swatches.show(state.brush, state.isOn(Setting.PATTERNS))
            section.isShowing = swatches.buttons.isNotEmpty()
        }
        keep.say(screen.text(R.string.keep_on_palette, brush.name))
        keep.isChecked = brush.instrument.id in state.settings.palette

        val isRecording = state.microphone != null
        view.requireViewById<View>(R.id.sounds_edit).isShowing = state.own != null && !isRecording
        view.requireViewById<View>(R.id.sounds_meter).isShowing = isRecording
        listOf(
            R.id.sounds_open,
            R.id.sounds_new_tone,
            R.id.sounds_new_bell,
        ).forEach { view.requireViewById<View>(it).isShowing = !isRecording }
        view
            .requireViewById<TextView>(R.id.sounds_record)
            .apply {
                isSelected = isRecording
            }.say(screen.text(if (isRecording) R.string.stop_recording else R.string.use_microphone))
        view.keepScreenOn = isRecording
        view
            .requireViewById<TextView>(
                R.id.sounds_hint,
            ).say(screen.text(if (isRecording) R.string.sounds_listening else R.string.make_your_own))
        view.requireViewById<ProgressBar>(R.id.sounds_meter).progress = state.microphonePercent
    }

    /** The microphone is never on out of sight. */
    override fun onClose() = model.microphone.stop()

    private companion object {
        val NAMES =
            mapOf(
                Family.OWN to R.string.family_own,
                Family.KEYS to R.string.family_keys,
                Family.PLUCKED to R.string.family_plucked,
                Family.BOWED to R.string.family_bowed,
                Family.BLOWN to R.string.family_blown,
                Family.STRUCK to R.string.family_struck,
            )
    }
}
