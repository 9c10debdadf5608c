package app.tonebrush.canvas

import android.util.TypedValue
import android.view.MotionEvent
import android.view.View

/** The fingers that are down once an event has happened. Palms do not count, nor does any finger beside a stylus. */
class Fingers(
    view: View,
) {
    private val palmWidth = TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_MM, PALM_MILLIMETRES, view.resources.displayMetrics)

    /** A bit for each pointer that has been as wide as a palm. It stays one until it leaves. */
    private var palms = 0

    var count = 0
        private set

    /** Whether the event was a finger coming down. */
    var hasJustLanded = false
        private set

    /** The first finger. */
    var id = 0
        private set
    var x = 0f
        private set
    var y = 0f
        private set

    /** The second finger, or the first again if there is only one. */
    var otherX = 0f
        private set
    var otherY = 0f
        private set

    fun read(event: MotionEvent) {
        val lands = event.actionMasked == MotionEvent.ACTION_DOWN || event.actionMasked == MotionEvent.ACTION_POINTER_DOWN
        if (lands) palms = palms and bit(event, event.actionIndex).inv()

        count = 0
        val hasStylus = (0 until event.pointerCount).any { isStylus(event, it) }
        for (index in 0 until event.pointerCount) {
            val isHand = hasStylus || event.getTouchMajor(index) >= palmWidth || event.getToolType(index) == TOOL_TYPE_PALM
            if (isHand && !isStylus(event, index)) palms = palms or bit(event, index)
            if (!isPalm(event, index) && !leaves(event, index)) take(event, index)
        }
        hasJustLanded = lands && !isPalm(event, event.actionIndex)
    }

    /** Whether the pointer has turned out to be a palm, or the system has taken its touch back. */
    fun isFalse(
        event: MotionEvent,
        index: Int,
    ) = isPalm(event, index) || (leaves(event, index) && event.flags and FLAG_CANCELED != 0)

    private fun take(
        event: MotionEvent,
        index: Int,
    ) {
        if (count == 0) {
            id = event.getPointerId(index)
            x = event.getX(index)
            y = event.getY(index)
        }
        if (count <= 1) {
            otherX = event.getX(index)
            otherY = event.getY(index)
        }
        count++
    }

    private fun isStylus(
        event: MotionEvent,
        index: Int,
    ) = event.getToolType(index) == MotionEvent.TOOL_TYPE_STYLUS || event.getToolType(index) == MotionEvent.TOOL_TYPE_ERASER

    private fun isPalm(
        event: MotionEvent,
        index: Int,
    ) = palms and bit(event, index) != 0

    /** Whether the event is the pointer at [index] going up. */
    fun leaves(
        event: MotionEvent,
        index: Int,
    ) = event.actionMasked == MotionEvent.ACTION_UP || (event.actionMasked == MotionEvent.ACTION_POINTER_UP && index == event.actionIndex)

    private fun bit(
        event: MotionEvent,
        index: Int,
    ) = 1 shl event.getPointerId(index)

    private companion object {
        /** Wider than a thumb laid flat or a knuckle, either of which may be someone's way to paint. */
        const val PALM_MILLIMETRES = 35f

        /** Android reports this tool type, but keeps its name out of the SDK. */
        const val TOOL_TYPE_PALM = 5

        /** A constant of Android 13, which is compiled in. Older systems never set it. */
        const val FLAG_CANCELED = MotionEvent.FLAG_CANCELED
    }
}
