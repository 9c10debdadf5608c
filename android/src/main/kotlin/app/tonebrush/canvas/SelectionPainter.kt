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
import app.tonebrush.engine.isDrumRow

/** Draws the lasso, the box around what is selected, and the keyboard's cursor. */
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

    /** The handles stand where the studio looks for them. Only a box that [hasDrawing] has one on top. */
    fun drawBox(
        canvas: Canvas,
        box: Region,
        hasHandles: Boolean,
        hasDrawing: Boolean,
    ) {
        // A dashed line costs by its length, even out of sight.
        val left = maxOf(viewport.x(box.from.beat) - view.dp(6), 0f)
        val right = minOf(viewport.x(box.to.beat) + view.dp(HANDLE_GAP_DP), viewport.area.right + view.dp(24))
        val top = maxOf(yOnItsSide(box.to.row + 0.5) - view.dp(4), 0f)
        val bottom = yOnItsSide(box.from.row - 0.5) + view.dp(4)
        if (right < left) return
        canvas.drawRoundRect(left, top, right, bottom, view.dp(10), view.dp(10), dashes)
        if (!hasHandles) return

        val spansBoth = isDrumRow(box.from.row) != isDrumRow(box.to.row)
        val row = if (spansBoth) box.to.row else (box.from.row + box.to.row) / 2
        if (yOnItsSide(row) == viewport.y(row)) drawHandle(canvas, right, viewport.y(row), view.dp(5), view.dp(16))
        if (hasDrawing) drawHandle(canvas, viewport.x((box.from.beat + box.to.beat) / 2), top, view.dp(16), view.dp(5))
    }

    fun drawCursor(
        canvas: Canvas,
        cursor: Label,
    ) {
        val left = viewport.x(cursor.at.beat)
        val y = viewport.y(cursor.at.row)
        val radius = (if (isDrumRow(cursor.at.row)) viewport.drumRowHeight else viewport.rowHeight) / 2
        canvas.drawRoundRect(left, y - radius, viewport.x(cursor.at.beat + cursor.length), y + radius, radius, radius, dashes)
    }

    /** A row that is scrolled out of sight does not reach over to the other side. */
    private fun yOnItsSide(row: Double) =
        if (isDrumRow(row)) maxOf(viewport.y(row), viewport.lane.top) else minOf(viewport.y(row), viewport.area.bottom)

    private fun drawHandle(
        canvas: Canvas,
        x: Float,
        y: Float,
        across: Float,
        up: Float,
    ) = canvas.drawRoundRect(x - across, y - up, x + across, y + up, view.dp(5), view.dp(5), handle)

    private companion object {
        const val WASH_ALPHA = 28

        /** Half the reach of a finger, which is where the studio looks for the handle. */
        const val HANDLE_GAP_DP = 12
    }
}
