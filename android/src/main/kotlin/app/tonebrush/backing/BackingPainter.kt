package app.tonebrush.backing

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.RectF
import android.view.View
import app.tonebrush.R
import app.tonebrush.canvas.Viewport
import app.tonebrush.dp
import app.tonebrush.engine.Backing
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import java.nio.ByteBuffer

/** Draws the spectrogram of the recording under the notes. Rust paints it anew only when the view or the piece has changed. */
class BackingPainter(
    private val view: View,
    private val viewport: Viewport,
    private val studio: Studio,
) {
    private val ink = Paint(Paint.FILTER_BITMAP_FLAG).apply { color = view.context.getColor(R.color.backing) }
    private val edge = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = ink.color }
    private val handle = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = view.context.getColor(R.color.accent) }
    private var bitmap: Bitmap? = null
    private var pixels = ByteBuffer.allocateDirect(0)

    /** What the bitmap shows. */
    private var paintedState: State? = null
    private var paintedMoves = -1L
    private val paintedArea = RectF()

    /** With [hasHandles], its ends show that they can be dragged. */
    fun draw(
        canvas: Canvas,
        state: State,
        hasHandles: Boolean,
    ) {
        val backing = state.backing ?: return
        if (backing.hasPicture) {
            ink.alpha = if (backing.isHeard) HEARD_ALPHA else MUTED_ALPHA
            canvas.drawBitmap(picture(state), null, viewport.area, ink)
        }
        drawEnds(canvas, backing, hasHandles)
    }

    private fun picture(state: State): Bitmap {
        val area = viewport.area
        // A multiple of four, so that the bitmap's lines are not padded.
        val width = (area.width() / view.dp(PIXEL_DP) / 4).toInt().coerceIn(1, MOST_PIXELS / 4) * 4
        val height = (area.height() / view.dp(PIXEL_DP)).toInt().coerceIn(1, MOST_PIXELS)
        val old = bitmap?.takeIf { it.width == width && it.height == height }
        if (old != null && state === paintedState && viewport.moves == paintedMoves && area == paintedArea) return old

        if (old == null) pixels = ByteBuffer.allocateDirect(width * height)
        studio.drawBacking(
            pixels,
            width,
            viewport.leftBeat,
            viewport.beatAt(area.right),
            viewport.rowAt(area.bottom),
            viewport.rowAt(area.top),
        )
        paintedState = state
        paintedMoves = viewport.moves
        paintedArea.set(area)
        return (old ?: Bitmap.createBitmap(width, height, Bitmap.Config.ALPHA_8)).also {
            it.copyPixelsFromBuffer(pixels.rewind())
            bitmap = it
        }
    }

    private fun drawEnds(
        canvas: Canvas,
        backing: Backing,
        hasHandles: Boolean,
    ) {
        val area = viewport.area
        val left = viewport.x(backing.span.start)
        val right = viewport.x(backing.span.end)
        if (right < area.left) return
        canvas.drawRect(maxOf(left, area.left), area.top, minOf(right, area.right), area.top + view.dp(3), edge)
        if (hasHandles) {
            drawHandle(canvas, left)
            drawHandle(canvas, right)
        }
    }

    private fun drawHandle(
        canvas: Canvas,
        x: Float,
    ) {
        val middle = viewport.clearArea.centerY()
        canvas.drawRect(x - view.dp(1), viewport.area.top, x + view.dp(1), viewport.area.bottom, handle)
        canvas.drawRoundRect(x - view.dp(7), middle - view.dp(24), x + view.dp(7), middle + view.dp(24), view.dp(7), view.dp(7), handle)
    }

    private companion object {
        const val PIXEL_DP = 2
        const val MOST_PIXELS = 1_024
        const val HEARD_ALPHA = 210
        const val MUTED_ALPHA = 100
    }
}
