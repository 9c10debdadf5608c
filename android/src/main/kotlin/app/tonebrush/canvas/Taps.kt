package app.tonebrush.canvas

import android.view.View
import android.view.ViewConfiguration
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import kotlin.math.hypot

/** Remembers the last tap on the canvas, to tell a double tap from two notes. */
class Taps(
    private val view: View,
    private val onDoubleTap: () -> Unit,
) {
    class Tap(
        val x: Float,
        val y: Float,
        val time: Long,
        val outcome: Outcome,
    )

    private var last: Tap? = null

    /** The tap that [touch] comes soon after and close to, if it does. */
    fun repeatedBy(touch: Touch) =
        last?.takeIf {
            val isSoon = touch.downTime - it.time <= ViewConfiguration.getDoubleTapTimeout()
            isSoon && hypot(touch.downX - it.x, touch.downY - it.y) <= view.dp(REPEAT_DP)
        }

    /** Whether a touch at [time] is the next of some quick taps. */
    fun isQuickAfterOne(time: Long) = last?.let { time - it.time <= QUICK_MILLISECONDS } == true

    /** [first] is the tap that [touch] has repeated. */
    fun onLift(
        touch: Touch,
        first: Tap?,
        outcome: Outcome,
        time: Long,
    ) {
        last = null
        when {
            outcome == Outcome.TOUCHED && first?.outcome == Outcome.TOUCHED -> onDoubleTap()

            // Drumming on a new note goes on sounding it, and opens nothing.
            outcome == Outcome.TOUCHED && first != null -> last = Tap(first.x, first.y, time, first.outcome)

            outcome == Outcome.TOUCHED || outcome == Outcome.ADDED -> last = Tap(touch.downX, touch.downY, time, outcome)
        }
    }

    private companion object {
        /** Half a row, so that quick taps on neighbouring rows or cells are two notes. */
        const val REPEAT_DP = 13
        const val QUICK_MILLISECONDS = 350
    }
}
