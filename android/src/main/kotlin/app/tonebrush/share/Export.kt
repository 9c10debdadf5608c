package app.tonebrush.share

import app.tonebrush.R

/** What a piece, or the whole library, can be handed on as. All but the picture are the studio's formats of the same names. */
enum class Export(
    val extension: String,
    val type: String,
    val label: Int,
    val hint: Int,
) {
    MP3("mp3", "audio/mpeg", R.string.export_mp3, R.string.export_mp3_hint),
    WAV("wav", "audio/x-wav", R.string.export_wav, R.string.export_wav_hint),
    FLAC("flac", "audio/flac", R.string.export_flac, R.string.export_flac_hint),
    COMPOSITION("tonebrush", "application/octet-stream", R.string.export_composition, R.string.export_composition_hint),
    PICTURE("png", "image/png", R.string.export_picture, R.string.export_picture_hint),
    MIDI("mid", "audio/midi", R.string.export_midi, R.string.export_midi_hint),
    BACKUP("zip", "application/zip", R.string.back_up, R.string.export_backup_hint),
    ;

    val isSound get() = this <= FLAC
}
