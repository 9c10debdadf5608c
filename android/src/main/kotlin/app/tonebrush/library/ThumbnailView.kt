package app.tonebrush.library

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.util.AttributeSet
import android.view.View
import app.tonebrush.dp
import app.tonebrush.engine.Dab
import app.tonebrush.engine.ThumbnailLine
import app.tonebrush.look.Inks

/** The opening of a piece in miniature. */
class ThumbnailView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    private val paint = Paint(Paint.ANTI_ALIAS_FLAG)
    private val pen =
        Paint(paint).apply {
            style = Paint.Style.STROKE
            strokeWidth = dp(3)
            strokeCap = Paint.Cap.ROUND
            strokeJoin = Paint.Join.ROUND
        }
    private val path = Path()
    private var lines = emptyList<Pair<ThumbnailLine, Int>>()
    private var dabs = emptyList<Pair<Dab, Int>>()

    fun show(
        thumbnail: List<Dab>,
        drawings: List<ThumbnailLine>,
        inks: Inks,
    ) {
        dabs = thumbnail.map { it to inks.colorOf(it.ink) }
        lines = drawings.map { it to inks.colorOf(it.ink) }
        invalidate()
    }

    override fun onDraw(canvas: Canvas) {
        val across = width - paddingLeft - paddingRight
        val up = height - paddingTop - paddingBottom
        for ((line, color) in lines) {
            path.rewind()
            for (corner in line.corners.indices step 2) {
                val x = paddingLeft + line.corners[corner] * across
                val y = height - paddingBottom - line.corners[corner + 1] * up
                if (corner == 0) path.moveTo(x, y) else path.lineTo(x, y)
            }
            pen.color = color
            canvas.drawPath(path, pen)
        }

        val radius = dp(if (dabs.size <= FEW) 6 else 3) / 2
        for ((dab, color) in dabs) {
            val left = paddingLeft + dab.left * across
            val right = maxOf(paddingLeft + dab.right * across - dp(1), left + 2 * radius)
            val y = height - paddingBottom - dab.height * up
            paint.color = color
            canvas.drawRoundRect(left, y - radius, right, y + radius, radius, radius, paint)
        }
    }

    private companion object {
        /** So few notes are drawn bolder. */
        const val FEW = 24
    }
}
