package app.tonebrush.sounds

import app.tonebrush.R
import app.tonebrush.engine.SamplerSettings

/** One of the things that can be dragged on a recording's waveform. Its place is a time in seconds, and a height from 0 to 1. */
enum class SampleHandle(
    val label: Int,
) {
    START(R.string.sample_start),
    END(R.string.sample_end),
    LOOP_START(R.string.sample_loop_start),
    LOOP_END(R.string.sample_loop_end),
    ATTACK(R.string.sample_attack),
    DECAY(R.string.sample_decay),
    RELEASE(R.string.sample_release),
    ;

    /** The release is drawn as if the note were let go just in time to end with the recording. Nothing is drawn past it, or outside the trim. */
    fun timeIn(settings: SamplerSettings): Double =
        settings.run {
            when (this@SampleHandle) {
                START -> from
                END -> to
                LOOP_START -> maxOf(minOf(loopFrom, to), from)
                LOOP_END -> maxOf(minOf(loopTo, to), from)
                ATTACK -> minOf(from + envelope.attack, RELEASE.timeIn(settings))
                DECAY -> minOf(from + envelope.attack + envelope.decay, RELEASE.timeIn(settings))
                RELEASE -> maxOf(to - envelope.release, from)
            }
        }

    fun heightIn(settings: SamplerSettings) =
        when (this) {
            ATTACK -> 1.0
            DECAY, RELEASE -> settings.envelope.sustain
            else -> MIDDLE
        }

    /** [settings] once it has been dragged to [time] and [height]. It does not pass its neighbour, nor the recording's [length]. */
    fun movedIn(
        settings: SamplerSettings,
        time: Double,
        height: Double,
        length: Double,
    ): SamplerSettings =
        settings.run {
            val within = { low: Double, high: Double -> time.coerceAtMost(high).coerceAtLeast(low) }
            val sustain = height.coerceIn(0.0, 1.0)
            when (this@SampleHandle) {
                START -> copy(from = within(0.0, to))
                END -> copy(to = within(from, length))
                LOOP_START -> copy(isLooped = true, loopFrom = within(from, loopTo))
                LOOP_END -> copy(isLooped = true, loopTo = within(loopFrom, to))
                ATTACK -> copy(envelope = envelope.copy(attack = within(from, to) - from))
                DECAY -> copy(envelope = envelope.copy(decay = maxOf(within(from, to) - from - envelope.attack, 0.0), sustain = sustain))
                RELEASE -> copy(envelope = envelope.copy(release = to - within(from, to), sustain = sustain))
            }
        }

    private companion object {
        const val MIDDLE = 0.5
    }
}
