package app.tonebrush.share

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.text.TextPaint
import android.text.TextUtils
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.backing.BackingPainter
import app.tonebrush.canvas.GridPainter
import app.tonebrush.canvas.NotePainter
import app.tonebrush.canvas.Viewport
import app.tonebrush.dp
import app.tonebrush.engine.Marks
import app.tonebrush.engine.Point
import app.tonebrush.engine.Region
import app.tonebrush.engine.Setting
import app.tonebrush.engine.extent
import app.tonebrush.engine.isOn
import app.tonebrush.engine.refusal
import app.tonebrush.engine.toRange
import app.tonebrush.panel.keyOf
import java.io.ByteArrayOutputStream
import kotlin.math.ceil

/** The whole painting as a picture, broken into lines as a page of music is. Made on the main thread, and drawn on any. */
class Poster(
    private val screen: Screen,
    private val view: View,
) {
    private val studio = screen.model.studio
    private val state = screen.model.state
    private val rows = screen.model.rows
    private val title = screen.nameOf(state.title)
    private val subtitle = screen.text(R.string.card_detail, screen.keyOf(state), screen.text(R.string.tempo_value, state.bpm))
    private val viewport = Viewport(view.resources.displayMetrics.density).apply { rows = state.rows.toRange() }
    private val grid = GridPainter(view, viewport, screen.inks)
    private val notes = NotePainter(view, viewport, screen.inks, isLive = false)
    private val backing = BackingPainter(view, viewport, studio)

    fun toPng(): ByteArray {
        val bitmap = draw(studio.extent() ?: throw refusal(screen.text(R.string.painting_empty)))
        val png = ByteArrayOutputStream()
        bitmap.compress(Bitmap.CompressFormat.PNG, 0, png)
        bitmap.recycle()
        return png.toByteArray()
    }

    private fun draw(whole: Region): Bitmap {
        val bars = maxOf(ceil(whole.to.beat / state.barBeats), 1.0)
        val lineBars = minOf(ceil(maxOf(LINE_BEATS / state.barBeats, bars / MOST_LINES)), bars)
        val lines = ceil(bars / lineBars).toInt()
        val (low, high) = whole.from.row - 1.5 to whole.to.row + 1.5
        val lineHeight = view.dp(RULER_DP) + minOf(view.dp(ROW_DP) * (high - low).toFloat(), view.dp(TALLEST_DP))

        val scale = WIDTH_PIXELS / view.dp(WIDTH_DP)
        val height = view.dp(HEAD_DP + MARGIN_DP) + lines * lineHeight
        val bitmap = Bitmap.createBitmap(WIDTH_PIXELS, (height * scale).toInt(), Bitmap.Config.ARGB_8888)
        val canvas = Canvas(bitmap).apply { drawColor(view.context.getColor(R.color.canvas)) }
        canvas.scale(scale, scale)
        drawHead(canvas)

        viewport.area.set(view.dp(LABELS_DP), view.dp(RULER_DP), view.dp(WIDTH_DP - MARGIN_DP), lineHeight)
        canvas.translate(0f, view.dp(HEAD_DP))
        for (line in 0 until lines) {
            viewport.frame(Region(Point(line * lineBars * state.barBeats, low), Point((line + 1) * lineBars * state.barBeats, high)))
            drawLine(canvas)
            canvas.translate(0f, lineHeight)
        }
        return bitmap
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

    private fun drawLine(canvas: Canvas) {
        val area = viewport.area
        val marks = Marks()
        marks.fetch(studio, viewport.leftBeat, viewport.beatAt(area.right), viewport.rowAt(area.bottom), viewport.rowAt(area.top))
        canvas.save()
        canvas.clipRect(0f, 0f, area.right, area.bottom)
        grid.drawUnder(canvas, state, rows)
        backing.draw(canvas, state, hasHandles = false)
        notes.draw(canvas, marks, viewport.leftBeat, state.isOn(Setting.PATTERNS))
        grid.drawLabels(canvas, state, rows, namesDrums = false)
        canvas.restore()
    }

    private companion object {
        const val WIDTH_PIXELS = 1_920
        const val WIDTH_DP = 1_200
        const val MARGIN_DP = 32
        const val LABELS_DP = 56
        const val HEAD_DP = 84
        const val RULER_DP = 44
        const val ROW_DP = 18
        const val TALLEST_DP = 460

        /** A line holds at least this many beats, and a picture at most this many lines. */
        const val LINE_BEATS = 32.0
        const val MOST_LINES = 6
    }
}
