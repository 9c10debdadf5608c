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
import app.tonebrush.engine.AdditiveControls
import app.tonebrush.engine.Controls
import app.tonebrush.engine.Fit
import app.tonebrush.engine.FmControls
import app.tonebrush.engine.Knob
import app.tonebrush.engine.Message
import app.tonebrush.engine.RecordedControls
import app.tonebrush.engine.Setting
import app.tonebrush.engine.SoundFontControls
import app.tonebrush.engine.State
import app.tonebrush.engine.StringControls
import app.tonebrush.engine.isOn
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
    private val sampler = SamplerEditor(screen, view.requireViewById(R.id.editor_sampler), ::endAloud)
    private val knobs = Knob.entries.map(::addKnob)
    private val dabs =
        screen.inks.ownLooks.indices
            .map(::addDab)
    private val brush get() = screen.inks[model.state.brush]
    private var named: String? = null
    private var pictured: Triple<String, Controls?, Message?>? = null
    private var isPicturing = false

    init {
        name.onChange { if (name.hasFocus() && named == brush.instrument.id) model.act { slideInstrumentName(name.text.toString()) } }
        name.onEnter(name::putAway)
        name.setOnFocusChangeListener { _, hasFocus -> if (!hasFocus) model.act { commit() } }
        bars.onMove = { bar, _, up -> model.act { slideHarmonic(bar, up) } }
        envelope.onMove = { corner, across, up -> model.act { slideEnvelope(corner, across, up) } }
        listOf(bars, envelope).forEach { it.onEnd = ::endAloud }

        view.onClick(R.id.editor_hear, ::endAloud)
        view.onClick(R.id.editor_as_tone) { addFit(Fit.ADDITIVE, R.string.tone_of) }
        view.onClick(R.id.editor_as_string) { addFit(Fit.STRING, R.string.string_of) }
        view.onClick(R.id.editor_presets) { model.inBackground({ catalogue() }, then = model.draft::take) }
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
        view.requireViewById<TextView>(R.id.editor_about).say(state.problems.brush?.let(model::sentence) ?: about(own))
        dabs.forEachIndexed { ink, dab ->
            dab.isSelected = model.legend.ownInks[ink] == brush.instrument.ink
            (dab.drawable as Swatch).showsPattern = state.isOn(Setting.PATTERNS)
        }

        val hasFile = state.problems.brush == null
        view.requireViewById<View>(R.id.editor_fits).isShowing = own is RecordedControls && own.note != null && hasFile
        sampler.show(own is RecordedControls && hasFile)
        portrait.isShowing = own !is RecordedControls || !hasFile
        view.requireViewById<View>(R.id.editor_presets).isShowing = own is SoundFontControls && hasFile
        view.requireViewById<View>(R.id.editor_additive).isShowing = own is AdditiveControls
        view.requireViewById<View>(R.id.editor_knobs).isShowing = own is FmControls
        if (own is AdditiveControls) {
            bars.show(floats(own.bars), brush.color)
            envelope.show(own.corners.map(::floats), own.ticks.map(::floats), brush.color)
        }
        if (own is FmControls) own.knobs.forEachIndexed { knob, (share, value) -> showKnob(Knob.entries[knob], share, value) }
        portrait.color = brush.color
        if (portrait.isShowing) picture()
    }

    private fun floats(numbers: List<Double>) = numbers.map(Double::toFloat)

    private fun about(own: Controls): String =
        when (own) {
            is RecordedControls if own.note == null || own.hz == null -> {
                screen.text(R.string.about_unpitched)
            }

            is RecordedControls -> {
                screen.text(
                    if (own.holds) R.string.about_held else R.string.about_dying,
                    own.note.orEmpty(),
                    own.hz ?: 0.0,
                )
            }

            is AdditiveControls -> {
                screen.text(R.string.about_tone)
            }

            is FmControls -> {
                screen.text(R.string.about_bell)
            }

            is StringControls -> {
                screen.text(R.string.about_string)
            }

            is SoundFontControls -> {
                screen.text(R.string.about_preset, own.file)
            }
        }

    /** One picture is made at a time, and the next is of the sound as it is by then. */
    private fun picture() {
        val wanted = Triple(brush.instrument.id, model.state.own, model.state.problems.brush)
        if (isPicturing || wanted == pictured) return
        isPicturing = true
        pictured = wanted
        model.inBackground({ portrait() }) {
            portrait.portrait = it
            isPicturing = false
            picture()
        }
    }

    private fun endAloud() {
        model.claimSpeaker()
        model.act {
            commit()
            auditionBrush()
        }
    }

    private fun addFit(
        fit: Fit,
        format: Int,
    ) {
        view.finishTyping()
        val fitName = screen.text(format, brush.name)
        model.claimSpeaker()
        model.inBackground({ addFit(fit, fitName) })
    }

    private fun delete() {
        view.finishTyping()
        val message = screen.text(R.string.deleted, brush.name)
        val refusal = model.attempt { deleteInstrument() }
        refusal?.let(model::tell) ?: screen.offerUndoOfLastStep(message)
    }

    private fun addKnob(knob: Knob): View {
        val rows = view.requireViewById<ViewGroup>(R.id.editor_knobs)
        val row = screen.activity.layoutInflater.inflate(R.layout.knob, rows, false)
        row.requireViewById<TextView>(R.id.knob_name).setText(KNOB_NAMES[knob.ordinal])
        row.requireViewById<SeekBar>(R.id.knob_slider).apply {
            contentDescription = screen.text(KNOB_NAMES[knob.ordinal])
            onSlide({ model.act { slideKnob(knob, it.toDouble() / max) } }, ::endAloud)
        }
        return row.also(rows::addView)
    }

    private fun showKnob(
        knob: Knob,
        share: Double,
        value: Double,
    ) {
        val words = screen.text(if (knob == Knob.DECAY) R.string.in_seconds else R.string.as_it_is, screen.number(value))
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
                    slideInstrumentInk(ink)
                    commit()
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
