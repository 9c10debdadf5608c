package app.tonebrush.preview

import android.media.AudioRecord
import app.tonebrush.stage.Microphone
import java.nio.ByteBuffer
import java.nio.ByteOrder
import javax.sound.sampled.AudioFormat
import javax.sound.sampled.AudioSystem

/** Lends the desktop's microphone to Android. Once opened it stays so, since Android's stand-in does not say when it is done. */
class DesktopMicrophone {
    private val format = AudioFormat(Microphone.RATE.toFloat(), Short.SIZE_BITS, 1, true, false)
    private val line by lazy { runCatching { AudioSystem.getTargetDataLine(format).also { it.open(format) } }.getOrNull() }

    fun listen(): (ShortArray) -> Int {
        val line = line ?: return { AudioRecord.ERROR_DEAD_OBJECT }
        line.flush()
        line.start()
        return { samples ->
            val bytes = ByteArray(samples.size * Short.SIZE_BYTES)
            val count = line.read(bytes, 0, bytes.size) / Short.SIZE_BYTES
            ByteBuffer
                .wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer()
                .get(samples)
            count
        }
    }
}
