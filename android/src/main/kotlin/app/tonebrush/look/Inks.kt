package app.tonebrush.look

import android.content.Context
import android.graphics.Paint
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.Instrument
import app.tonebrush.engine.Legend

/** A colour, and the [pattern] that is painted over it for those who cannot tell colours apart. */
open class Look(
    val color: Int,
    val pattern: Paint?,
)

/** How one instrument looks, and what it is called. */
class Ink(
    val instrument: Instrument,
    val name: String,
    look: Look,
) : Look(look.color, look.pattern)

/** The ink of each instrument, in the order of the legend. */
class Inks(
    context: Context,
    private val model: StudioModel,
) {
    private val builtIn =
        model.legend.instruments
            .filter { it.ownInk == null }
            .map { inkOf(context, it) }
    private var legend: Legend? = null
    private var inks = builtIn

    /** Those that the user's own instruments can have. */
    val ownLooks = OWN_LOOKS.map { (color, pattern) -> Look(context.getColor(color), pattern.paint(context)) }
    val drumNames: Array<String> = context.resources.getStringArray(R.array.drum_names)

    /** It is another list whenever the legend has changed. */
    val all: List<Ink>
        get() {
            if (legend !== model.legend) {
                legend = model.legend
                inks = builtIn +
                    model.legend.instruments
                        .drop(builtIn.size)
                        .map { Ink(it, it.ownName.orEmpty(), ownLooks[it.ownInk ?: 0]) }
            }
            return inks
        }

    /** A piece that is opened in the background may name an instrument a moment before the legend does. */
    operator fun get(instrument: Int) = all.getOrElse(instrument) { builtIn[0] }

    /** The colour of an ink as a card and the overview give it, which holds for any piece. Any thread may ask. */
    fun colorOf(ink: Int) = (builtIn.getOrNull(ink) ?: ownLooks[ink - builtIn.size]).color

    /** What a note is called: its key, or its drum. */
    fun noteName(
        instrument: Int,
        name: Int,
    ): String = if (this[instrument].instrument.isDrums) drumNames[name] else model.rows.keyNames[name]
}

private val OWN_LOOKS =
    listOf(
        R.color.own_1 to Pattern.RINGS,
        R.color.own_2 to Pattern.PEAKS,
        R.color.own_3 to Pattern.TEES,
        R.color.own_4 to Pattern.TWINS,
        R.color.own_5 to Pattern.STEEP,
        R.color.own_6 to Pattern.RAILS,
        R.color.own_7 to Pattern.WEDGES,
        R.color.own_8 to Pattern.GENTLE,
    )

private fun inkOf(
    context: Context,
    instrument: Instrument,
): Ink {
    val (name, color, pattern) =
        when (instrument.id) {
            "piano" -> Triple(R.string.piano, R.color.piano, null)
            "guitar" -> Triple(R.string.guitar, R.color.guitar, Pattern.RISING)
            "bass" -> Triple(R.string.bass, R.color.bass, Pattern.DOTS)
            "violin" -> Triple(R.string.violin, R.color.violin, Pattern.UPRIGHT)
            "cello" -> Triple(R.string.cello, R.color.cello, Pattern.FALLING)
            "flute" -> Triple(R.string.flute, R.color.flute, Pattern.LEVEL)
            "trumpet" -> Triple(R.string.trumpet, R.color.trumpet, Pattern.ZIGZAG)
            "xylophone" -> Triple(R.string.xylophone, R.color.xylophone, Pattern.CHECKS)
            "drums" -> Triple(R.string.drums, R.color.drums, Pattern.CROSSES)
            "soft-flute" -> Triple(R.string.soft_flute, R.color.soft_flute, Pattern.DASHES)
            "reedy-flute" -> Triple(R.string.reedy_flute, R.color.reedy_flute, Pattern.ARROWS)
            "low-piano-1" -> Triple(R.string.low_piano_1, R.color.low_piano_1, Pattern.DIAMONDS)
            "low-piano-2" -> Triple(R.string.low_piano_2, R.color.low_piano_2, Pattern.CORNERS)
            "sine" -> Triple(R.string.sine, R.color.sine, Pattern.BARS)
            "fitted-piano" -> Triple(R.string.fitted_piano, R.color.fitted_piano, Pattern.RUNGS)
            "bell-1" -> Triple(R.string.bell_1, R.color.bell_1, Pattern.SPECKS)
            "bell-2" -> Triple(R.string.bell_2, R.color.bell_2, Pattern.PLUSES)
            "bell-3" -> Triple(R.string.bell_3, R.color.bell_3, Pattern.BANDS)
            "bell-4" -> Triple(R.string.bell_4, R.color.bell_4, Pattern.TICKS)
            "bell-5" -> Triple(R.string.bell_5, R.color.bell_5, Pattern.SLASHES)
            "bell-6" -> Triple(R.string.bell_6, R.color.bell_6, Pattern.KISSES)
            "string-guitar" -> Triple(R.string.string_guitar, R.color.string_guitar, Pattern.WEAVE)
            "string-bass" -> Triple(R.string.string_bass, R.color.string_bass, Pattern.STEPS)
            "pad" -> Triple(R.string.pad, R.color.pad, Pattern.SQUARES)
            "wind" -> Triple(R.string.wind, R.color.wind, Pattern.GUSTS)
            else -> error("the instrument ${instrument.id} has no ink")
        }
    return Ink(instrument, context.getString(name), Look(context.getColor(color), pattern?.paint(context)))
}
