package app.tonebrush.share

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.RectF
import android.graphics.Typeface
import android.text.TextPaint
import android.text.TextUtils
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasPainter
import app.tonebrush.canvas.HAIR
import app.tonebrush.canvas.Viewport
import app.tonebrush.canvas.forEachBar
import app.tonebrush.dp
import app.tonebrush.engine.Point
import app.tonebrush.engine.Region
import app.tonebrush.engine.extent
import app.tonebrush.engine.refusal
import app.tonebrush.engine.toRange
import app.tonebrush.panel.keyOf
import java.io.ByteArrayOutputStream

/** The whole painting as a picture, broken into lines as a page of music is. Made on the main thread, and drawn on any. */
class Poster(
    private val screen: Screen,
    private val view: View,
) {
    private val studio = screen.model.studio
    private val state = screen.model.state
    private val rows = screen.model.rows
    private val title = screen.nameOf(state.title)
    private val timeline = screen.model.timeline
    private val subtitle = screen.text(R.string.card_detail, screen.keyOf(state), screen.tempoName(state.bpm))
    private val hasDrums = state.parts.any { it.noteCount > 0 && !it.isHidden && screen.inks[it.instrument].instrument.isDrums }
    private val viewport = Viewport(view.resources.displayMetrics.density).apply { rows = state.rows.toRange() }
    private val painter = CanvasPainter(view, viewport, screen, isLive = false)

    fun toPng(): ByteArray {
        val bitmap = draw(studio.extent() ?: throw refusal(screen.text(R.string.painting_empty)))
        val png = ByteArrayOutputStream()
        bitmap.compress(Bitmap.CompressFormat.PNG, 0, png)
        bitmap.recycle()
        return png.toByteArray()
    }

    private fun draw(whole: Region): Bitmap {
        val starts = startsOfLines(whole.to.beat)
        val lineBeats = maxOf(starts.zipWithNext { start, end -> end - start }.max(), FEWEST_BEATS)
        val (low, high) = whole.from.row - 1.5 to whole.to.row + 1.5
        // A drawing keeps its shape if rows and beats are in the proportion that they have on a new canvas.
        val rowHeight = maxOf(view.dp(WIDTH_DP - MARGIN_DP - LABELS_DP) / lineBeats.toFloat() * ROW_TO_BEAT, view.dp(THINNEST_ROW_DP))
        val drums = if (hasDrums) state.drumRows.size else 0
        val drumHeight = minOf(view.dp(DRUM_ROW_DP), view.dp(TALLEST_LANE_DP) / maxOf(drums, 1))
        val pitchesHeight = minOf(rowHeight * (high - low).toFloat(), view.dp(TALLEST_PAGE_DP) / maxOf(starts.size - 1, 2))
        val lineHeight = view.dp(RULER_DP) + pitchesHeight + drums * drumHeight

        val scale = WIDTH_PIXELS / view.dp(WIDTH_DP)
        val height = view.dp(HEAD_DP + MARGIN_DP) + (starts.size - 1) * lineHeight
        val bitmap = Bitmap.createBitmap(WIDTH_PIXELS, (height * scale).toInt(), Bitmap.Config.ARGB_8888)
        val canvas = Canvas(bitmap).apply { drawColor(view.context.getColor(R.color.canvas)) }
        canvas.scale(scale, scale)
        drawHead(canvas)

        val line = RectF(view.dp(LABELS_DP), view.dp(RULER_DP), view.dp(WIDTH_DP - MARGIN_DP), lineHeight)
        viewport.divide(line, drums, drumHeight, view.dp(TALLEST_LANE_DP))
        canvas.translate(0f, view.dp(HEAD_DP))
        for ((start, end) in starts.zipWithNext()) {
            viewport.frame(Region(Point(start, low), Point(start + lineBeats, high)))
            canvas.save()
            canvas.clipRect(0f, 0f, if (end == starts.last()) line.right else viewport.x(end), line.bottom)
            painter.draw(canvas, state, rows, timeline)
            canvas.restore()
            canvas.translate(0f, lineHeight)
        }
        return bitmap
    }

    /** The bar line at which each line begins, and then the one at which the last ends, at or after [end]. */
    private fun startsOfLines(end: Double): List<Double> {
        val least = maxOf(LINE_BEATS, end / MOST_LINES)
        val starts = mutableListOf(0.0)
        timeline.forEachBar(0.0, maxOf(end - HAIR, 0.0), closest = 0.0) { _, _, _, barEnd ->
            if (barEnd >= end - HAIR || barEnd - starts.last() >= least - HAIR) starts += barEnd
        }
        return starts
    }

    private fun drawHead(canvas: Canvas) {
        val pen = TextPaint(Paint.ANTI_ALIAS_FLAG)
        pen.color = view.context.getColor(R.color.quiet_text)
        pen.textSize = view.dp(14)
        canvas.drawText(subtitle, view.dp(LABELS_DP), view.dp(HEAD_DP - 4), pen)

        pen.color = view.context.getColor(R.color.text)
        pen.textSize = view.dp(28)
        pen.typeface = Typeface.DEFAULT_BOLD
        val fitting = TextUtils.ellipsize(title, pen, view.dp(WIDTH_DP - LABELS_DP - MARGIN_DP), TextUtils.TruncateAt.END)
        canvas.drawText(fitting.toString(), view.dp(LABELS_DP), view.dp(HEAD_DP - 28), pen)
    }

    private companion object {
        const val WIDTH_PIXELS = 1_920
        const val WIDTH_DP = 1_200
        const val MARGIN_DP = 32
        const val LABELS_DP = 96
        const val HEAD_DP = 84
        const val RULER_DP = 48
        const val ROW_TO_BEAT = 26.5f / 56
        const val THINNEST_ROW_DP = 14
        const val DRUM_ROW_DP = 22
        const val TALLEST_LANE_DP = 200
        const val TALLEST_PAGE_DP = 2_400

        /** A short piece is not blown up beyond this many beats in a line. */
        const val FEWEST_BEATS = 16.0

        /** A line holds at least this many beats, and a picture at most this many lines. */
        const val LINE_BEATS = 32.0
        const val MOST_LINES = 6
    }
}
