package app.tonebrush.sounds

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.graphics.PointF
import android.util.AttributeSet
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.SamplerPicture
import app.tonebrush.engine.SamplerSettings
import java.text.DecimalFormat

/** A recording's waveform with its trim, its loop and its envelope. The handles of one of those can be dragged. */
class SampleView(
    context: Context,
    attributes: AttributeSet?,
) : HandlesView(context, attributes, movesAcross = true) {
    private val line = Path()
    private val pen = Paint(Paint.ANTI_ALIAS_FLAG).apply { strokeWidth = dp(2) }
    private val numbers = DecimalFormat("0.##")
    private var picture: SamplerPicture? = null
    private var shown = emptyList<SampleHandle>()

    fun show(
        picture: SamplerPicture,
        shown: List<SampleHandle>,
        color: Int,
    ) {
        this.picture = picture
        this.shown = shown
        showHandles(shown.map { placeOf(it, picture) }, color)
    }

    override fun handleAt(
        place: PointF,
        isDown: Boolean,
    ) = if (isDown) nearestHandle(place) else current

    override fun describe(): String {
        val settings = picture?.settings ?: return ""
        return words(shown[current], settings)
    }

    override fun onDraw(canvas: Canvas) {
        val picture = picture ?: return
        val settings = picture.settings
        val across = { time: Double -> x((time / picture.seconds).toFloat()) }
        val text = context.getColor(R.color.text)
        val isEnvelope = SampleHandle.ATTACK in shown

        val (loopFrom, loopTo) = LOOP.map { across(it.timeIn(settings)) }
        if (settings.isLooped) canvas.drawRect(loopFrom, area.top, loopTo, area.bottom, faint(ink.color))
        val column = area.width() / picture.peaks.size
        picture.peaks.forEachIndexed { index, peak ->
            val left = area.left + index * column
            val reach = maxOf(peak * area.height() / 2, dp(1) / 2)
            val isPlayed = left + column / 2 in across(settings.from)..across(settings.to)
            val paint = if (isPlayed) solid(ink.color).apply { if (isEnvelope) alpha = BEHIND_OPACITY } else faint(text)
            canvas.drawRect(left, area.centerY() - reach, left + column, area.centerY() + reach, paint)
        }

        line.rewind()
        line.moveTo(across(settings.from), area.bottom)
        ENVELOPE.map { placeOf(it, picture) }.forEach { line.lineTo(x(it.x), y(it.y)) }
        line.lineTo(across(settings.to), area.bottom)
        canvas.drawPath(line, (if (isEnvelope) solid(text) else faint(text)).apply { style = Paint.Style.STROKE })

        handles.forEachIndexed { index, place ->
            if (!isEnvelope) canvas.drawLine(x(place.x), area.top, x(place.x), area.bottom, solid(text))
            canvas.drawCircle(x(place.x), y(place.y), dp(if (isFocused && index == current) 12 else 9), solid(text))
            canvas.drawCircle(x(place.x), y(place.y), dp(6), ink)
        }
        canvas.drawText(words(shown[current], settings), width / 2f, height - dp(5), label)
    }

    private fun solid(color: Int) =
        pen.also {
            it.color = color
            it.style = Paint.Style.FILL
        }

    private fun faint(color: Int) = solid(color).apply { alpha = FAINT_OPACITY }

    private fun placeOf(
        handle: SampleHandle,
        picture: SamplerPicture,
    ) = PointF((handle.timeIn(picture.settings) / picture.seconds).toFloat(), handle.heightIn(picture.settings).toFloat())

    private fun words(
        handle: SampleHandle,
        settings: SamplerSettings,
    ): String {
        val seconds =
            when (handle) {
                SampleHandle.ATTACK -> settings.envelope.attack
                SampleHandle.DECAY -> settings.envelope.decay
                SampleHandle.RELEASE -> settings.envelope.release
                else -> handle.timeIn(settings)
            }
        return context.getString(handle.label, numbers.format(seconds), 100 * settings.envelope.sustain)
    }

    companion object {
        private const val FAINT_OPACITY = 60
        private const val BEHIND_OPACITY = 110
        val LOOP = listOf(SampleHandle.LOOP_START, SampleHandle.LOOP_END)
        val ENVELOPE = listOf(SampleHandle.ATTACK, SampleHandle.DECAY, SampleHandle.RELEASE)
    }
}
