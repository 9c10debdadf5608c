package app.tonebrush.canvas

import android.view.View
import app.tonebrush.dp

/** Scrolls for a finger that stays pushed against an edge: not at once, and slowly at first. One that only passes there moves nothing. */
class EdgeScroll(
    private val view: View,
    private val viewport: Viewport,
) {
    private var pushedSeconds = 0f

    /** Lets [seconds] pass. Returns whether the canvas has moved. */
    fun step(
        touch: Touch?,
        seconds: Float,
    ): Boolean {
        val area = viewport.clearArea
        val dragging = touch?.takeIf { it.isDragging }
        val right = dragging?.run { push(x, downX, area.left, area.right) } ?: 0
        val down = dragging?.takeIf { it.scrollsPitches }?.run { push(y, downY, area.top, area.bottom) } ?: 0
        pushedSeconds = if (right == 0 && down == 0) 0f else pushedSeconds + seconds
        if (pushedSeconds <= WAIT_SECONDS) return false

        val share = minOf((pushedSeconds - WAIT_SECONDS) / SECONDS_TO_FULL_SPEED, 1f)
        val pixels = view.dp(FULL_DP_PER_SECOND) * share * seconds
        viewport.slide(right * pixels, down * pixels / 2)
        dragging?.onMoved()
        return true
    }

    /** The way that the canvas goes along an axis, as 1, -1 or 0, for a finger at [place] that began at [start]. */
    private fun push(
        place: Float,
        start: Float,
        low: Float,
        high: Float,
    ): Int {
        val band = view.dp(EDGE_DP)
        return when {
            place < low + band && place < start - band -> 1
            place > high - band && place > start + band -> -1
            else -> 0
        }
    }

    private companion object {
        const val EDGE_DP = 20
        const val WAIT_SECONDS = 0.4f
        const val SECONDS_TO_FULL_SPEED = 3f
        const val FULL_DP_PER_SECOND = 360
    }
}
