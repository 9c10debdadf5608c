package app.tonebrush.canvas

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.graphics.drawable.Drawable
import android.util.SparseArray
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.LOWEST_DRUM_ROW
import app.tonebrush.engine.Marks
import app.tonebrush.look.Inks
import app.tonebrush.look.drumPicture
import kotlin.math.ceil
import kotlin.math.floor

/** Draws the drum lane: a row for each drum with its picture, a dot in each cell, and the hits. */
class LanePainter(
    private val view: View,
    private val viewport: Viewport,
    private val inks: Inks,
    /** Whether it shows what is selected, sounding and muted. */
    private val isLive: Boolean = true,
) {
    private val lane = viewport.lane
    private val ground = view.fill(R.color.tonic_row)
    private val edge = view.fill(R.color.bar_line)
    private val label = view.lettering(R.color.quiet_text, Paint.Align.LEFT, Typeface.DEFAULT)
    private val usualTextSize = label.textSize
    private val hit = Paint(Paint.ANTI_ALIAS_FLAG)
    private val dot = view.fill(R.color.beat_line)
    private val ring =
        view.fill(R.color.text).apply {
            style = Paint.Style.STROKE
            strokeWidth = view.dp(2)
        }
    private val pictures = SparseArray<Drawable>()

    /** Covers whatever reaches down from the pitches. */
    fun drawGround(canvas: Canvas) = canvas.drawRect(0f, lane.top, lane.right, lane.bottom, ground)

    /** [marks] count their beats from [origin]. [keys] are the drums of the rows, from the lowest up. */
    fun draw(
        canvas: Canvas,
        marks: Marks,
        origin: Double,
        keys: List<Int>,
        cellsPerBeat: Int,
    ) {
        if (lane.isEmpty) return
        canvas.save()
        canvas.clipRect(0f, lane.top, lane.right, lane.bottom)
        drawCells(canvas, keys.size, cellsPerBeat)
        for (mark in 0 until marks.count) {
            if (marks.isHit(mark)) drawHit(canvas, marks, mark, origin)
        }

        canvas.drawRect(0f, lane.top, lane.left, lane.bottom, ground)
        forEachRow(keys.size) { row, y -> drawLabel(canvas, keys[row], y) }
        drawScrollBar(canvas, keys.size)
        canvas.drawRect(0f, lane.top, lane.right, lane.top + view.dp(1), edge)
        canvas.restore()
    }

    private fun drawCells(
        canvas: Canvas,
        rows: Int,
        cellsPerBeat: Int,
    ) {
        if (!isLive || minOf(viewport.beatWidth / cellsPerBeat, viewport.drumRowHeight) < view.dp(CLOSEST_DOTS_DP)) return
        val radius = view.dp(3) / 2
        forEachRow(rows) { _, y ->
            for (cell in floor(viewport.leftBeat * cellsPerBeat).toInt()..ceil(viewport.beatAt(lane.right) * cellsPerBeat).toInt()) {
                val x = viewport.x((cell + 0.5) / cellsPerBeat)
                canvas.drawRect(x - radius, y - radius, x + radius, y + radius, dot)
            }
        }
    }

    /** A hit is a disc in the middle of its cell, as wide as it is loud. */
    private fun drawHit(
        canvas: Canvas,
        marks: Marks,
        mark: Int,
        origin: Double,
    ) {
        val width = marks.length(mark).coerceIn(SHORTEST_HIT_BEATS, LONGEST_HIT_BEATS) * viewport.beatWidth
        val x = viewport.x(origin + marks.start(mark)) + width / 2
        val y = viewport.y(marks.row(mark).toDouble())
        val room = minOf(maxOf(width, view.dp(SMALLEST_HIT_DP)), viewport.drumRowHeight) / 2
        val radius = room * (THINNEST + (1 - THINNEST) * marks.loudness(mark))

        hit.color = inks.colorOf(marks.ink(mark))
        if (isLive && marks.isMuted(mark)) hit.alpha = MUTED_ALPHA
        if (isLive && marks.isSounding(mark)) hit.setShadowLayer(view.dp(GLOW_DP), 0f, 0f, hit.color) else hit.clearShadowLayer()
        canvas.drawCircle(x, y, radius, hit)
        if (isLive && marks.isSelected(mark)) canvas.drawCircle(x, y, radius + view.dp(2), ring)
    }

    /** A name is made smaller until it fits beside the picture, and left out where there is no room for it. */
    private fun drawLabel(
        canvas: Canvas,
        key: Int,
        y: Float,
    ) {
        val side = minOf(viewport.drumRowHeight - view.dp(4), view.dp(if (viewport.isFixed) 36 else 24))
        val hasName = lane.left >= view.dp(NAMES_FROM_DP) && !viewport.isFixed
        val left = if (hasName) view.dp(6) else (lane.left - side) / 2
        pictureOf(key).apply { setBounds(left.toInt(), (y - side / 2).toInt(), (left + side).toInt(), (y + side / 2).toInt()) }.draw(canvas)
        if (!hasName) return

        val name = inks.drumName(key)
        val x = left + side + view.dp(5)
        label.textSize = minOf(usualTextSize, viewport.drumRowHeight - view.dp(2))
        label.textSize *= minOf((lane.left - x - view.dp(3)) / label.measureText(name), 1f)
        canvas.drawText(name, x, label.baselineFor(y), label)
    }

    private fun drawScrollBar(
        canvas: Canvas,
        rows: Int,
    ) {
        val whole = rows * viewport.drumRowHeight
        if (whole <= lane.height() + 1) return
        val hidden = viewport.y(LOWEST_DRUM_ROW - 0.5) - lane.bottom
        val bottom = lane.bottom - hidden / whole * lane.height()
        canvas.drawRect(0f, bottom - lane.height() * lane.height() / whole, view.dp(3), bottom, edge)
    }

    private fun pictureOf(key: Int) =
        pictures[key] ?: checkNotNull(view.context.getDrawable(drumPicture(key))).mutate().also {
            it.setTint(view.context.getColor(R.color.text))
            pictures.put(key, it)
        }

    private inline fun forEachRow(
        rows: Int,
        draw: (row: Int, y: Float) -> Unit,
    ) {
        for (row in 0 until rows) {
            val y = viewport.y(LOWEST_DRUM_ROW + row)
            if (y > lane.top - viewport.drumRowHeight && y < lane.bottom + viewport.drumRowHeight) draw(row, y)
        }
    }

    private companion object {
        const val CLOSEST_DOTS_DP = 13
        const val SHORTEST_HIT_BEATS = 0.25f
        const val LONGEST_HIT_BEATS = 0.5f
        const val SMALLEST_HIT_DP = 6
        const val NAMES_FROM_DP = 80
    }
}
