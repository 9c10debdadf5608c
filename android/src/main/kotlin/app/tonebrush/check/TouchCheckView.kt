package app.tonebrush.check

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.PointF
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp

/** A place to put fingers. It draws a ring around each that the screen reports. */
class TouchCheckView(
    context: Context,
    attributes: AttributeSet,
) : View(context, attributes) {
    var onTouched: (MotionEvent) -> Unit = {}

    private var fingers = emptyList<PointF>()
    private val ring =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.accent)
            style = Paint.Style.STROKE
            strokeWidth = dp(3)
        }

    override fun onDraw(canvas: Canvas) = fingers.forEach { canvas.drawCircle(it.x, it.y, dp(32), ring) }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        parent.requestDisallowInterceptTouchEvent(true)
        requestUnbufferedDispatch(event)
        val isOver = event.actionMasked == MotionEvent.ACTION_UP || event.actionMasked == MotionEvent.ACTION_CANCEL
        val lifted = event.actionIndex.takeIf { event.actionMasked == MotionEvent.ACTION_POINTER_UP }
        fingers = (0 until event.pointerCount).filter { !isOver && it != lifted }.map { PointF(event.getX(it), event.getY(it)) }
        onTouched(event)
        invalidate()
        return true
    }
}
