package app.tonebrush.preview

import app.tonebrush.stage.Microphone
import java.io.File
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.concurrent.TimeUnit
import javax.sound.sampled.AudioFormat
import javax.sound.sampled.AudioSystem

/** Stands in for the microphone. Each recording hears the WAV [file] from its start, in real time, and then silence. */
class FileMicrophone(
    private val file: File,
) {
    fun listen(): (ShortArray) -> Int {
        val format = AudioFormat(Microphone.RATE.toFloat(), Short.SIZE_BITS, 1, true, false)
        val bytes = AudioSystem.getAudioInputStream(format, AudioSystem.getAudioInputStream(file)).use { it.readAllBytes() }
        val left = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer()
        var due = System.nanoTime()
        return { samples ->
            due += TimeUnit.SECONDS.toNanos(samples.size.toLong()) / Microphone.RATE
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime())
            samples.fill(0)
            left.get(samples, 0, minOf(samples.size, left.remaining()))
            samples.size
        }
    }
}
