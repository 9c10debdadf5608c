package app.tonebrush.canvas

import app.tonebrush.engine.BarRun
import app.tonebrush.engine.Timeline
import kotlin.math.floor

/** Beats that are closer than this differ only by rounding. */
const val HAIR = 1e-6

/**
 * Calls [visit] for the bars between two beats, with their run, their number, their start and their end.
 * Of bars that are shorter than [closest] beats, it takes only every second, or fourth, and so on.
 */
inline fun Timeline.forEachBar(
    from: Double,
    to: Double,
    closest: Double,
    visit: (run: BarRun, number: Int, start: Double, end: Double) -> Unit,
) {
    var last = Double.NEGATIVE_INFINITY
    for (place in runs.indices) {
        val run = runs[place]
        val runEnd = if (place + 1 < runs.size) runs[place + 1].start else Double.POSITIVE_INFINITY
        if (run.start > to) return
        var stride = 1
        while (stride * run.barBeats < closest) stride *= 2

        var bar = floor(maxOf(from - run.start, 0.0) / run.barBeats / stride).toInt() * stride
        while (true) {
            val start = run.start + bar * run.barBeats
            if (start > to || start >= runEnd - HAIR) break
            if (start - last >= closest / 2) visit(run, run.number + bar, start, minOf(start + run.barBeats, runEnd))
            if (start - last >= closest / 2) last = start
            bar += stride
        }
    }
}
