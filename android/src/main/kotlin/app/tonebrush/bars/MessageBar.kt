package app.tonebrush.bars

import android.app.Activity
import android.view.Gravity
import android.view.View
import android.view.ViewGroup
import android.view.accessibility.AccessibilityManager
import android.widget.Button
import android.widget.FrameLayout
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.isShowing
import app.tonebrush.service
import app.tonebrush.system.DoubleTapGuard

/** One message over the canvas or the cards, with one button. It goes by itself once there has been time to read it. */
class MessageBar(
    activity: Activity,
    private val doubleTaps: DoubleTapGuard,
) {
    private val bar = activity.requireViewById<View>(R.id.message)
    private val text = activity.requireViewById<TextView>(R.id.message_text)
    private val button = activity.requireViewById<Button>(R.id.message_action)
    private val accessibility = activity.service<AccessibilityManager>()
    private val hide = Runnable { bar.isShowing = false }

    init {
        bar.setOnClickListener { dismiss() }
    }

    fun dismiss() = hide.run()

    /** Stands clear of a panel that covers so many pixels at the [right] or the [bottom], so that no button lies over another. */
    fun keepClearOf(
        right: Int,
        bottom: Int,
    ) {
        val place = bar.layoutParams as FrameLayout.LayoutParams
        val gravity = Gravity.CENTER_HORIZONTAL or if (bottom > 0) Gravity.TOP else Gravity.BOTTOM
        val margin = place.leftMargin + right
        if (place.gravity == gravity && place.rightMargin == margin) return
        place.gravity = gravity
        place.rightMargin = margin
        // The margin narrows a centred view, and moves it by its whole width, which is twice too far.
        bar.translationX = right / 2f
        // A panel tells of its size in the middle of a layout, which must not ask for another.
        bar.post(bar::requestLayout)
    }

    fun moveTo(
        frame: ViewGroup,
        isAtTop: Boolean = false,
    ) {
        (bar.parent as ViewGroup).removeView(bar)
        (bar.layoutParams as FrameLayout.LayoutParams).gravity = Gravity.CENTER_HORIZONTAL or if (isAtTop) Gravity.TOP else Gravity.BOTTOM
        frame.addView(bar)
    }

    fun show(message: String) = offer(message, R.string.ok) {}

    fun offerUndo(
        message: String,
        undo: () -> Unit,
    ) = offer(message, R.string.undo, undo)

    fun offer(
        message: String,
        label: Int,
        action: () -> Unit,
    ) {
        text.text = message
        button.setText(label)
        button.setOnClickListener {
            doubleTaps.isArmed = true
            dismiss()
            action()
        }
        bar.isShowing = true

        val readingTime = LEAST_MILLISECONDS + message.length * MILLISECONDS_PER_LETTER
        val content = AccessibilityManager.FLAG_CONTENT_TEXT or AccessibilityManager.FLAG_CONTENT_CONTROLS
        bar.removeCallbacks(hide)
        bar.postDelayed(hide, accessibility.getRecommendedTimeoutMillis(readingTime, content).toLong())
    }

    private companion object {
        /** At the pace of a child who is learning to read. */
        const val LEAST_MILLISECONDS = 4_000
        const val MILLISECONDS_PER_LETTER = 120
    }
}
