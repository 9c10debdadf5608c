package app.tonebrush.wind

import android.graphics.Canvas
import android.graphics.Paint
import kotlin.math.abs

/** Gathers lines by colour and brightness, so that the graphics card gets long runs of the same paint. */
class Streaks(
    private val density: Float,
) {
    private val lines = Array(COLORS * SHADES) { FloatArray(4 * PIECES * Swarm.COUNT / COLORS) }
    private val counts = IntArray(lines.size)
    private val pen = Paint(Paint.ANTI_ALIAS_FLAG)

    /** [brightness] runs from 0 to 1. */
    fun add(
        particle: Int,
        brightness: Float,
        fromX: Float,
        fromY: Float,
        toX: Float,
        toY: Float,
    ) {
        val batch = (brightness * SHADES).toInt().coerceIn(0, SHADES - 1) * COLORS + particle % COLORS
        val floats = lines[batch]
        val at = counts[batch]
        floats[at] = fromX
        floats[at + 1] = fromY
        floats[at + 2] = toX
        floats[at + 3] = toY
        counts[batch] = at + 4
    }

    /** Draws what was added, the faintest first, and forgets it. The brightest have a halo. */
    fun draw(
        canvas: Canvas,
        colors: IntArray,
        opacity: Float,
    ) {
        for (batch in lines.indices) {
            val shade = batch / COLORS
            pen.color = colors[batch % COLORS]
            if (shade == SHADES - 1) draw(canvas, batch, HALO_DP, HALO_OPACITY * opacity)
            draw(canvas, batch, WIDTHS_DP[shade], OPACITIES[shade] * opacity)
        }
        counts.fill(0)
    }

    private fun draw(
        canvas: Canvas,
        batch: Int,
        widthDp: Float,
        alpha: Float,
    ) {
        pen.strokeWidth = widthDp * density
        pen.alpha = alpha.toInt()
        // Skia batches circles and single lines with flat ends. Of `drawLines` it would stroke a path for each.
        val ends = lines[batch]
        for (at in 0 until counts[batch] step 4) {
            if (abs(ends[at + 2] - ends[at]) + abs(ends[at + 3] - ends[at + 1]) < pen.strokeWidth) {
                canvas.drawCircle(ends[at], ends[at + 1], pen.strokeWidth / 2, pen)
            } else {
                canvas.drawLine(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], pen)
            }
        }
    }

    companion object {
        /** How many lines a streak may have. */
        const val PIECES = 4
        private const val COLORS = 3
        private const val SHADES = 5
        private val WIDTHS_DP = floatArrayOf(1f, 1.4f, 1.9f, 2.4f, 3f)
        private val OPACITIES = floatArrayOf(36f, 75f, 130f, 200f, 255f)
        private const val HALO_DP = 9f
        private const val HALO_OPACITY = 34f
    }
}
