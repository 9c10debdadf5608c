package app.tonebrush.sounds

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.util.AttributeSet
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.Portrait
import app.tonebrush.labelPaint

/** The waveform of a note, and beside it the spectrum. */
class PortraitView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    private val ink = Paint(Paint.ANTI_ALIAS_FLAG).apply { strokeJoin = Paint.Join.ROUND }
    private val label = labelPaint()
    private val line = Path()
    private var spectrumLabel = ""

    var color = 0
        set(value) {
            field = value
            invalidate()
        }

    var portrait: Portrait? = null
        set(value) {
            field = value
            spectrumLabel = context.getString(R.string.spectrum_to, (value?.topHz ?: 0.0) / 1000)
            invalidate()
        }

    override fun onDraw(canvas: Canvas) {
        val shown = portrait ?: return
        val margin = dp(12)
        val (top, bottom) = margin to height - margin - label.textSize
        val across = (width - 3 * margin) / 2
        ink.color = color
        ink.strokeWidth = dp(2)

        trace(shown.wave, margin, across) { (top + bottom) / 2 - it * (bottom - top) / 2 }
        canvas.drawPath(line, ink.apply { style = Paint.Style.STROKE })
        canvas.drawText(context.getString(R.string.waveform), margin, height - dp(7), label)

        val left = 2 * margin + across
        trace(shown.spectrum, left, across) { bottom - dp(1) - it * (bottom - top) }
        line.lineTo(left + across, bottom)
        line.lineTo(left, bottom)
        canvas.drawPath(line, ink.apply { style = Paint.Style.FILL })
        canvas.drawText(spectrumLabel, left, height - dp(7), label)
    }

    private fun trace(
        values: List<Float>,
        left: Float,
        across: Float,
        y: (Float) -> Float,
    ) {
        line.rewind()
        line.moveTo(left, y(values.first()))
        values.forEachIndexed { point, value -> line.lineTo(left + across * point / values.lastIndex, y(value)) }
    }
}
