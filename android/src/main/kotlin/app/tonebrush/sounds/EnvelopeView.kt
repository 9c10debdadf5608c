package app.tonebrush.sounds

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.graphics.PointF
import android.util.AttributeSet
import app.tonebrush.R
import app.tonebrush.dp
import java.text.DecimalFormat
import kotlin.math.roundToInt

/** The course of a note's level, as corners to drag. The last level runs on to the edge, since it lasts. */
class EnvelopeView(
    context: Context,
    attributes: AttributeSet?,
) : HandlesView(context, attributes, movesAcross = true) {
    private val line = Path()
    private val numbers = DecimalFormat("0.###")
    private var seconds = emptyList<Float>()
    private var ticks = emptyList<Pair<Float, String>>()

    fun show(
        corners: List<List<Float>>,
        labelled: List<List<Float>>,
        color: Int,
    ) {
        seconds = corners.map { it[2] }
        ticks = labelled.map { (across, time) -> across to context.getString(R.string.in_seconds, numbers.format(time)) }
        showHandles(corners.map { (across, up) -> PointF(across, up) }, color)
    }

    override fun handleAt(
        place: PointF,
        isDown: Boolean,
    ) = if (isDown) nearestHandle(place) else current

    override fun describe() =
        context.getString(R.string.spoken_corner, current + 1, numbers.format(seconds[current]), (100 * handles[current].y).roundToInt())

    override fun onDraw(canvas: Canvas) {
        val last = handles.lastOrNull() ?: return
        for ((across, words) in ticks) {
            canvas.drawRect(x(across), area.top, x(across) + dp(1), area.bottom, quiet)
            canvas.drawText(words, x(across), height - dp(5), label)
        }

        line.rewind()
        line.moveTo(area.left, area.bottom)
        handles.forEach { line.lineTo(x(it.x), y(it.y)) }
        line.lineTo(area.right, y(last.y))
        canvas.drawPath(line, ink.apply { style = Paint.Style.STROKE })
        line.lineTo(area.right, area.bottom)
        ink.style = Paint.Style.FILL
        canvas.drawPath(line, ink.apply { alpha = FILL_OPACITY })
        ink.alpha = OPAQUE

        handles.forEachIndexed { corner, place ->
            if (isFocused && corner == current) canvas.drawCircle(x(place.x), y(place.y), dp(11), label)
            canvas.drawCircle(x(place.x), y(place.y), dp(8), ink)
        }
    }

    private companion object {
        const val FILL_OPACITY = 50
        const val OPAQUE = 255
    }
}
