package app.tonebrush.look

import app.tonebrush.R

/** The id of each of the user's own instruments starts with this, and no built-in instrument's id does. */
private const val OWN_ID_PREFIX = "my-"

/**
 * The drawable that shows an instrument: a black silhouette to tint and lay on a disc of the same size.
 * A built-in instrument is found by its [id], and one of the user's own by its [kind], which says how it makes its sound.
 */
fun instrumentPicture(
    id: String,
    kind: String,
): Int = if (id.startsWith(OWN_ID_PREFIX)) ownPicture(kind) else builtInPicture(id)

private fun builtInPicture(id: String): Int =
    when (id) {
        "piano", "fitted-piano" -> R.drawable.instrument_piano
        "low-piano-1", "low-piano-2" -> R.drawable.instrument_low_piano
        "guitar", "string-guitar" -> R.drawable.instrument_guitar
        "bass", "string-bass" -> R.drawable.instrument_bass
        "violin" -> R.drawable.instrument_violin
        "cello" -> R.drawable.instrument_cello
        "flute" -> R.drawable.instrument_flute
        "soft-flute" -> R.drawable.instrument_soft_flute
        "reedy-flute" -> R.drawable.instrument_reedy_flute
        "trumpet" -> R.drawable.instrument_trumpet
        "xylophone" -> R.drawable.instrument_xylophone
        "drums" -> R.drawable.instrument_drums
        "sine" -> R.drawable.instrument_sine
        "bell-1", "bell-2", "bell-3", "bell-4", "bell-5", "bell-6" -> R.drawable.instrument_bell
        "pad" -> R.drawable.instrument_pad
        "wind" -> R.drawable.instrument_wind
        else -> R.drawable.instrument_other
    }

private fun ownPicture(kind: String): Int =
    when (kind) {
        "recorded" -> R.drawable.instrument_own_recorded
        "additive" -> R.drawable.instrument_own_additive
        "fm" -> R.drawable.instrument_own_fm
        "string" -> R.drawable.instrument_own_string
        "soundfont" -> R.drawable.instrument_own_soundfont
        else -> R.drawable.instrument_other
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
