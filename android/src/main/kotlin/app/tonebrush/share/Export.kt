package app.tonebrush.share

import app.tonebrush.R
import app.tonebrush.engine.Format

/** One of the things that a piece, or the whole library, can be handed on as. */
class Export private constructor(
    /** What the studio writes. The picture has none, since the screen draws it. */
    val format: Format?,
    val extension: String,
    val type: String,
    val label: Int,
    val hint: Int,
) {
    val isSound get() = format == Format.MP3 || format == Format.WAV || format == Format.FLAC

    companion object {
        val OF_A_PIECE =
            listOf(
                Export(Format.MP3, "mp3", "audio/mpeg", R.string.export_mp3, R.string.export_mp3_hint),
                Export(Format.WAV, "wav", "audio/x-wav", R.string.export_wav, R.string.export_wav_hint),
                Export(Format.FLAC, "flac", "audio/flac", R.string.export_flac, R.string.export_flac_hint),
                Export(Format.COMPOSITION, "tonebrush", ANY_TYPE, R.string.export_composition, R.string.export_composition_hint),
                Export(null, "png", "image/png", R.string.export_picture, R.string.export_picture_hint),
                Export(Format.MIDI, "mid", "audio/midi", R.string.export_midi, R.string.export_midi_hint),
            )
        val BACKUP = Export(Format.BACKUP, "zip", "application/zip", R.string.back_up, R.string.export_backup_hint)
    }
}

private const val ANY_TYPE = "application/octet-stream"
