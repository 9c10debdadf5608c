package app.tonebrush.canvas

import android.view.MotionEvent
import android.view.View
import app.tonebrush.dp
import kotlin.math.hypot

const val TOUCH_TARGET_DP = 48

/** One finger on the canvas, from the event in which it is the pointer at `index` until it leaves. */
abstract class Touch(
    protected val view: View,
    landing: MotionEvent,
    index: Int,
) {
    val pointer = landing.getPointerId(index)
    val downTime = landing.eventTime
    val downX = landing.getX(index)
    val downY = landing.getY(index)

    var x = downX
        private set
    var y = downY
        private set

    /** Whether it has gone too far to be a tap. */
    var isDragging = false
        private set

    /** Whether pushing against the top or the bottom of the pitches scrolls them. */
    open val scrollsPitches get() = false

    /** How hard it has landed, if it is a stylus. */
    protected val firstPressure = landing.getPressure(index).takeIf { landing.getToolType(index) == MotionEvent.TOOL_TYPE_STYLUS }

    abstract fun begin()

    abstract fun lift(time: Long)

    /** Takes back all that it has done. */
    open fun cancel() = Unit

    /** It has moved, or the canvas has moved under it. */
    abstract fun onMoved()

    protected open fun onPressure(pressure: Float) = Unit

    /** Goes through every place that the pointer at [index] has been since the last event. */
    fun follow(
        event: MotionEvent,
        index: Int,
        leaves: Boolean,
    ) {
        // A finger's pressure is only the size of its tip, so it does not count.
        val isStylus = event.getToolType(index) == MotionEvent.TOOL_TYPE_STYLUS
        for (past in 0 until event.historySize) {
            if (isStylus) onPressure(event.getHistoricalPressure(index, past))
            moveTo(event.getHistoricalX(index, past), event.getHistoricalY(index, past))
        }
        // A stylus that leaves reports no pressure, which is no wish for silence.
        if (isStylus && !leaves) onPressure(event.getPressure(index))
        moveTo(event.getX(index), event.getY(index))
    }

    private fun moveTo(
        newX: Float,
        newY: Float,
    ) {
        if (newX == x && newY == y) return
        x = newX
        y = newY
        isDragging = isDragging || hypot(x - downX, y - downY) > view.dp(SLOP_DP)
        onMoved()
    }

    private companion object {
        /** The same as the studio allows a tap. */
        const val SLOP_DP = 10
    }
}
