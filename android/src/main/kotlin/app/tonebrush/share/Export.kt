package app.tonebrush.share

import app.tonebrush.R
import app.tonebrush.engine.Finish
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

    /** Most players leave a gap between the laps of an MP3. */
    val canLoop get() = isSound && format != Format.MP3

    /** What is left of [finish] for this kind of file. */
    fun within(finish: Finish) = if (isSound) finish.copy(isLoop = finish.isLoop && canLoop) else AS_IT_IS

    /** The kind of file that it comes as, under [finish]. */
    fun packed(finish: Finish) = if (finish.hasStems) Export(format, "zip", ZIP_TYPE, label, hint) else this

    companion object {
        val AS_IT_IS = Finish(lufs = null, isLoop = false, hasStems = false)
        val OF_A_PIECE =
            listOf(
                Export(Format.MP3, "mp3", "audio/mpeg", R.string.export_mp3, R.string.export_mp3_hint),
                Export(Format.WAV, "wav", "audio/x-wav", R.string.export_wav, R.string.export_wav_hint),
                Export(Format.FLAC, "flac", "audio/flac", R.string.export_flac, R.string.export_flac_hint),
                Export(Format.COMPOSITION, "tonebrush", ANY_TYPE, R.string.export_composition, R.string.export_composition_hint),
                Export(null, "png", "image/png", R.string.export_picture, R.string.export_picture_hint),
                Export(Format.MIDI, "mid", "audio/midi", R.string.export_midi, R.string.export_midi_hint),
            )
        val BACKUP = Export(Format.BACKUP, "zip", ZIP_TYPE, R.string.back_up, R.string.export_backup_hint)
    }
}

private const val ANY_TYPE = "application/octet-stream"
private const val ZIP_TYPE = "application/zip"
