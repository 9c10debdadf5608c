package app.tonebrush.simple

import android.graphics.Color
import android.os.Bundle
import android.os.SystemClock
import android.view.View
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import android.widget.ProgressBar
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing
import app.tonebrush.look.Look
import app.tonebrush.service

/**
 * The way out of a locked screen: a button to hold for three seconds, with a finger or a key. A shorter press shows a hint.
 * A screen reader or a switch cannot hold a button, so it is offered a named action.
 */
class Lock(
    private val screen: Screen,
    private val button: PictureButton,
    private val hint: View,
    word: Int,
    private val action: Int,
    private val onUnlocked: () -> Unit,
) {
    /** The hint has the progress bar, since a finger would cover one on the button. */
    private val progress = hint.requireViewById<ProgressBar>(R.id.lock_progress)
    private val hideHint = Runnable { hint.isShowing = false }
    private val nextFrame = Runnable(::showProgress)
    private var heldSince = 0L

    init {
        val picture = PictureDisc(screen.activity, R.drawable.icon_lock, R.color.quiet_text, Look(Color.TRANSPARENT, pattern = null))
        button.show(screen.text(word), picture)
        button.onHeld = ::onHeld
        button.setOnClickListener { showHint() }
        button.accessibilityDelegate = LeaveAction()
        progress.max = HOLD_MILLISECONDS
    }

    fun showHint() {
        // A finger that has opened the lock still lifts from it afterwards.
        if (!button.isShown) return
        val accessibility = screen.activity.service<AccessibilityManager>()
        val time = accessibility.getRecommendedTimeoutMillis(HINT_MILLISECONDS, AccessibilityManager.FLAG_CONTENT_TEXT)
        hint.isShowing = true
        hint.removeCallbacks(hideHint)
        hint.postDelayed(hideHint, time.toLong())
    }

    /** Ends a hold. A thumb that rests on the lock while other fingers paint does not mean to leave. */
    fun release() {
        button.isPressed = false
    }

    private fun onHeld(isHeld: Boolean) {
        heldSince = SystemClock.uptimeMillis()
        progress.progress = 0
        button.removeCallbacks(nextFrame)
        if (isHeld) button.postOnAnimation(nextFrame)
        showHint()
    }

    private fun showProgress() {
        progress.progress = (SystemClock.uptimeMillis() - heldSince).toInt()
        if (progress.progress < HOLD_MILLISECONDS) button.postOnAnimation(nextFrame) else unlock()
    }

    private fun unlock() {
        release()
        hideHint.run()
        onUnlocked()
    }

    private inner class LeaveAction : View.AccessibilityDelegate() {
        override fun onInitializeAccessibilityNodeInfo(
            host: View,
            node: AccessibilityNodeInfo,
        ) {
            super.onInitializeAccessibilityNodeInfo(host, node)
            node.isLongClickable = true
            node.addAction(AccessibilityAction(AccessibilityNodeInfo.ACTION_LONG_CLICK, screen.text(this@Lock.action)))
            node.addAction(AccessibilityAction(R.id.action_leave, screen.text(this@Lock.action)))
        }

        override fun performAccessibilityAction(
            host: View,
            action: Int,
            arguments: Bundle?,
        ): Boolean {
            val leaves = action == AccessibilityNodeInfo.ACTION_LONG_CLICK || action == R.id.action_leave
            if (leaves) unlock()
            return leaves || super.performAccessibilityAction(host, action, arguments)
        }
    }

    private companion object {
        const val HOLD_MILLISECONDS = 3_000

        /** Longer than a hold, so that the hint stays for all of one. */
        const val HINT_MILLISECONDS = 4_000
    }
}
