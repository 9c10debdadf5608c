package app.tonebrush.canvas

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.util.TypedValue
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.RowLegend
import app.tonebrush.engine.Span
import app.tonebrush.engine.State
import app.tonebrush.engine.cellsPerBeat
import app.tonebrush.look.Inks
import kotlin.math.ceil
import kotlin.math.floor

/** Draws all but the notes: rows and bars under them; labels, ruler and playhead over them. */
class GridPainter(
    private val view: View,
    private val viewport: Viewport,
    private val inks: Inks,
) {
    private val area = viewport.area
    private val paper = fill(R.color.canvas)
    private val tonic = fill(R.color.tonic_row)
    private val gridLine = fill(R.color.grid_line)
    private val cellLine = fill(R.color.grid_line).apply { alpha = FAINT_ALPHA }
    private val loopWash = fill(R.color.accent).apply { alpha = WASH_ALPHA }
    private val barLine = fill(R.color.bar_line)
    private val playhead = fill(R.color.accent)
    private val label = lettering(R.color.quiet_text, Paint.Align.RIGHT, Typeface.DEFAULT)
    private val tonicLabel = lettering(R.color.text, Paint.Align.RIGHT, Typeface.DEFAULT_BOLD)
    private val barNumber = lettering(R.color.quiet_text, Paint.Align.LEFT, Typeface.DEFAULT)
    private val hairline = view.dp(1)
    private val digits = CharArray(Int.MAX_VALUE.toString().length)

    fun drawUnder(
        canvas: Canvas,
        state: State,
        rows: RowLegend,
    ) {
        canvas.drawRect(0f, 0f, area.right, area.bottom, paper)
        forEachRow { row, y ->
            val top = y - viewport.rowHeight / 2
            if (rows.isTonic(row)) canvas.drawRect(area.left, top, area.right, top + viewport.rowHeight, tonic)
            canvas.drawRect(area.left, top, area.right, top + hairline, gridLine)
        }

        val countBeats = state.barBeats / state.metre.count
        val cell = 1.0 / state.cellsPerBeat
        val finest = if (cell * viewport.beatWidth >= view.dp(CELL_LINES_FROM_DP)) minOf(cell, countBeats) else countBeats
        if (finest * viewport.beatWidth >= view.dp(CLOSEST_LINES_DP)) {
            forEachMultiple(finest) { _, x -> canvas.drawRect(x, area.top, x + hairline, area.bottom, cellLine) }
        }
        if (countBeats * viewport.beatWidth >= view.dp(CLOSEST_LINES_DP)) {
            forEachMultiple(countBeats) { _, x -> canvas.drawRect(x, area.top, x + hairline, area.bottom, gridLine) }
        }
        forEachMultiple(state.barBeats * barsApart(state, CLOSEST_LINES_DP)) { _, x ->
            canvas.drawRect(x, area.top, x + hairline, area.bottom, barLine)
        }
    }

    fun drawLabels(
        canvas: Canvas,
        state: State,
        rows: RowLegend,
        namesDrums: Boolean,
    ) {
        drawRowLabels(canvas, rows, namesDrums)

        canvas.drawRect(0f, 0f, area.right, area.top, paper)
        val bars = barsApart(state, CLOSEST_NUMBERS_DP)
        forEachMultiple(state.barBeats * bars) { count, x ->
            canvas.drawRect(x, area.top - view.dp(8), x + hairline, area.top, barLine)
            drawNumber(canvas, count * bars + 1, x + view.dp(7), area.top - view.dp(8))
        }
    }

    fun drawLoop(
        canvas: Canvas,
        span: Span,
    ) {
        val left = maxOf(viewport.x(span.start), area.left)
        val right = minOf(viewport.x(span.end), area.right + view.dp(8))
        if (right <= left) return
        canvas.drawRoundRect(left, view.dp(6), right, area.top, view.dp(6), view.dp(6), loopWash)
        canvas.drawRect(left, area.top - view.dp(3), right, area.top, playhead)
        if (viewport.x(span.start) >= area.left) canvas.drawRect(left, view.dp(10), left + view.dp(3), area.top, playhead)
        canvas.drawRect(right - view.dp(3), view.dp(10), right, area.top, playhead)
    }

    fun drawPlayhead(
        canvas: Canvas,
        beat: Double,
    ) {
        val x = viewport.x(beat)
        if (x >= area.left - hairline) {
            val knob = area.top - view.dp(26)
            canvas.drawRect(x - hairline, knob, x + hairline, area.bottom, playhead)
            canvas.drawCircle(x, knob, view.dp(7), playhead)
        }
    }

    private fun drawRowLabels(
        canvas: Canvas,
        rows: RowLegend,
        namesDrums: Boolean,
    ) {
        canvas.drawRect(0f, 0f, area.left, area.bottom, paper)
        val hasRoomForAll = viewport.rowHeight >= label.textSize * 1.1f
        forEachRow { row, y ->
            if (rows.isTonic(row)) canvas.drawRect(0f, y - viewport.rowHeight / 2, area.left, y + viewport.rowHeight / 2, tonic)
            val text = if (namesDrums) inks.drumNames.getOrNull(row - rows.home.low.toInt()) else rows.labels.getOrNull(row)
            if (text != null && (hasRoomForAll || rows.isTonic(row))) {
                val lettering = if (rows.isTonic(row) && !namesDrums) tonicLabel else label
                canvas.drawText(text, area.left - view.dp(if (namesDrums) 8 else 12), y - (label.ascent() + label.descent()) / 2, lettering)
            }
        }
    }

    /** Makes no string, so that a frame makes no garbage. */
    private fun drawNumber(
        canvas: Canvas,
        number: Int,
        x: Float,
        y: Float,
    ) {
        var first = digits.size
        var rest = number
        while (rest > 0) {
            digits[--first] = '0' + rest % 10
            rest /= 10
        }
        canvas.drawText(digits, first, digits.size - first, x, y, barNumber)
    }

    /** The fewest bars, a power of two, that span [dp] at the present zoom. */
    private fun barsApart(
        state: State,
        dp: Int,
    ): Int {
        var bars = 1
        while (bars * state.barBeats * viewport.beatWidth < view.dp(dp)) bars *= 2
        return bars
    }

    private fun RowLegend.isTonic(row: Int) = row % perOctave == 0

    private inline fun forEachRow(draw: (row: Int, y: Float) -> Unit) {
        val lowest = maxOf(floor(viewport.rowAt(area.bottom)).toInt(), viewport.rows.first)
        val highest = minOf(ceil(viewport.rowAt(area.top)).toInt(), viewport.rows.last)
        for (row in lowest..highest) draw(row, viewport.y(row.toDouble()))
    }

    private inline fun forEachMultiple(
        beats: Double,
        draw: (count: Int, x: Float) -> Unit,
    ) {
        for (count in ceil(viewport.leftBeat / beats).toInt()..floor(viewport.beatAt(area.right) / beats).toInt()) {
            draw(count, viewport.x(count * beats))
        }
    }

    private fun fill(color: Int) = Paint(Paint.ANTI_ALIAS_FLAG).also { it.color = view.context.getColor(color) }

    private fun lettering(
        color: Int,
        align: Paint.Align,
        face: Typeface,
    ) = fill(color).apply {
        textAlign = align
        typeface = face
        // The labels' column has a fixed width, so they follow the system's font size only so far.
        textSize = minOf(TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_SP, 12f, view.resources.displayMetrics), view.dp(14))
    }

    private companion object {
        const val CELL_LINES_FROM_DP = 14
        const val FAINT_ALPHA = 110
        const val WASH_ALPHA = 40
        const val CLOSEST_LINES_DP = 12
        const val CLOSEST_NUMBERS_DP = 48
    }
}
