package app.tonebrush.canvas

import android.view.InputDevice
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityManager
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import app.tonebrush.engine.Tool
import app.tonebrush.service

/** Gives each finger its job: a stroke, the ruler, or moving the canvas. Palms get none. */
class Gestures(
    private val view: View,
    private val viewport: Viewport,
    private val model: StudioModel,
    private val tool: () -> Tool?,
    private val onStroke: (Outcome) -> Unit,
    onDoubleTap: () -> Unit,
    private val onRulerDoubleTap: () -> Unit,
) {
    private val accessibility = view.context.service<AccessibilityManager>()
    private val fingers = Fingers(view)
    private val pinch = Pinch(viewport, view.dp(TOUCH_TARGET_DP))
    private val taps = Taps(view, onDoubleTap)
    private val edges = EdgeScroll(view, viewport)
    private val touches = mutableListOf<Touch>()

    /** Whether the two fingers that are down will move the canvas as soon as either moves. */
    private var mayPan = false

    var isPanning = false
        private set

    val isActive get() = isPanning || touches.isNotEmpty()

    val mayChangeDrawings get() = touches.isNotEmpty() && touches.any { it is StrokeTouch && it.mayChangeDrawings }

    fun onTouch(event: MotionEvent) {
        if (event.actionMasked == MotionEvent.ACTION_DOWN || event.actionMasked == MotionEvent.ACTION_CANCEL) cancel()
        if (event.actionMasked == MotionEvent.ACTION_CANCEL) return

        fingers.read(event)
        dropFalseTouches(event)
        if (!isPanning) touches.toList().forEach { follow(it, event) }
        if (fingers.hasJustLanded && isPanning) {
            paintIfWholeHand(event)
        } else if (fingers.hasJustLanded) {
            land(event)
        }
        if (mayPan && touches.size == 2 && touches.any { it.isDragging }) beginPan()

        if (isPanning) pinch.follow(fingers)
        if (fingers.count == 0) isPanning = false
        if (isPainting(event)) view.requestUnbufferedDispatch(event)
    }

    /** Drops whatever is going on, leaving no note and no sound. */
    fun cancel() {
        touches.asReversed().forEach(Touch::cancel)
        touches.clear()
        mayPan = false
        isPanning = false
    }

    /** Scrolls while the only finger pushes against an edge. Returns whether it did. */
    fun scrollAtEdges(seconds: Float) = edges.step(touches.singleOrNull()?.takeUnless { viewport.isFixed }, seconds)

    /**
     * A brush is heard as it moves, so it wants each move at once, and not once a frame. A pan must not have that, since it
     * would judder, so the gesture must first be too old to become one.
     */
    private fun isPainting(event: MotionEvent) =
        event.eventTime - event.downTime > TOGETHER_MILLISECONDS &&
            !mayPan &&
            touches.firstOrNull() is StrokeTouch &&
            tool().let { it == Tool.DRAW || it == Tool.NOTES }

    /** Also those of a hand that has turned out to hold a stylus. */
    private fun dropFalseTouches(event: MotionEvent) {
        val isFalse = { touch: Touch -> event.findPointerIndex(touch.pointer).let { it < 0 || fingers.isFalse(event, it) } }
        for (touch in touches.filter(isFalse)) {
            touch.cancel()
            touches -= touch
            mayPan = false
        }
    }

    private fun land(event: MotionEvent) {
        val index = event.actionIndex
        val tool = if (event.getToolType(index) == MotionEvent.TOOL_TYPE_ERASER) Tool.ERASE else tool()
        val first = touches.firstOrNull()
        val (x, y) = event.getX(index) to event.getY(index)
        val isOnRuler = y < viewport.area.top
        val isOnLabels = !isOnRuler && x < viewport.area.left
        val wantsToPan = standsForTwoFingers(event) || (!isOnRuler && tool == null) || isOnLabels

        // Only a brush and the eraser work with many fingers, so with anything else a second one can only mean to pan.
        val isSecond = first != null && fingers.count == 2
        val isTogether = isSecond && event.eventTime - first.downTime <= TOGETHER_MILLISECONDS
        val isOneFingerJob = first is RulerTouch || tool == Tool.SELECT || tool == Tool.BACKING
        mayPan = isTogether && !viewport.isFixed
        if (first == null || isSecond) pinch.begin(fingers)

        when {
            viewport.isFixed && tool != null -> beginStroke(event, index, tool)
            first == null && wantsToPan -> beginPan()
            isSecond && (isOneFingerJob || (isTogether && (wantsToPan || isOnRuler))) -> beginPan()
            first == null && isOnRuler -> begin(RulerTouch(view, viewport, model, event, taps, onRulerDoubleTap))
            tool != null && !wantsToPan && !isOnRuler -> beginStroke(event, index, tool)
        }
    }

    /** A hand that slides as it comes down begins like a pinch. A third finger shows that all of them are to paint. */
    private fun paintIfWholeHand(event: MotionEvent) {
        val brush = tool()?.takeIf { it != Tool.SELECT && it != Tool.BACKING } ?: return
        if (fingers.count < 3 || event.eventTime - event.downTime > 2 * TOGETHER_MILLISECONDS || standsForTwoFingers(event)) return
        isPanning = false
        for (index in 0 until event.pointerCount) {
            val isOnCanvas = event.getX(index) >= viewport.area.left && event.getY(index) >= viewport.area.top
            if (isOnCanvas && !fingers.isFalse(event, index)) beginStroke(event, index, brush)
        }
    }

    private fun beginStroke(
        event: MotionEvent,
        index: Int,
        tool: Tool,
    ) = begin(StrokeTouch(view, viewport, model, event, index, tool, taps, onStroke))

    private fun begin(touch: Touch) {
        touches += touch
        touch.begin()
    }

    private fun beginPan() {
        cancel()
        isPanning = true
    }

    private fun follow(
        touch: Touch,
        event: MotionEvent,
    ) {
        val index = event.findPointerIndex(touch.pointer)
        val leaves = fingers.leaves(event, index)
        touch.follow(event, index, leaves)
        if (!leaves) return
        if (mayPan && touch.isDragging) return beginPan()
        touches -= touch
        mayPan = false
        touch.lift(event.eventTime)
    }

    /** A touchpad and TalkBack each pass a scroll by two fingers on as the drag of one. A mouse's other buttons pan too. */
    private fun standsForTwoFingers(event: MotionEvent) =
        event.classification == MotionEvent.CLASSIFICATION_TWO_FINGER_SWIPE ||
            event.buttonState and (MotionEvent.BUTTON_SECONDARY or MotionEvent.BUTTON_TERTIARY) != 0 ||
            (accessibility.isTouchExplorationEnabled && event.isFromSource(InputDevice.SOURCE_TOUCHSCREEN))

    private companion object {
        /** The fingers of a pinch land within about a tenth of a second of each other. */
        const val TOGETHER_MILLISECONDS = 150
    }
}
