package app.tonebrush.sounds

import android.content.res.ColorStateList
import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.ImageButton
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Fit
import app.tonebrush.engine.Knob
import app.tonebrush.engine.Own
import app.tonebrush.engine.Portrait
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.Timbre
import app.tonebrush.engine.setControl
import app.tonebrush.isShowing
import app.tonebrush.look.Swatch
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.panel.finishTyping
import app.tonebrush.panel.onChange
import app.tonebrush.panel.onEnter
import app.tonebrush.panel.onSlide
import app.tonebrush.panel.putAway
import app.tonebrush.say
import kotlin.math.roundToInt

/** Changes the user's own instrument that is on the brush. Each change is seen as it is made, heard as it ends, and can be undone. */
class EditorPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.edit_sound) {
    private val model = screen.model
    private val name = view.requireViewById<EditText>(R.id.editor_name)
    private val portrait = view.requireViewById<PortraitView>(R.id.editor_portrait)
    private val bars = view.requireViewById<BarsView>(R.id.editor_bars)
    private val envelope = view.requireViewById<EnvelopeView>(R.id.editor_envelope)
    private val knobs = Knob.entries.map(::addKnob)
    private val dabs =
        screen.inks.ownLooks.indices
            .map(::addDab)
    private val brush get() = screen.inks[model.state.brush]
    private var named: String? = null
    private var pictured: String? = null
    private var isPicturing = false

    init {
        name.onChange { if (name.hasFocus() && named == brush.instrument.id) model.act { setControl("name", name.text.toString()) } }
        name.onEnter(name::putAway)
        name.setOnFocusChangeListener { _, hasFocus -> if (!hasFocus) model.act { endSlide() } }
        bars.onMove = { bar, _, up -> model.act { setControl("bar", bar, up) } }
        envelope.onMove = { corner, across, up -> model.act { setControl("corner", corner, across, up) } }
        listOf(bars, envelope).forEach { it.onEnd = ::endAloud }

        view.onClick(R.id.editor_hear, ::endAloud)
        view.onClick(R.id.editor_as_tone) { addFit(Fit.ADDITIVE, R.string.tone_of) }
        view.onClick(R.id.editor_as_string) { addFit(Fit.STRING, R.string.string_of) }
        view.onClick(R.id.editor_presets) { model.inBackground({ catalogueJson() }, then = model.workbench::take) }
        view.onClick(R.id.editor_delete, ::delete)
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        val own = state.own ?: return
        if (named != brush.instrument.id || !name.hasFocus()) name.say(brush.name)
        named = brush.instrument.id
        view.requireViewById<TextView>(R.id.editor_about).say(about(own))
        dabs.forEachIndexed { ink, dab ->
            dab.isSelected = ink == brush.instrument.ownInk
            (dab.drawable as Swatch).showsPattern = state.isOn(Setting.PATTERNS)
        }

        view.requireViewById<View>(R.id.editor_fits).isShowing = own.note != null && own.problem == null
        view.requireViewById<View>(R.id.editor_presets).isShowing = own.timbre == Timbre.SOUND_FONT && own.problem == null
        view.requireViewById<View>(R.id.editor_additive).isShowing = own.timbre == Timbre.ADDITIVE
        view.requireViewById<View>(R.id.editor_knobs).isShowing = own.timbre == Timbre.FM
        bars.show(own.bars, brush.color)
        envelope.show(own.corners, own.ticks, brush.color)
        own.knobs.forEachIndexed { knob, (share, value) -> showKnob(Knob.entries[knob], share, value) }
        portrait.color = brush.color
        picture()
    }

    private fun about(own: Own): String =
        own.problem?.let(model::sentence) ?: when (own.timbre) {
            Timbre.RECORDED if own.note == null -> screen.text(R.string.about_unpitched)
            Timbre.RECORDED -> screen.text(if (own.holds) R.string.about_held else R.string.about_dying, own.note.orEmpty(), own.hertz)
            Timbre.ADDITIVE -> screen.text(R.string.about_tone)
            Timbre.FM -> screen.text(R.string.about_bell)
            Timbre.STRING -> screen.text(R.string.about_string)
            Timbre.SOUND_FONT -> screen.text(R.string.about_preset, own.file)
        }

    /** One picture is made at a time, and the next is of the sound as it is by then. */
    private fun picture() {
        val wanted = brush.instrument.id + model.state.own?.json
        if (isPicturing || wanted == pictured) return
        isPicturing = true
        pictured = wanted
        model.inBackground({ Portrait(portraitJson()) }) {
            portrait.portrait = it
            isPicturing = false
            picture()
        }
    }

    private fun endAloud() {
        model.claimSpeaker()
        model.act {
            endSlide()
            hearInstrument()
        }
    }

    private fun addFit(
        fit: Fit,
        format: Int,
    ) {
        view.finishTyping()
        val fitName = screen.text(format, brush.name)
        model.claimSpeaker()
        model.inBackground({ addFit(fit.name, fitName) })
    }

    private fun delete() {
        view.finishTyping()
        val message = screen.text(R.string.deleted, brush.name)
        val refusal = model.attempt { deleteInstrument() }
        val revision = model.state.revision
        refusal?.let(model::tell) ?: screen.messages.offerUndo(message) { if (model.state.revision == revision) model.act { undo() } }
    }

    private fun addKnob(knob: Knob): View {
        val rows = view.requireViewById<ViewGroup>(R.id.editor_knobs)
        val row = screen.activity.layoutInflater.inflate(R.layout.knob, rows, false)
        row.requireViewById<TextView>(R.id.knob_name).setText(KNOB_NAMES[knob.ordinal])
        row.requireViewById<SeekBar>(R.id.knob_slider).apply {
            contentDescription = screen.text(KNOB_NAMES[knob.ordinal])
            onSlide({ model.act { setControl("knob", knob.name, it.toDouble() / max) } }, ::endAloud)
        }
        return row.also(rows::addView)
    }

    private fun showKnob(
        knob: Knob,
        share: Float,
        value: Float,
    ) {
        val words = screen.text(if (knob == Knob.DECAY) R.string.in_seconds else R.string.as_it_is, screen.number(value.toDouble()))
        knobs[knob.ordinal].requireViewById<TextView>(R.id.knob_value).say(words)
        knobs[knob.ordinal].requireViewById<SeekBar>(R.id.knob_slider).apply {
            progress = (share * max).roundToInt()
            progressTintList = ColorStateList.valueOf(brush.color)
            stateDescription = words
        }
    }

    private fun addDab(ink: Int): ImageButton {
        val grid = view.requireViewById<ViewGroup>(R.id.editor_inks)
        return (screen.activity.layoutInflater.inflate(R.layout.dab, grid, false) as ImageButton).apply {
            setImageDrawable(Swatch(context, screen.inks.ownLooks[ink], dp(DAB_DP).toInt()))
            contentDescription = resources.getStringArray(R.array.own_colours)[ink]
            setOnClickListener {
                model.act {
                    setControl("ink", ink)
                    endSlide()
                }
            }
            grid.addView(this)
        }
    }

    private companion object {
        const val DAB_DP = 40
        val KNOB_NAMES = listOf(R.string.ratio, R.string.depth, R.string.decay)
    }
}
