package app.tonebrush.strap

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.PointF
import android.graphics.RectF
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Marks
import app.tonebrush.engine.Origin
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.engine.has
import app.tonebrush.engine.isOn
import app.tonebrush.engine.playsDrums
import app.tonebrush.labelPaint
import app.tonebrush.look.Inks
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.max
import kotlin.math.min

/** What is being played, drifting off to the left on the scale's rows. It is the touch pad too. */
class StageView(
    context: Context,
    attributes: AttributeSet,
) : View(context, attributes) {
    private val marks = Marks()
    private val stroke = RectF()
    private val label = labelPaint()
    private val brush = Paint(Paint.ANTI_ALIAS_FLAG)
    private val line = Paint().apply { color = context.getColor(R.color.bar_line) }
    private val band = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = context.getColor(R.color.tonic_row) }
    private val ring =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.accent)
            style = Paint.Style.STROKE
            strokeWidth = dp(3)
        }

    private lateinit var model: StudioModel
    private lateinit var inks: Inks
    private var state: StageState? = null
    private var finger: PointF? = null

    /** An empty stage is not drawn again until there is a note to show. */
    private val awaitNote =
        object : Runnable {
            override fun run() {
                if (!isShown || state?.isPaused != false) return
                marks.fetchTrail(model.studio)
                if (marks.count > 0) invalidate() else postOnAnimation(this)
            }
        }

    /** The rows in sight: those of the scene, and any more that other players have used. */
    private var lowRow = 0f
    private var highRow = 1f
    private val rowHeight get() = height / (highRow - lowRow + 1)

    fun attach(
        model: StudioModel,
        inks: Inks,
    ) {
        this.model = model
        this.inks = inks
        model.strap.watch { new ->
            if (new.rows != state?.rows || new.players.size != state?.players?.size) {
                lowRow = new.rows.low
                highRow = new.rows.high
            }
            state = new
            invalidate()
        }
    }

    override fun onDraw(canvas: Canvas) {
        val state = state?.takeIf { it.players.isNotEmpty() } ?: return
        marks.fetchTrail(model.studio)
        for (mark in 0 until marks.count) {
            if (marks.isSounding(mark) && finger == null) {
                lowRow = min(lowRow, marks.row(mark))
                highRow = max(highRow, marks.row(mark))
            }
        }

        val left = resources.getDimension(if (state.playsDrums) R.dimen.drum_labels_width else R.dimen.row_labels_width)
        val now = left + NOW * (width - left)
        drawRows(canvas, state.playsDrums)
        canvas.drawRect(now, 0f, now + dp(1), height.toFloat(), line)
        canvas.save()
        canvas.clipRect(left, 0f, width.toFloat(), height.toFloat())
        for (mark in 0 until marks.count) drawMark(canvas, mark, now, (now - left) / SECONDS)
        canvas.restore()
        finger?.let { canvas.drawCircle(it.x, it.y, dp(26), ring) }
        removeCallbacks(awaitNote)
        if (marks.count > 0) postInvalidateOnAnimation() else postOnAnimation(awaitNote)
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
            if (row % 2 == 0) canvas.drawRoundRect(0f, y - rowHeight / 2, width.toFloat(), y + rowHeight / 2, dp(8), dp(8), band)
            val name = if (areDrums) inks.drumNames.getOrNull(row - rows.home.low.toInt()) else rows.labels.getOrNull(row)
            if (name != null && (hasRoom || isTonic)) canvas.drawText(name, dp(10), y - (label.ascent() + label.descent()) / 2, label)
        }
    }

    private fun drawMark(
        canvas: Canvas,
        mark: Int,
        now: Float,
        pixelsPerSecond: Float,
    ) {
        val ink = inks[marks.instrument(mark)]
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

    override fun onTouchEvent(event: MotionEvent): Boolean {
        val rows = state?.takeIf { it.has(Origin.PAD) }?.rows
        if (rows == null || event.actionMasked == MotionEvent.ACTION_UP || event.actionMasked == MotionEvent.ACTION_CANCEL) {
            lift()
        } else {
            // Otherwise a slide would reach the note only once a frame.
            requestUnbufferedDispatch(event)
            finger = PointF(event.x, event.y)
            invalidate()
            val (bottom, top) = yOf(rows.low) to yOf(rows.high)
            model.studio.touchPad(event.x.toDouble() / width, (bottom - event.y).toDouble() / (bottom - top))
        }
        return rows != null
    }

    /** Ends the finger's note, as when the screen turns or goes out of sight under it. */
    fun lift() {
        if (finger != null) model.studio.leavePad()
        finger = null
        invalidate()
    }

    private companion object {
        /** How far back the view reaches, and how far across it the present moment lies. */
        const val SECONDS = 8f
        const val NOW = 0.85f
        const val GLOW_ALPHA = 70
    }
}
