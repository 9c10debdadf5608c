package app.tonebrush.canvas

import android.graphics.Path
import kotlin.math.ceil
import kotlin.math.hypot

/** The shape of a stroke along a line of corners, of a width that changes, and thinning to [tip] of it at both ends. */
class Ribbon(
    private val taperPixels: Float,
    private val tip: Float,
) {
    val path = Path()

    private var left = 0f
    private var right = 0f

    /** The last corner, with its radius before and after the taper. */
    private var x = Float.NaN
    private var y = 0f
    private var fullRadius = 0f
    private var radius = 0f

    fun begin(
        startX: Float,
        endX: Float,
    ) {
        path.rewind()
        left = startX
        right = endX
        x = Float.NaN
    }

    fun goTo(
        toX: Float,
        toY: Float,
        toRadius: Float,
    ) {
        val fromX = x
        val fromY = y
        val fromRadius = fullRadius
        val isTapered = fromX < left + taperPixels || toX > right - taperPixels
        val steps = if (isTapered && !fromX.isNaN()) ceil((toX - fromX) / taperPixels * 4).toInt().coerceIn(1, MOST_STEPS) else 1
        for (step in 1 until steps) {
            val share = step.toFloat() / steps
            extend(fromX + (toX - fromX) * share, fromY + (toY - fromY) * share, fromRadius + (toRadius - fromRadius) * share)
        }
        extend(toX, toY, toRadius)
    }

    /** A dot, and a band to it. All run clockwise, so that where they overlap they add and do not cancel. */
    private fun extend(
        toX: Float,
        toY: Float,
        toFullRadius: Float,
    ) {
        val inside = (minOf(toX - left, right - toX) / taperPixels).coerceIn(0f, 1f)
        val toRadius = toFullRadius * (tip + (1 - tip) * inside * (2 - inside))
        val length = hypot(toX - x, toY - y)
        if (length > 0) {
            val acrossX = (toY - y) / length
            val acrossY = (x - toX) / length
            path.moveTo(x + acrossX * radius, y + acrossY * radius)
            path.lineTo(toX + acrossX * toRadius, toY + acrossY * toRadius)
            path.lineTo(toX - acrossX * toRadius, toY - acrossY * toRadius)
            path.lineTo(x - acrossX * radius, y - acrossY * radius)
            path.close()
        }
        path.addCircle(toX, toY, toRadius, Path.Direction.CW)
        x = toX
        y = toY
        fullRadius = toFullRadius
        radius = toRadius
    }

    private companion object {
        const val MOST_STEPS = 48
    }
}
