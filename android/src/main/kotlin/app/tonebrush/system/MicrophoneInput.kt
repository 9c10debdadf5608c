package app.tonebrush.system

import android.media.AudioFormat
import android.media.AudioRecord
import android.media.MediaRecorder

/** Android's microphone, as 16-bit mono. */
object MicrophoneInput {
    /** The one rate that every device must offer. */
    const val RATE = 44_100
    const val CHUNK_SAMPLES = RATE / 20

    /** Ink can follow a voice only as often as its samples are handed on. */
    const val SINGING_CHUNK_SAMPLES = RATE / 100

    /**
     * What its samples must be raised by. Android sets this source so that a tone of 90 dB in the room records at -22 dB,
     * which leaves a singing voice far under the instruments.
     */
    const val GAIN_DECIBELS = 15.0

    /** A second, for a disk that stalls. */
    private const val BUFFER_BYTES = 2 * RATE

    /**
     * Starts to record, unless that cannot be done. The source for speech recognition is the one that every device must
     * leave free of gain control and noise removal, both of which spoil a held note.
     */
    fun open(): AudioRecord? {
        val bytes = maxOf(AudioRecord.getMinBufferSize(RATE, AudioFormat.CHANNEL_IN_MONO, AudioFormat.ENCODING_PCM_16BIT), BUFFER_BYTES)
        val record =
            AudioRecord(
                MediaRecorder.AudioSource.VOICE_RECOGNITION,
                RATE,
                AudioFormat.CHANNEL_IN_MONO,
                AudioFormat.ENCODING_PCM_16BIT,
                bytes,
            )
        if (record.state == AudioRecord.STATE_INITIALIZED) record.startRecording()
        if (record.recordingState == AudioRecord.RECORDSTATE_RECORDING) return record
        record.release()
        return null
    }
}
