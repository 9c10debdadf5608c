package app.tonebrush.sounds

import android.content.Context
import android.graphics.Paint
import android.graphics.PointF
import android.graphics.Rect
import android.graphics.RectF
import android.os.Bundle
import android.util.AttributeSet
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.labelPaint
import app.tonebrush.panel.finishTyping
import kotlin.math.abs
import kotlin.math.hypot

/** A graph whose handles are moved by a finger, by the arrow keys or by a screen reader. Places are shares from 0 to 1. */
abstract class HandlesView(
    context: Context,
    attributes: AttributeSet?,
    private val movesAcross: Boolean,
) : View(context, attributes) {
    /** Is told the handle, and how far across and up it is wanted. */
    var onMove: (Int, Double, Double) -> Unit = { _, _, _ -> }
    var onEnd: () -> Unit = {}

    protected val ink = Paint(Paint.ANTI_ALIAS_FLAG).apply { strokeWidth = dp(2) }
    protected val quiet = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = context.getColor(R.color.raised) }
    protected val label = labelPaint().apply { textAlign = Paint.Align.CENTER }

    /** Where the graph lies, above its labels. */
    protected val area = RectF()
    protected var handles = emptyList<PointF>()
        private set

    /** The handle that was moved last, and that the keys move. */
    protected var current = 0
        private set

    /** Where a finger came down, until it has taken a handle. */
    private var landing: PointF? = null

    /** The handle for a finger at [place]. [isDown] is false once it moves on. */
    protected abstract fun handleAt(
        place: PointF,
        isDown: Boolean,
    ): Int

    /** What a screen reader says of the current handle. */
    protected abstract fun describe(): String

    protected fun showHandles(
        places: List<PointF>,
        color: Int,
    ) {
        handles = places
        if (current !in places.indices) current = 0
        ink.color = color
        if (handles.isNotEmpty()) stateDescription = describe()
        invalidate()
    }

    /** Of handles that lie on one another, it takes the one that is free to go towards the finger. */
    protected fun nearestHandle(place: PointF): Int {
        val distance = { handle: Int -> handles[handle].run { hypot((x - place.x) * area.width(), (y - place.y) * area.height()) } }
        val first = handles.indices.minBy(distance)
        return if (place.x < handles[first].x) first else handles.indices.reversed().minBy(distance)
    }

    protected fun x(share: Float) = area.left + share * area.width()

    protected fun y(share: Float) = area.bottom - share * area.height()

    override fun onSizeChanged(
        width: Int,
        height: Int,
        oldWidth: Int,
        oldHeight: Int,
    ) = area.set(dp(MARGIN_DP), dp(MARGIN_DP), width - dp(MARGIN_DP), height - dp(MARGIN_DP) - label.textSize)

    /** Only a finger that lands near a handle, or sets out sideways, is the graph's. Any other may scroll the panel. */
    override fun onTouchEvent(event: MotionEvent): Boolean {
        val place = PointF((event.x - area.left) / area.width(), (area.bottom - event.y) / area.height())
        if (handles.isEmpty()) return false
        when (event.actionMasked) {
            MotionEvent.ACTION_DOWN -> {
                landing = PointF(event.x, event.y)
                val nearest = handles[handleAt(place, true)]
                if (hypot(x(nearest.x) - event.x, y(nearest.y) - event.y) < dp(REACH_DP)) take(place)
            }

            MotionEvent.ACTION_MOVE -> {
                val start = landing
                if (start ==
                    null
                ) {
                    sweepTo(handleAt(place, false), place)
                } else if (!movesAcross &&
                    abs(event.x - start.x) > dp(MARGIN_DP)
                ) {
                    take(place)
                }
            }

            MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL -> {
                // A tap on a bar sets it.
                if (landing != null && !movesAcross && event.actionMasked == MotionEvent.ACTION_UP) take(place)
                if (landing == null) onEnd()
            }
        }
        return true
    }

    private fun take(place: PointF) {
        landing = null
        finishTyping()
        parent.requestDisallowInterceptTouchEvent(true)
        moveTo(handleAt(place, true), place)
    }

    /** Left and right choose a handle, and with Shift move it. Past the last one, they leave the graph. */
    override fun onKeyDown(
        code: Int,
        event: KeyEvent,
    ) = when (code) {
        KeyEvent.KEYCODE_DPAD_UP -> nudge(0, 1)
        KeyEvent.KEYCODE_DPAD_DOWN -> nudge(0, -1)
        KeyEvent.KEYCODE_DPAD_LEFT -> if (event.isShiftPressed) nudge(-1, 0) else choose(current - 1)
        KeyEvent.KEYCODE_DPAD_RIGHT -> if (event.isShiftPressed) nudge(1, 0) else choose(current + 1)
        else -> super.onKeyDown(code, event)
    }

    override fun onFocusChanged(
        hasFocus: Boolean,
        direction: Int,
        before: Rect?,
    ) {
        super.onFocusChanged(hasFocus, direction, before)
        invalidate()
    }

    override fun onInitializeAccessibilityNodeInfo(node: AccessibilityNodeInfo) {
        super.onInitializeAccessibilityNodeInfo(node)
        ACTIONS.dropLast(if (movesAcross) 0 else 2).forEach { (id, name) ->
            node.addAction(AccessibilityAction(id, context.getString(name)))
        }
    }

    override fun performAccessibilityAction(
        action: Int,
        arguments: Bundle?,
    ) = when (action) {
        R.id.action_higher -> nudge(0, 1)
        R.id.action_lower -> nudge(0, -1)
        R.id.action_earlier -> nudge(-1, 0)
        R.id.action_later -> nudge(1, 0)
        R.id.action_next -> choose(current + 1)
        R.id.action_previous -> choose(current - 1)
        else -> super.performAccessibilityAction(action, arguments)
    }

    private fun moveTo(
        handle: Int,
        place: PointF,
    ) {
        current = handle
        onMove(handle, place.x.toDouble(), place.y.toDouble())
    }

    /** A quick finger passes over handles between two events. */
    private fun sweepTo(
        handle: Int,
        place: PointF,
    ) {
        val (first, height) = current to handles[current].y
        for (passed in minOf(first, handle) + 1 until maxOf(first, handle)) {
            moveTo(passed, PointF(place.x, height + (place.y - height) * (passed - first) / (handle - first)))
        }
        moveTo(handle, place)
    }

    private fun choose(handle: Int): Boolean {
        if (handle !in handles.indices) return false
        current = handle
        showHandles(handles, ink.color)
        return true
    }

    private fun nudge(
        across: Int,
        up: Int,
    ): Boolean {
        val place = handles.getOrNull(current) ?: return false
        moveTo(current, PointF(place.x + across * STEP, place.y + up * STEP))
        onEnd()
        return true
    }

    private companion object {
        const val MARGIN_DP = 12
        const val REACH_DP = 36
        const val STEP = 0.05f
        val ACTIONS =
            listOf(
                R.id.action_higher to R.string.handle_higher,
                R.id.action_lower to R.string.handle_lower,
                R.id.action_next to R.string.handle_next,
                R.id.action_previous to R.string.handle_previous,
                R.id.action_earlier to R.string.handle_earlier,
                R.id.action_later to R.string.handle_later,
            )
    }
}
