package app.tonebrush.look

import android.content.Context
import android.graphics.Canvas
import android.graphics.ColorFilter
import android.graphics.Paint
import android.graphics.PixelFormat
import android.graphics.drawable.Drawable
import app.tonebrush.R

/** A dab of an instrument's ink. It wears a ring while its view is selected. */
class Swatch(
    context: Context,
    private val ink: Look,
    private val size: Int,
) : Drawable() {
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = ink.color }
    private val ring =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.text)
            style = Paint.Style.STROKE
            strokeWidth = 2 * context.resources.displayMetrics.density
        }

    var showsPattern = false
        set(value) {
            if (field != value) invalidateSelf()
            field = value
        }

    override fun draw(canvas: Canvas) {
        val (x, y) = bounds.exactCenterX() to bounds.exactCenterY()
        canvas.drawCircle(x, y, size * DAB_RADIUS, fill)
        if (showsPattern) ink.pattern?.let { canvas.drawCircle(x, y, size * DAB_RADIUS, it) }
        if (android.R.attr.state_selected in state) canvas.drawCircle(x, y, (size - ring.strokeWidth) / 2, ring)
    }

    override fun isStateful() = true

    override fun onStateChange(state: IntArray) = true.also { invalidateSelf() }

    override fun getIntrinsicWidth() = size

    override fun getIntrinsicHeight() = size

    override fun setAlpha(alpha: Int) {
        fill.alpha = alpha
    }

    override fun setColorFilter(filter: ColorFilter?) {
        fill.colorFilter = filter
    }

    @Deprecated("Android no longer asks, but a Drawable must answer")
    override fun getOpacity() = PixelFormat.TRANSLUCENT

    private companion object {
        const val DAB_RADIUS = 0.375f
    }
}
