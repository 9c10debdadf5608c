package app.tonebrush.panel

import android.content.res.ColorStateList
import android.view.View
import android.view.ViewGroup
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Control
import app.tonebrush.engine.State
import app.tonebrush.engine.Strip
import app.tonebrush.isShowing
import app.tonebrush.look.Ink
import app.tonebrush.look.Swatch
import kotlin.math.roundToInt

/** Level, pan, mute and solo for each instrument of the piece, and for its recording. */
class MixerPanel(
    private val screen: Screen,
    view: View,
) : Panel(view, R.string.mixer) {
    private val model = screen.model
    private val list = view.requireViewById<ViewGroup>(R.id.mixer_strips)
    private var shownRevision: Long? = null
    private var shownInstruments = emptyList<Ink?>()

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        if (state.revision == shownRevision) return
        shownRevision = state.revision

        val strips = model.studio.strips()
        val instruments = strips.map { it.instrument?.let(screen.inks::get) }
        if (instruments != shownInstruments) {
            shownInstruments = instruments
            list.removeAllViews()
            shownInstruments.forEach(::addStrip)
        }
        strips.forEachIndexed { place, strip -> showStrip(list.getChildAt(place), strip) }
        view.requireViewById<View>(R.id.mixer_empty).isShowing = strips.isEmpty()
    }

    private fun addStrip(ink: Ink?) {
        val name = ink?.name ?: screen.text(R.string.recording)
        val row =
            screen.activity.layoutInflater
                .inflate(R.layout.strip, list, false)
                .also(list::addView)
        row.requireViewById<TextView>(R.id.strip_name).apply {
            text = name
            val dab = ink?.let { Swatch(context, it, dp(24).toInt()) } ?: context.getDrawable(R.drawable.icon_recording)
            setCompoundDrawablesWithIntrinsicBounds(dab, null, null, null)
        }
        ink?.let { row.requireViewById<SeekBar>(R.id.strip_level).progressTintList = ColorStateList.valueOf(it.color) }

        for ((control, id, label) in CONTROLS) {
            val knob =
                row
                    .requireViewById<View>(
                        id,
                    ).apply { contentDescription = screen.text(R.string.note_title, name, screen.text(label)) }
            val set = { value: Double -> model.act { slideControl(ink?.instrument?.id, control, value) } }
            val end = { model.act { commit() } }
            when (control) {
                Control.LEVEL -> (knob as SeekBar).onSlide({ set(it / LEVEL_STEPS) }, end)
                Control.PAN -> (knob as SeekBar).onSlide({ set(it / PAN_STEPS - 1) }, end)
                else -> knob.setOnClickListener { set(if (knob.isSelected) 0.0 else 1.0).also { end() } }
            }
        }
    }

    private fun showStrip(
        row: View,
        strip: Strip,
    ) {
        row.requireViewById<SeekBar>(R.id.strip_level).progress = (strip.level * LEVEL_STEPS).roundToInt()
        row.requireViewById<SeekBar>(R.id.strip_pan).progress = ((strip.pan + 1) * PAN_STEPS).roundToInt()
        row.requireViewById<View>(R.id.strip_mute).isSelected = strip.mute
        row.requireViewById<View>(R.id.strip_solo).isSelected = strip.solo
    }

    private companion object {
        /** From either end of a slider to its middle, which is few enough to find the middle again. */
        const val LEVEL_STEPS = 20.0
        const val PAN_STEPS = 5.0
        val CONTROLS =
            listOf(
                Triple(Control.LEVEL, R.id.strip_level, R.string.level),
                Triple(Control.PAN, R.id.strip_pan, R.string.left_or_right),
                Triple(Control.MUTE, R.id.strip_mute, R.string.mute),
                Triple(Control.SOLO, R.id.strip_solo, R.string.solo),
            )
    }
}
