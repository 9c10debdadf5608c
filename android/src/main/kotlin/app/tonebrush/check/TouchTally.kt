package app.tonebrush.check

import android.os.SystemClock
import android.view.MotionEvent

/** Measures a touchscreen by the events that it sends. */
class TouchTally {
    var mostFingers = 0
        private set

    var hasStylus = false
        private set

    /** In millimetres. The canvas takes a touch for a palm by its width, which some screens do not report. */
    var widestTouch = 0f
        private set

    private val gaps = ArrayDeque<Long>()
    private val delays = ArrayDeque<Long>()
    private var lastMoveTime: Long? = null

    /** How many positions a second a moving finger gives, once one has moved for a while. */
    val samplesPerSecond get() = if (gaps.size < FEWEST_MOVES) null else 1_000 * gaps.size / maxOf(gaps.sum(), 1)

    /** The median of the milliseconds from the screen's driver to the app. */
    val delay get() = delays.sorted().getOrElse(delays.size / 2) { 0 }

    fun add(
        event: MotionEvent,
        pixelsPerMillimetre: Float,
    ) {
        mostFingers = maxOf(mostFingers, event.pointerCount)
        for (index in 0 until event.pointerCount) {
            hasStylus = hasStylus || event.getToolType(index) == MotionEvent.TOOL_TYPE_STYLUS
            widestTouch = maxOf(widestTouch, event.getTouchMajor(index) / pixelsPerMillimetre)
        }
        delays.keep(SystemClock.uptimeMillis() - event.eventTime)

        if (event.actionMasked != MotionEvent.ACTION_MOVE) {
            lastMoveTime = null
            return
        }
        for (time in List(event.historySize, event::getHistoricalEventTime) + event.eventTime) {
            lastMoveTime?.let { time - it }?.takeIf { it <= LONGEST_GAP_MILLISECONDS }?.let { gaps.keep(it) }
            lastMoveTime = time
        }
    }

    private fun ArrayDeque<Long>.keep(value: Long) {
        add(value)
        if (size > KEPT) removeAt(0)
    }

    private companion object {
        const val FEWEST_MOVES = 8
        const val KEPT = 200

        /** A finger that rests sends nothing, and that is no measure of the screen. */
        const val LONGEST_GAP_MILLISECONDS = 50
    }
}
