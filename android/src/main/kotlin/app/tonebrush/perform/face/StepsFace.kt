package app.tonebrush.perform.face

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.drawable.Drawable
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.look.drawAround
import app.tonebrush.look.drumPicture

/** A player's notes or drums, the lowest at the bottom. One that sounds is filled, and the one that would sound next is outlined. */
class StepsFace(
    screen: Screen,
    playerId: Int,
    private val areDrums: Boolean,
) : FaceView(screen, playerId) {
    private val outline =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            style = Paint.Style.STROKE
            strokeWidth = dp(4)
        }
    private val pictures = mutableMapOf<Int, Drawable?>()
    private val stepHeight get() = height.toFloat() / maxOf(preview.count, 1)

    /** The ends of the range are the middles of the first and the last step. */
    override fun heightAt(y: Float) = (height - y - stepHeight / 2).toDouble() / (height - stepHeight)

    override fun onDraw(canvas: Canvas) {
        if (player == null) return
        fetch()
        repeat(preview.count) { drawStep(canvas, it) }
        drawMeter(canvas)
    }

    private fun drawStep(
        canvas: Canvas,
        step: Int,
    ) {
        val margin = minOf(dp(4), stepHeight / 14)
        val top = height - (step + 1) * stepHeight + margin
        val bottom = height - step * stepHeight - margin
        val radius = minOf(dp(16), stepHeight / 3)
        val isSounding = preview.isSounding(step)
        brush.color = ink.color
        canvas.drawRoundRect(0f, top, clearWidth, bottom, radius, radius, if (isSounding) brush else raised)
        if (step == preview.next && !isSounding) {
            val inset = outline.strokeWidth / 2
            outline.color = ink.color
            canvas.drawRoundRect(inset, top + inset, clearWidth - inset, bottom - inset, radius, radius, outline)
        }

        val (key, middle) = preview.key(step) to (top + bottom) / 2
        val color = if (isSounding) R.color.canvas else R.color.text
        val size = minOf(dp(40), 0.6f * stepHeight)
        if (!areDrums) return canvas.drawLabel(nameOf(key), clearWidth / 2, middle, size, clearWidth, color)
        val picture = pictures.getOrPut(key) { context.getDrawable(drumPicture(key))?.mutate() }
        val pictureRadius = minOf(0.36f * stepHeight, clearWidth / 7, dp(48))
        picture?.apply { setTint(context.getColor(color)) }?.drawAround(canvas, clearWidth * 0.25f, middle, pictureRadius)
        canvas.drawLabel(screen.inks.drumName(key), clearWidth * 0.68f, middle, minOf(size, dp(22)), clearWidth / 2, color)
    }
}
