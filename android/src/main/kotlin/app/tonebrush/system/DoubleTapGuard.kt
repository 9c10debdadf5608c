package app.tonebrush.system

import android.content.Context
import android.view.MotionEvent
import android.view.ViewConfiguration
import kotlin.math.hypot

/** Drops the second tap of a double tap whose first has replaced what is under the finger. It was not meant for what is there now. */
class DoubleTapGuard(
    context: Context,
) {
    private val reach = REACH_DP * context.resources.displayMetrics.density
    private var liftedAt = 0L
    private var x = 0f
    private var y = 0f
    private var isDropping = false

    /** Whether the last tap has opened or closed something. */
    var isArmed = false

    /** Is given every event of the window, and returns whether to drop it. */
    fun drops(event: MotionEvent): Boolean {
        if (event.actionMasked == MotionEvent.ACTION_DOWN) {
            val isSoon = event.eventTime - liftedAt <= ViewConfiguration.getDoubleTapTimeout()
            isDropping = isArmed && isSoon && hypot(event.x - x, event.y - y) <= reach
            isArmed = false
        } else if (event.actionMasked == MotionEvent.ACTION_UP) {
            liftedAt = event.eventTime
            x = event.x
            y = event.y
        }
        return isDropping
    }

    private companion object {
        const val REACH_DP = 32
    }
}
