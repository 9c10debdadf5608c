package app.tonebrush.canvas

import android.graphics.Canvas
import android.graphics.DashPathEffect
import android.graphics.Paint
import android.graphics.Path
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.Label
import app.tonebrush.engine.Marks
import app.tonebrush.engine.Region

/** Draws the lasso, the box around several selected notes, and the keyboard's cursor. */
class SelectionPainter(
    private val view: View,
    private val viewport: Viewport,
) {
    private val path = Path()
    private val handle = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = view.context.getColor(R.color.accent) }
    private val wash = Paint(handle).apply { alpha = WASH_ALPHA }
    private val dashes =
        Paint(handle).apply {
            style = Paint.Style.STROKE
            strokeWidth = view.dp(3) / 2
            pathEffect = DashPathEffect(floatArrayOf(view.dp(6), view.dp(4)), 0f)
        }

    /** The corners of [lasso] count their beats from [origin]. */
    fun drawLasso(
        canvas: Canvas,
        lasso: Marks,
        origin: Double,
    ) {
        if (lasso.count < 2) return
        path.rewind()
        for (corner in 0 until lasso.count) {
            val x = viewport.x(origin + lasso.start(corner))
            val y = viewport.y(lasso.row(corner).toDouble())
            if (corner == 0) path.moveTo(x, y) else path.lineTo(x, y)
        }
        path.close()
        canvas.drawPath(path, wash)
        canvas.drawPath(path, dashes)
    }

    fun drawBox(
        canvas: Canvas,
        box: Region,
    ) {
        // A dashed line costs by its length, even out of sight.
        val left = maxOf(viewport.x(box.from.beat) - view.dp(6), 0f)
        val right = minOf(viewport.x(box.to.beat) + view.dp(HANDLE_GAP_DP), viewport.area.right + view.dp(24))
        val top = viewport.y(box.to.row + 0.5) - view.dp(4)
        val bottom = viewport.y(box.from.row - 0.5) + view.dp(4)
        if (right < left) return
        canvas.drawRoundRect(left, top, right, bottom, view.dp(10), view.dp(10), dashes)
        val middle = (top + bottom) / 2
        canvas.drawRoundRect(
            right - view.dp(5),
            middle - view.dp(16),
            right + view.dp(5),
            middle + view.dp(16),
            view.dp(5),
            view.dp(5),
            handle,
        )
    }

    fun drawCursor(
        canvas: Canvas,
        cursor: Label,
    ) {
        val left = viewport.x(cursor.at.beat)
        val y = viewport.y(cursor.at.row)
        val radius = viewport.rowHeight / 2
        canvas.drawRoundRect(left, y - radius, viewport.x(cursor.at.beat + cursor.length), y + radius, radius, radius, dashes)
    }

    private companion object {
        const val WASH_ALPHA = 28

        /** Half the reach of a finger, which is where the studio looks for the handle. */
        const val HANDLE_GAP_DP = 12
    }
}
