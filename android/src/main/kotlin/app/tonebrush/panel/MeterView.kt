package app.tonebrush.panel

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.util.AttributeSet
import android.view.View
import app.tonebrush.R
import kotlin.math.log10

/** A peak meter, in decibels from left to right. It rises at once and falls slowly, and is red where the limiter has to step in. */
class MeterView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    private val paint = Paint(Paint.ANTI_ALIAS_FLAG)

    /** How far it is lit, from 0 to 1. */
    var share = 0f
        private set
    var color = context.getColor(R.color.green)

    /** Takes the next [peak], of which 1 is full scale. */
    fun take(peak: Float) {
        val next = maxOf(shareOf(20 * log10(peak)), share - FALL).coerceIn(0f, 1f)
        if (next != share) invalidate()
        share = next
    }

    override fun onDraw(canvas: Canvas) {
        drawUpTo(canvas, 1f, context.getColor(R.color.raised))
        drawUpTo(canvas, share, context.getColor(R.color.record))
        drawUpTo(canvas, minOf(share, shareOf(CEILING_DECIBELS)), color)
    }

    private fun drawUpTo(
        canvas: Canvas,
        end: Float,
        fill: Int,
    ) {
        paint.color = fill
        if (end > 0) canvas.drawRoundRect(0f, 0f, end * width, height.toFloat(), height / 2f, height / 2f, paint)
    }

    private fun shareOf(decibels: Float) = (decibels - LOWEST_DECIBELS) / (HIGHEST_DECIBELS - LOWEST_DECIBELS)

    private companion object {
        const val LOWEST_DECIBELS = -48f
        const val CEILING_DECIBELS = -1f
        const val HIGHEST_DECIBELS = 6f

        /** From one peak to the next, which is about 25 dB a second. */
        const val FALL = 0.015f
    }
}
