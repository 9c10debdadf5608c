package app.tonebrush.sounds

import android.content.Context
import android.graphics.Canvas
import android.graphics.PointF
import android.util.AttributeSet
import app.tonebrush.R
import app.tonebrush.dp
import kotlin.math.roundToInt

/** A bar for each harmonic. A finger sets every bar that it passes over. */
class BarsView(
    context: Context,
    attributes: AttributeSet?,
) : HandlesView(context, attributes, movesAcross = false) {
    fun show(
        heights: List<Float>,
        color: Int,
    ) = showHandles(heights.mapIndexed { bar, height -> PointF((bar + 0.5f) / heights.size, height) }, color)

    override fun handleAt(
        place: PointF,
        isDown: Boolean,
    ) = (place.x * handles.size).toInt().coerceIn(handles.indices)

    override fun describe() = context.getString(R.string.spoken_bar, current + 1, (100 * handles[current].y).roundToInt())

    override fun onDraw(canvas: Canvas) {
        val half = area.width() / maxOf(handles.size, 1) / 2 - dp(2)
        handles.forEachIndexed { bar, top ->
            val middle = x(top.x)
            val isCurrent = isFocused && bar == current
            canvas.drawRoundRect(middle - half, area.top, middle + half, area.bottom, dp(4), dp(4), quiet)
            canvas.drawRoundRect(middle - half, minOf(y(top.y), area.bottom - dp(2)), middle + half, area.bottom, dp(4), dp(4), ink)
            if (isCurrent) canvas.drawCircle(middle, dp(6), dp(3), label)
            if (bar == 0 || bar % 4 == 3) canvas.drawText("${bar + 1}", middle, height - dp(7), label)
        }
    }
}
