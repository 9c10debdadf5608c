package app.tonebrush.perform

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.util.AttributeSet
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.Studio
import app.tonebrush.engine.Vitals
import app.tonebrush.labelPaint

/** A source's live trace, with a meter for each of its controls under it. */
class VitalsView(
    context: Context,
    attributes: AttributeSet,
) : View(context, attributes) {
    private val vitals = Vitals()
    private val outline = Path()
    private val label = labelPaint()
    private val track = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = context.getColor(R.color.canvas) }
    private val ink =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.blue)
            style = Paint.Style.FILL_AND_STROKE
            strokeWidth = dp(3) / 2
            strokeJoin = Paint.Join.ROUND
        }
    private val meterHeight = label.textSize + dp(12)

    private val redraw = Runnable(::invalidate)

    private var fetch = {}
    private var isPaused = false
    private val traceHeight = dp(TRACE_DP)
    private var meters = emptyList<String>()

    fun attach(
        studio: Studio,
        player: Int,
    ) {
        fetch = { vitals.fetch(studio, player) }
    }

    fun show(
        meterNames: List<String>,
        isPaused: Boolean,
    ) {
        if (isPaused != this.isPaused) invalidate()
        this.isPaused = isPaused

        if (meterNames != meters) requestLayout()
        meters = meterNames
    }

    override fun onMeasure(
        widthSpec: Int,
        heightSpec: Int,
    ) = setMeasuredDimension(MeasureSpec.getSize(widthSpec), (traceHeight + meters.size * meterHeight).toInt())

    override fun onDraw(canvas: Canvas) {
        fetch()
        drawTrace(canvas)
        val left = (meters.maxOfOrNull(label::measureText) ?: 0f) + dp(16)
        meters.forEachIndexed { place, name ->
            val y = traceHeight + (place + 0.5f) * meterHeight
            canvas.drawText(name, 0f, y - (label.ascent() + label.descent()) / 2, label)
            canvas.drawRoundRect(left, y - dp(4), width.toFloat(), y + dp(4), dp(4), dp(4), track)
            val level = vitals.meter(place)
            if (level > 0.01f) canvas.drawRoundRect(left, y - dp(3), left + level * (width - left - 1), y + dp(3), dp(4), dp(4), ink)
        }
        removeCallbacks(redraw)
        // People pause to fit a strap, so its trace goes on, with fewer frames.
        if (isPaused) postDelayed(redraw, PAUSED_FRAME_MILLISECONDS) else postInvalidateOnAnimation()
    }

    /** One shape, along the greatest values and back along the least. */
    private fun drawTrace(canvas: Canvas) {
        val stepWidth = width / (vitals.steps - 1f)
        val middle = traceHeight / 2
        val reach = middle - dp(5)
        outline.rewind()
        outline.moveTo(0f, middle - reach * vitals.least(0))
        for (step in 0 until vitals.steps) outline.lineTo(step * stepWidth, middle - reach * vitals.most(step))
        for (step in vitals.steps - 1 downTo 0) outline.lineTo(step * stepWidth, middle - reach * vitals.least(step))
        canvas.drawPath(outline, ink)
    }

    private companion object {
        const val TRACE_DP = 64
        const val PAUSED_FRAME_MILLISECONDS = 200L
    }
}
