package app.tonebrush.sounds

import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Family
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.isOn
import app.tonebrush.engine.microphonePercent
import app.tonebrush.isShowing
import app.tonebrush.look.Ink
import app.tonebrush.look.MoreSounds
import app.tonebrush.look.SwatchButtons
import app.tonebrush.look.isAtHand
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.say
import app.tonebrush.system.Documents

/**
 * Adds a part. It lists the instruments by family, more of them on request, and the ways to make one's own.
 * The first sound that is touched adds the part, and later ones change its sound, so that trying them all leaves one part.
 */
class SoundsPanel(
    private val screen: Screen,
    view: View,
    documents: Documents,
    private val canvas: CanvasView,
) : Panel(view, R.string.part_add) {
    private val model = screen.model
    private val keep = view.requireViewById<Switch>(R.id.sounds_keep)
    private val families = Family.entries.map(::addFamily)
    private val more = MoreSounds(screen, view.requireViewById(R.id.sounds_families), onChosen = ::choose)
    private val brush get() = screen.inks[model.state.brush]

    /** The place of the part that was added here, for as long as it is on the brush and has not been painted in. */
    private val partOnTrial get() = model.state.run { model.draft.newPart?.takeIf { it == brushPart && parts[it].noteCount == 0 } }

    init {
        keep.setOnCheckedChangeListener { _, isOn ->
            if (isOn != brush.instrument.id in model.state.settings.palette) model.act { keepOnPalette(brush.instrument.id, isOn) }
        }
        view.onClick(R.id.sounds_edit, model.draft::edit)
        // One button starts and stops, so that a screen reader need not be heard looking for another.
        view.onClick(R.id.sounds_record) {
            if (model.state.microphone == null) {
                removeUnwanted(partOnTrial)
                model.microphone.askAndStart(screen.activity, MicrophoneUse.INSTRUMENT)
            } else {
                model.microphone.stop()
            }
        }
        view.onClick(R.id.sounds_open) {
            removeUnwanted(partOnTrial)
            documents.pickSound()
        }
        view.onClick(R.id.sounds_new_tone) { addLike("soft-flute", R.string.my_tone) }
        view.onClick(R.id.sounds_new_bell) { addLike("bell-5", R.string.my_bell) }
    }

    private fun choose(ink: Ink) {
        // Its note would be recorded.
        if (model.state.microphone != null) return
        val place = partOnTrial
        model.claimSpeaker()
        model.act {
            if (place == null) addPart(ink.instrument.id) else setPartSound(place, ink.instrument.id)
            model.draft.newPart = state().brushPart
        }
        canvas.showPart(model.state.brushPart)
    }

    /** The new instrument may be a copy of the one on trial, so that part is removed afterwards. */
    private fun addLike(
        id: String,
        name: Int,
    ) {
        val tried = partOnTrial
        model.claimSpeaker()
        model.attempt { addSynthetic(id, screen.text(name)) }?.let { return model.tell(it) }
        removeUnwanted(tried)
        model.draft.edit()
    }

    /** A sound of the user's own making takes the place of the one that was on trial. */
    private fun removeUnwanted(part: Int?) {
        model.draft.newPart = null
        if (part != null) model.act { removePart(part) }
    }

    private fun addFamily(family: Family): Pair<View, SwatchButtons> {
        val list = view.requireViewById<ViewGroup>(R.id.sounds_families)
        val section = screen.activity.layoutInflater.inflate(R.layout.family, list, false)
        list.addView(section)
        section.requireViewById<TextView>(R.id.family_name).setText(NAMES.getValue(family))
        val grid = section.requireViewById<ViewGroup>(R.id.family_instruments)
        return section to SwatchButtons(grid, screen.inks, { it.instrument.family == family && it.isAtHand }, ::choose)
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        val chosen = if (partOnTrial == null) NONE else state.brush
        more.show(chosen, state.isOn(Setting.PATTERNS))
        for ((section, swatches) in families) {
            swatches.show(chosen, state.isOn(Setting.PATTERNS))
            section.isShowing = swatches.buttons.isNotEmpty()
        }
        keep.say(screen.text(R.string.keep_on_palette, brush.name))
        keep.isChecked = brush.instrument.id in state.settings.palette
        showRecording(state)
    }

    private fun showRecording(state: State) {
        val isRecording = state.microphone != null
        view.keepScreenOn = isRecording
        view.requireViewById<View>(R.id.sounds_edit).isShowing = state.own != null && !isRecording
        for (id in listOf(R.id.sounds_open, R.id.sounds_new_tone, R.id.sounds_new_bell)) {
            view.requireViewById<View>(id).isShowing = !isRecording
        }

        val record = view.requireViewById<TextView>(R.id.sounds_record)
        record.isSelected = isRecording
        record.say(screen.text(if (isRecording) R.string.stop_recording else R.string.use_microphone))
        val hint = view.requireViewById<TextView>(R.id.sounds_hint)
        hint.say(screen.text(if (isRecording) R.string.sounds_listening else R.string.make_your_own))
        val meter = view.requireViewById<ProgressBar>(R.id.sounds_meter)
        meter.isShowing = isRecording
        meter.progress = state.microphonePercent
    }

    /** The microphone is never on out of sight. */
    override fun onClose() = model.microphone.stop()

    private companion object {
        const val NONE = -1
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
