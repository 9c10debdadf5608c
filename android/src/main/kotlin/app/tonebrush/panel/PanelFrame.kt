package app.tonebrush.panel

import android.content.Context
import android.util.AttributeSet
import android.view.Gravity
import android.view.MotionEvent
import android.view.View
import android.widget.FrameLayout
import android.widget.LinearLayout
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.look.shrinkBrokenWords

/** Holds a panel beside the canvas, or on a narrow screen under it, always leaving some of it in sight. */
class PanelFrame(
    context: Context,
    attributes: AttributeSet?,
) : LinearLayout(context, attributes) {
    val standsBeside = resources.getBoolean(R.bool.is_wide)

    /** A large panel takes nearly all the height, and beside the canvas it stands on the left. */
    var isLarge = false
        set(value) {
            field = value
            val place = layoutParams as FrameLayout.LayoutParams
            if (standsBeside) {
                place.width = resources.getDimensionPixelSize(if (value) R.dimen.library_width else R.dimen.panel_width)
                place.gravity = Gravity.TOP or if (value) Gravity.START else Gravity.END
            } else {
                place.gravity = Gravity.BOTTOM
            }
            layoutParams = place
        }

    /** For a panel whose work is done on the canvas. */
    var leavesHalf = false

    override fun onFinishInflate() {
        super.onFinishInflate()
        viewTreeObserver.addOnGlobalLayoutListener { if (isShown) requireViewById<View>(R.id.panel_body).shrinkBrokenWords() }
    }

    /** A wheel that has reached the end of a list must not go on to scroll the canvas beneath. */
    override fun onGenericMotionEvent(event: MotionEvent) = event.action == MotionEvent.ACTION_SCROLL || super.onGenericMotionEvent(event)

    override fun onMeasure(
        width: Int,
        height: Int,
    ) {
        val room = MeasureSpec.getSize(height)
        val canvasKept =
            when {
                standsBeside -> 0f
                leavesHalf -> room / 2f
                else -> dp(if (isLarge) KEPT_BY_LARGE_DP else KEPT_DP)
            }
        // With the keyboard up there may be no room to spare, and then the field being typed in comes first.
        val most = maxOf(room - canvasKept, minOf(room.toFloat(), dp(LEAST_DP)))
        super.onMeasure(width, MeasureSpec.makeMeasureSpec(most.toInt(), if (isLarge) MeasureSpec.EXACTLY else MeasureSpec.AT_MOST))
    }

    private companion object {
        const val KEPT_DP = 160
        const val KEPT_BY_LARGE_DP = 40
        const val LEAST_DP = 240
    }
}
