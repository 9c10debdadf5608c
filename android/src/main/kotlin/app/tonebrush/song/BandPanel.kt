package app.tonebrush.song

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.ChordStrip
import app.tonebrush.dp
import app.tonebrush.engine.BandStyle
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.look.Swatch
import app.tonebrush.onClick
import app.tonebrush.panel.ChipRows
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Form
import app.tonebrush.panel.Panel
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.panel.addChip
import app.tonebrush.panel.counted
import app.tonebrush.say

/** The styles of a band or of a beat. Each plays as soon as it is tapped, in the place of the one tried before it. */
class BandPanel(
    private val screen: Screen,
    view: View,
    panels: Panels,
) : Panel(view, R.string.band) {
    private val model = screen.model
    private val form = Form(view, model, isHeard = true)
    private val strip = screen.find<ChordStrip>(R.id.chord_strip)
    private var isBeatOnly = false
    private var bars = BEAT_BARS[1]

    /** The beat that was tried last. The playhead moves on while it is heard, so where it begins is kept too. */
    private var beat: BandStyle? = null
    private var beatStart = model.studio.playhead()

    private val kinds =
        Choices(view.requireViewById(R.id.band_kinds), listOf(false, true), 2) {
            isBeatOnly = it
            refresh()
        }
    private val lengths =
        Choices(view.requireViewById(R.id.beat_lengths), BEAT_BARS, BEAT_BARS.size) {
            bars = it
            beat?.takeIf { model.state.isTryingBand }?.let(::choose) ?: refresh()
        }
    private val styles = model.studio.bandStyles().associateWith(::addChip)
    private val leave = view.requireViewById<TextView>(R.id.band_leave)

    init {
        view.onClick(R.id.chords) { panels.open(PanelKind.CHORDS, from = PanelKind.BAND) }
        leave.setOnClickListener {
            form.submit {
                pause()
                if (model.state.isTryingBand) undo() else tryBand(null)
            }
        }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        strip.isExpectingChords = true
        kinds.show(isBeatOnly) { screen.text(if (it) R.string.band_drums_only else R.string.band_whole) }
        view.requireViewById<View>(R.id.beat_lengths).isShowing = isBeatOnly
        lengths.show(bars) { screen.counted(R.plurals.beat_bars, it) }
        view.requireViewById<TextView>(R.id.band_about).say(screen.text(if (isBeatOnly) R.string.beat_hint else R.string.band_hint))

        val chosen = if (isBeatOnly) beat?.id?.takeIf { state.isTryingBand } else state.band
        styles.forEach { (style, chip) -> chip.isSelected = style.id == chosen }
        leave.say(screen.text(if (state.isTryingBand) R.string.cancel else R.string.no_band))
        leave.isEnabled = state.isTryingBand || state.band != null
    }

    override fun onClose() {
        strip.isExpectingChords = false
        model.act { endTrial() }
    }

    private fun addChip(style: BandStyle): View {
        val rows = view.requireViewById<ChipRows>(R.id.band_styles).apply { mostColumns = STYLES_IN_A_ROW }
        val ink = screen.inks[style.instrument]
        return rows.addChip(R.layout.part_choice) { choose(style) }.apply {
            text = screen.text(style.name)
            setCompoundDrawablesWithIntrinsicBounds(null, Swatch(context, ink, dp(SWATCH_DP).toInt(), ink.picture), null, null)
        }
    }

    private fun choose(style: BandStyle) {
        if (!model.state.isTryingBand && !model.state.isPlaying) beatStart = model.studio.playhead()
        beat = style.takeIf { isBeatOnly }
        form.submit {
            if (isBeatOnly) {
                playFrom(tryBeat(style.id, beatStart, bars))
            } else {
                tryBand(style.id)
                if (!model.state.isPlaying) playFrom(0.0)
            }
        }
        refresh()
    }

    private fun refresh() = show(model.state, screen.find(R.id.panel_title))

    private companion object {
        val BEAT_BARS = listOf(4, 8, 16)
        const val STYLES_IN_A_ROW = 5
        const val SWATCH_DP = 36
    }
}
