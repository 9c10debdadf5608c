package app.tonebrush.check

import app.tonebrush.system.MicrophoneInput
import kotlin.math.log10

private const val SECONDS = 3
private const val FULL_SCALE = 32_768.0

/** The level of each twentieth of a second, in decibels of full scale. Digital silence is minus infinity. */
class MicrophoneLevels(
    private val levels: List<Double>,
) {
    val loudest get() = levels.max()

    /** Many microphones begin with digital silence, which says nothing about the room. */
    val quietest get() = levels.filter(Double::isFinite).min()

    val isSilent get() = levels.none(Double::isFinite)
}

/** Listens for a few seconds, or until its thread is interrupted, and keeps no sound. Returns null if the microphone cannot be opened. */
fun measureMicrophone(): MicrophoneLevels? {
    val record = MicrophoneInput.open() ?: return null
    val chunk = ShortArray(MicrophoneInput.CHUNK_SAMPLES)
    val counts = generateSequence { record.read(chunk, 0, chunk.size).takeIf { it > 0 && !Thread.interrupted() } }
    val levels =
        counts.take(SECONDS * MicrophoneInput.RATE / chunk.size).map { count ->
            10 * log10((0 until count).sumOf { chunk[it] / FULL_SCALE * chunk[it] / FULL_SCALE } / count)
        }
    return MicrophoneLevels(levels.toList()).also { record.release() }
}
