package app.tonebrush.check

import android.content.Context
import app.tonebrush.R
import app.tonebrush.engine.SpeakerCheck
import app.tonebrush.engine.StrapCheck
import app.tonebrush.engine.StreamCheck
import app.tonebrush.engine.textOf
import kotlin.math.roundToInt

/** Puts what a check has measured into sentences: first what it means, and then the figures. */
class Findings(
    private val context: Context,
) {
    fun ofSpeaker(check: SpeakerCheck): String {
        check.problem?.let { return text(R.string.check_no_sound, context.textOf(it)) }
        val latency = check.latencyMilliseconds
        return lines(
            when {
                latency == null -> text(R.string.check_latency_unknown)
                latency > NOTICEABLE_MILLISECONDS -> text(R.string.check_latency_long, latency)
                else -> text(R.string.check_latency, latency)
            },
            check.stream?.let(::ofGaps),
            check.stream?.let(::ofStream),
        )
    }

    fun ofTouches(tally: TouchTally): String? {
        if (tally.mostFingers == 0) return null
        return lines(
            count(R.plurals.check_fingers, tally.mostFingers),
            tally.samplesPerSecond?.let { text(R.string.check_touch_rate, it, tally.delay) },
            if (tally.widestTouch > 0) text(R.string.check_touch_width, tally.widestTouch.roundToInt()) else text(R.string.check_no_width),
            text(R.string.check_stylus).takeIf { tally.hasStylus },
        )
    }

    fun ofMicrophone(levels: MicrophoneLevels?): String =
        when {
            levels == null -> text(R.string.no_microphone)
            levels.isSilent -> text(R.string.check_microphone_silent)
            levels.loudest - levels.quietest < VOICE_OVER_ROOM_DECIBELS -> lines(text(R.string.check_microphone_unsure), ofLevels(levels))
            else -> lines(text(R.string.check_microphone_works), ofLevels(levels))
        }

    fun ofStraps(check: StrapCheck): String {
        check.problem?.let { return text(R.string.check_no_scan, context.textOf(it)) }
        if (check.kinds.isEmpty()) return text(R.string.check_no_straps)
        return lines(count(R.plurals.check_straps, check.kinds.size), text(R.string.check_kinds, check.kinds.distinct().joinToString()))
    }

    private fun ofGaps(stream: StreamCheck) =
        if (stream.newUnderruns == 0) text(R.string.check_no_gaps) else count(R.plurals.check_gaps, stream.newUnderruns)

    private fun ofStream(stream: StreamCheck): String {
        val path =
            when {
                stream.isExclusive -> R.string.check_path_exclusive
                stream.isLowLatency -> R.string.check_path_fast
                else -> R.string.check_path_slow
            }
        return stream.run { text(R.string.check_stream, rate, channels, burstFrames, bufferFrames, underruns, text(path)) }
    }

    private fun ofLevels(levels: MicrophoneLevels) = text(R.string.check_levels, levels.loudest.roundToInt(), levels.quietest.roundToInt())

    private fun lines(vararg lines: String?) = lines.filterNotNull().joinToString("\n")

    private fun text(
        id: Int,
        vararg values: Any,
    ) = context.getString(id, *values)

    private fun count(
        id: Int,
        count: Int,
    ) = context.resources.getQuantityString(id, count, count)

    private companion object {
        /** Beyond this, a note feels late under the finger. */
        const val NOTICEABLE_MILLISECONDS = 80
        const val VOICE_OVER_ROOM_DECIBELS = 12
    }
}
