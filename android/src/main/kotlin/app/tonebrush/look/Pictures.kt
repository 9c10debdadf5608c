package app.tonebrush.look

import android.content.Context
import app.tonebrush.R
import app.tonebrush.engine.Instrument

/** The id of each of the user's own instruments starts with this, and no built-in instrument's id does. */
private const val OWN_ID_PREFIX = "my-"

/** An instrument whose id starts with one of these has the picture of the rest of its id. */
private val VARIANT_PREFIX = Regex("^(fitted|string)-")

/** Instruments whose ids differ only in this share a picture. */
private val NUMBER_SUFFIX = Regex("-\\d+$")

/**
 * The drawable that shows [instrument]: a black silhouette to tint and lay on a disc of the same size.
 * It is `instrument_PICTURE` for a built-in one, and `instrument_own_KIND` for one of the user's own. If there is none, it is a note.
 */
fun Context.pictureOf(instrument: Instrument): Int {
    val builtIn = instrument.picture.replace(VARIANT_PREFIX, "").replace(NUMBER_SUFFIX, "")
    val name = if (instrument.id.startsWith(OWN_ID_PREFIX)) "own_${instrument.kind}" else builtIn.replace('-', '_')
    return resources.getIdentifier("instrument_$name", "drawable", packageName).takeIf { it != 0 } ?: R.drawable.instrument_other
}

/**
 * The drawable that shows the drum of a General MIDI percussion [key], from 35 to 81: a black silhouette to tint.
 * A sound with no picture of its own gets that of a similar instrument. The side stick (37) and any other key get the sticks.
 */
fun drumPicture(key: Int): Int =
    when (key) {
        35, 36 -> R.drawable.drum_kick
        38, 40 -> R.drawable.drum_snare
        39 -> R.drawable.drum_clap
        41, 43, 45 -> R.drawable.drum_low_tom
        47, 48, 50 -> R.drawable.drum_high_tom
        42 -> R.drawable.drum_closed_hi_hat
        44 -> R.drawable.drum_pedal_hi_hat
        46 -> R.drawable.drum_open_hi_hat
        49, 52, 55, 57 -> R.drawable.drum_crash
        51, 53, 59 -> R.drawable.drum_ride
        54 -> R.drawable.drum_tambourine
        56 -> R.drawable.drum_cowbell
        58, 69, 70 -> R.drawable.drum_maracas
        60, 61 -> R.drawable.drum_bongo
        62, 63, 64, 78, 79 -> R.drawable.drum_conga
        65, 66 -> R.drawable.drum_timbale
        67, 68 -> R.drawable.drum_agogo
        71, 72 -> R.drawable.drum_whistle
        73, 74 -> R.drawable.drum_guiro
        75 -> R.drawable.drum_claves
        76, 77 -> R.drawable.drum_wood_block
        80, 81 -> R.drawable.drum_triangle
        else -> R.drawable.drum_stick
    }
