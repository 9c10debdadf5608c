package app.tonebrush.bars

import android.app.Activity
import android.view.View
import android.view.ViewGroup
import android.view.accessibility.AccessibilityManager
import android.widget.Button
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.isShowing
import app.tonebrush.service

/** One message at the foot of the canvas or the stage, with one button. It goes by itself once there has been time to read it. */
class MessageBar(
    activity: Activity,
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

    fun moveTo(frame: ViewGroup) {
        (bar.parent as ViewGroup).removeView(bar)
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
