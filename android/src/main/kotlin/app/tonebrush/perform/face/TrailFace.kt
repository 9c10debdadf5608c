package app.tonebrush.perform.face

import android.graphics.Canvas
import android.graphics.RectF
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.fill
import app.tonebrush.dp
import app.tonebrush.engine.Marks
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Rows
import app.tonebrush.engine.Setting
import app.tonebrush.engine.isOn
import app.tonebrush.labelPaint
import app.tonebrush.look.Ink
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.max
import kotlin.math.min

/** What a player has played, drifting off to the left on the scale's rows. */
class TrailFace(
    screen: Screen,
    playerId: Int,
) : FaceView(screen, playerId) {
    private val marks = Marks()
    private val stroke = RectF()
    private val label = labelPaint()
    private val line = fill(R.color.bar_line)

    /** The rows of the scene. */
    private var rows = Rows(0f, 1f)

    /** The rows in sight: those, and any more that have been played on. */
    private var lowRow = 0f
    private var highRow = 1f
    private val rowHeight get() = height / (highRow - lowRow + 1)

    override fun show(
        newPlayer: PlayerView,
        newInk: Ink,
        rows: Rows,
        isPaused: Boolean,
    ) {
        super.show(newPlayer, newInk, rows, isPaused)
        if (rows == this.rows) return
        this.rows = rows
        lowRow = rows.low
        highRow = rows.high
        invalidate()
    }

    override fun fetch(): Boolean {
        marks.fetchTrail(model.studio, playerId)
        return marks.count > 0
    }

    override fun heightAt(y: Float) = (yOf(rows.low) - y).toDouble() / (yOf(rows.low) - yOf(rows.high))

    override fun onDraw(canvas: Canvas) {
        val areDrums = (player ?: return).compass == null
        for (mark in 0 until marks.count) {
            // Rows must not move under a finger.
            if (marks.isSounding(mark) && hasMeter) {
                lowRow = min(lowRow, marks.row(mark))
                highRow = max(highRow, marks.row(mark))
            }
        }

        val left = if (areDrums) resources.getDimension(R.dimen.drum_labels_width) else dp(40)
        val now = left + NOW * (width - left)
        drawRows(canvas, areDrums)
        canvas.drawRect(now, 0f, now + dp(1), height.toFloat(), line)
        canvas.save()
        canvas.clipRect(left, 0f, width.toFloat(), height.toFloat())
        for (mark in 0 until marks.count) drawMark(canvas, mark, now, (now - left) / SECONDS)
        canvas.restore()
    }

    private fun drawRows(
        canvas: Canvas,
        areDrums: Boolean,
    ) {
        val rows = if (areDrums) model.legend.stageRows else model.rows
        val hasRoom = rowHeight > label.textSize
        for (row in ceil(lowRow - 0.4f).toInt()..floor(highRow + 0.4f).toInt()) {
            val y = yOf(row.toFloat())
            val isTonic = row % rows.perOctave == 0
            if (row % 2 == 0) canvas.drawRoundRect(0f, y - rowHeight / 2, width.toFloat(), y + rowHeight / 2, dp(8), dp(8), raised)
            val name = if (areDrums) screen.inks.drumNames.getOrNull(row - rows.home.low.toInt()) else rows.labels.getOrNull(row)
            if (name != null && (hasRoom || isTonic)) canvas.drawText(name, dp(10), y - (label.ascent() + label.descent()) / 2, label)
        }
    }

    private fun drawMark(
        canvas: Canvas,
        mark: Int,
        now: Float,
        pixelsPerSecond: Float,
    ) {
        val ink = screen.inks[marks.instrument(mark)]
        val radius = min(rowHeight / 2, dp(15)).coerceAtLeast(dp(4)) * (0.25f + 0.75f * marks.loudness(mark))
        val start = now + marks.start(mark) * pixelsPerSecond
        val end = min(start + marks.length(mark) * pixelsPerSecond, now)
        val y = yOf(marks.row(mark))

        brush.color = ink.color
        if (marks.isSounding(mark)) {
            brush.alpha = GLOW_ALPHA
            canvas.drawCircle(end, y, 2.2f * radius, brush)
            brush.color = ink.color
        }
        // Long notes end short of each other, and the pieces of a slide run together.
        val overhang = (radius - (end - start) / 2).coerceAtLeast(-dp(1))
        stroke.set(start - overhang, y - radius, end + overhang, y + radius)
        canvas.drawRoundRect(stroke, radius, radius, brush)
        val pattern = ink.pattern?.takeIf { model.state.isOn(Setting.PATTERNS) }
        pattern?.let { canvas.drawRoundRect(stroke, radius, radius, it) }
    }

    private fun yOf(row: Float) = height - (row - lowRow + 0.5f) * rowHeight

    private companion object {
        /** How far back the view reaches, and how far across it the present moment lies. */
        const val SECONDS = 8f
        const val NOW = 0.85f
        const val GLOW_ALPHA = 70
    }
}
