package app.tonebrush.ui

import java.io.File
import java.io.RandomAccessFile
import java.nio.ByteBuffer
import java.nio.ByteOrder
import kotlin.math.PI
import kotlin.math.abs
import kotlin.math.cos
import kotlin.math.hypot
import kotlin.math.pow
import kotlin.math.sin

/** The WAV file that stands in for the speaker. Time here is counted in its frames, never by a clock. */
class Speaker(
    val file: File,
    private val waitUntil: (() -> Boolean) -> Unit,
) {
    /** How many frames have been played. */
    val now get() = (maxOf(file.length() - HEADER_BYTES, 0) / BYTES_PER_FRAME).toInt()

    /** Waits for [seconds] of sound from the frame [from], and returns them. */
    fun listen(
        seconds: Double,
        from: Int = now,
    ): Sound {
        val frames = (seconds * RATE).toInt()
        waitUntil { now >= from + frames }
        val bytes = ByteArray(frames * BYTES_PER_FRAME)
        RandomAccessFile(file, "r").use {
            it.seek(HEADER_BYTES + from.toLong() * BYTES_PER_FRAME)
            it.readFully(bytes)
        }
        val samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer()
        return Sound(DoubleArray(frames) { (samples[2 * it] + samples[2 * it + 1]) / 65536.0 })
    }

    /** Waits for the first sound at or after the frame [from], and returns the frame at which it begins. */
    fun nextSound(from: Int): Int {
        var start = from
        waitUntil { !listen(STEP_SECONDS, start).isSilent.also { if (it) start += (STEP_SECONDS * RATE).toInt() } }
        return start
    }

    /** Waits until the last note and its echo have died away. */
    fun awaitSilence() = waitUntil { listen(0.1).isSilent }

    companion object {
        const val RATE = 48_000
        private const val HEADER_BYTES = 44
        private const val BYTES_PER_FRAME = 4
        private const val STEP_SECONDS = 0.01
    }
}

class Sound(
    private val samples: DoubleArray,
) {
    val peak = samples.maxOf(::abs)
    val isSilent get() = peak < 0.001

    /** The frame at which each of some short, equal notes reaches a third of its height. They must be half a second apart. */
    val onsets: List<Int>
        get() {
            val found = mutableListOf<Int>()
            for (frame in samples.indices) {
                val isClear = found.isEmpty() || frame - found.last() > Speaker.RATE / 2
                if (isClear && abs(samples[frame]) > peak / 3) found += frame
            }
            return found
        }

    /** The MIDI key whose first three partials are strongest together. */
    val key get() = (36..96).maxBy { key -> (1..3).sumOf { levelAt(it * 440 * 2.0.pow((key - 69) / 12.0)) / it } }

    fun levelAt(hertz: Double): Double {
        var real = 0.0
        var imaginary = 0.0
        samples.forEachIndexed { i, sample ->
            val windowed = sample * (1 - cos(2 * PI * i / samples.size))
            real += windowed * cos(2 * PI * hertz * i / Speaker.RATE)
            imaginary += windowed * sin(2 * PI * hertz * i / Speaker.RATE)
        }
        return 2 * hypot(real, imaginary) / samples.size
    }
}
