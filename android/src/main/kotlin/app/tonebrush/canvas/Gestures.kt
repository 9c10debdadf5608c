package app.tonebrush.canvas

import android.view.InputDevice
import android.view.MotionEvent
import android.view.View
import android.view.ViewConfiguration
import android.view.accessibility.AccessibilityManager
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import app.tonebrush.engine.Tool
import app.tonebrush.service
import kotlin.math.hypot

/** Tells taps, drags, pinches and palms apart, and hands each to the studio or the viewport. */
class Gestures(
    private val view: View,
    private val viewport: Viewport,
    private val model: StudioModel,
    private val tool: () -> Tool?,
    private val onStroke: (Outcome) -> Unit,
    private val onDoubleTap: () -> Unit,
) {
    private enum class Mode { IDLE, STROKE, RULER, PAN, DROPPED }

    private class Tap(
        val x: Float,
        val y: Float,
        val time: Long,
        val outcome: Outcome,
    )

    private val accessibility = view.context.service<AccessibilityManager>()
    private val fingers = Fingers(view)
    private val pinch = Pinch(viewport, view.dp(TOUCH_TARGET_DP))
    private val ruler = RulerDrag(viewport, model, view.dp(TOUCH_TARGET_DP) / 2)
    private var mode = Mode.IDLE
    private var pointer = 0
    private var downX = 0f
    private var downY = 0f
    private var x = 0f
    private var y = 0f
    private var isDragging = false
    private var lastTap: Tap? = null

    /** The tap that this touch repeats, if it does. */
    private var repeats: Tap? = null

    val isActive get() = mode != Mode.IDLE
    val isPanning get() = mode == Mode.PAN

    fun onTouch(event: MotionEvent) {
        if (event.actionMasked == MotionEvent.ACTION_DOWN || event.actionMasked == MotionEvent.ACTION_CANCEL) cancel()
        if (event.actionMasked == MotionEvent.ACTION_CANCEL) return

        fingers.read(event)
        // A stylus has landed, and shown what was drawing to be the hand that holds it.
        if (fingers.hasJustLanded && fingers.count == 1) cancel()
        when {
            fingers.count >= 2 && mode != Mode.PAN -> {
                cancel()
                mode = Mode.PAN
                pinch.begin(fingers)
            }

            mode == Mode.PAN -> {
                pinch.follow(fingers)
            }

            mode == Mode.IDLE && fingers.hasJustLanded -> {
                begin(event)
            }

            mode == Mode.STROKE || mode == Mode.RULER -> {
                follow(event)
            }
        }
        if (fingers.count == 0) mode = Mode.IDLE
    }

    /** Drops whatever is going on, leaving no note and no sound. */
    fun cancel() {
        if (mode == Mode.STROKE) model.act { cancelTouch() }
        mode = Mode.IDLE
    }

    /** Scrolls while a drag rests near an edge that it has moved towards. Returns whether it did. */
    fun scrollAtEdges(seconds: Float): Boolean {
        if (!isDragging || (mode != Mode.STROKE && mode != Mode.RULER)) return false
        val area = viewport.clearArea
        val right = edgePull(x, downX, area.left, area.right)
        val down = if (mode == Mode.STROKE) edgePull(y, downY, area.top, area.bottom) else 0f
        if (right == 0f && down == 0f) return false

        val pixels = view.dp(EDGE_DP_PER_SECOND) * seconds
        viewport.slide(right * pixels, down * pixels / 2)
        moveTo(x, y)
        return true
    }

    private fun begin(event: MotionEvent) {
        val time = event.eventTime
        val index = event.findPointerIndex(fingers.id)
        val tool = if (event.getToolType(index) == MotionEvent.TOOL_TYPE_ERASER) Tool.ERASE else tool()
        pointer = fingers.id
        x = fingers.x
        y = fingers.y
        downX = x
        downY = y
        isDragging = false
        repeats =
            lastTap?.takeIf { time - it.time <= ViewConfiguration.getDoubleTapTimeout() && hypot(x - it.x, y - it.y) <= view.dp(REPEAT_DP) }
        lastTap = null

        mode =
            when {
                standsForTwoFingers(event) -> Mode.PAN
                y < viewport.area.top -> Mode.RULER
                x < viewport.area.left || tool == null -> Mode.PAN
                else -> Mode.STROKE
            }
        when (mode) {
            Mode.RULER -> ruler.begin(x)

            Mode.PAN -> pinch.begin(fingers)

            // A second tap counts as landing on the first, however unsteady the hand.
            else -> press(checkNotNull(tool), repeats?.x ?: x, repeats?.y ?: y)
        }
        passPressure(event, index, event.getPressure(index))
    }

    /** A touchpad and TalkBack each pass a scroll by two fingers on as the drag of one. A mouse's other buttons pan too. */
    private fun standsForTwoFingers(event: MotionEvent) =
        event.classification == MotionEvent.CLASSIFICATION_TWO_FINGER_SWIPE ||
            event.buttonState and (MotionEvent.BUTTON_SECONDARY or MotionEvent.BUTTON_TERTIARY) != 0 ||
            (accessibility.isTouchExplorationEnabled && event.isFromSource(InputDevice.SOURCE_TOUCHSCREEN))

    private fun press(
        tool: Tool,
        x: Float,
        y: Float,
    ) {
        val reach = view.dp(TOUCH_TARGET_DP) / 2.0
        if (tool != Tool.ERASE && tool != Tool.BACKING) model.claimSpeaker()
        model.act { press(tool, viewport.beatAt(x), viewport.rowAt(y), reach / viewport.beatWidth, reach / viewport.rowHeight) }
    }

    private fun follow(event: MotionEvent) {
        val index = event.findPointerIndex(pointer)
        if (index < 0 || fingers.isFalse(event, index)) {
            cancel()
            mode = Mode.DROPPED
            return
        }

        for (past in 0 until event.historySize) {
            passPressure(event, index, event.getHistoricalPressure(index, past))
            moveTo(event.getHistoricalX(index, past), event.getHistoricalY(index, past))
        }
        // A stylus that leaves reports no pressure, which is no wish for silence.
        if (fingers.count > 0) passPressure(event, index, event.getPressure(index))
        moveTo(event.getX(index), event.getY(index))
        if (fingers.count == 0 && mode == Mode.STROKE) lift(event.eventTime)
        if (fingers.count == 0 && mode == Mode.RULER) ruler.lift(isDragging)
    }

    /** A finger's pressure is only the size of its tip, so it does not count. */
    private fun passPressure(
        event: MotionEvent,
        index: Int,
        pressure: Float,
    ) {
        if (mode == Mode.STROKE && event.getToolType(index) == MotionEvent.TOOL_TYPE_STYLUS) model.studio.setPressure(pressure.toDouble())
    }

    private fun moveTo(
        newX: Float,
        newY: Float,
    ) {
        x = newX
        y = newY
        isDragging = isDragging || hypot(x - downX, y - downY) > view.dp(SLOP_DP)
        if (!isDragging) return

        val area = viewport.area
        val beat = viewport.beatAt(x.coerceAtMost(area.right).coerceAtLeast(area.left))
        val row = viewport.rowAt(y.coerceAtMost(area.bottom).coerceAtLeast(area.top))
        if (mode == Mode.RULER) ruler.moveTo(beat) else model.studio.drag(beat, row)
    }

    private fun lift(time: Long) {
        var outcome = Outcome.NOTHING
        mode = Mode.IDLE
        model.act { outcome = lift() }
        onStroke(outcome)

        val first = repeats
        when {
            outcome == Outcome.TOUCHED && first?.outcome == Outcome.TOUCHED -> onDoubleTap()

            // Drumming on a new note goes on sounding it, and opens nothing.
            outcome == Outcome.TOUCHED && first != null -> lastTap = Tap(first.x, first.y, time, first.outcome)

            outcome == Outcome.TOUCHED || outcome == Outcome.ADDED -> lastTap = Tap(downX, downY, time, outcome)
        }
    }

    /** From -1 to 1: how hard the canvas is pulled along an axis by a finger at [place] that began at [start]. */
    private fun edgePull(
        place: Float,
        start: Float,
        low: Float,
        high: Float,
    ): Float {
        val band = view.dp(EDGE_DP)
        return when {
            place < start - band / 2 -> ((low + band - place) / band).coerceIn(0f, 1f)
            place > start + band / 2 -> -((place + band - high) / band).coerceIn(0f, 1f)
            else -> 0f
        }
    }

    private companion object {
        const val TOUCH_TARGET_DP = 48

        /** A little more than Android's own 8, for hands that tremble. */
        const val SLOP_DP = 10

        /** Less than a row, so that quick taps on neighbouring rows are two notes. */
        const val REPEAT_DP = 18
        const val EDGE_DP = 36
        const val EDGE_DP_PER_SECOND = 480
    }
}
