package app.tonebrush.canvas

import android.content.Context
import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Paint
import android.graphics.RectF
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.State
import app.tonebrush.look.Inks

/** The whole piece in a strip, with a frame around what the canvas shows. A touch takes the canvas there. */
class OverviewView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    private lateinit var model: StudioModel
    private lateinit var inks: Inks
    private var painting: CanvasView? = null

    private val smooth = Paint(Paint.FILTER_BITMAP_FLAG)
    private val accent = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = context.getColor(R.color.accent) }
    private val backing = Paint().apply { color = context.getColor(R.color.backing) }
    private val frame =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.quiet_text)
            style = Paint.Style.STROKE
            strokeWidth = dp(3) / 2
        }
    private val place = RectF()

    /** The notes in miniature, and the piece that they are of. They are drawn in the background, so a frame never looks at them all. */
    private var notes: Bitmap? = null
    private var pictured: State? = null
    private var isFetching = false

    /** The beats that the strip spans. They do not change under a finger. */
    private var beats = 1.0
    private var isHeld = false

    fun attach(
        screen: Screen,
        canvas: CanvasView,
    ) {
        model = screen.model
        inks = screen.inks
        painting = canvas
        model.watch { fetch() }
    }

    /** After this the view makes no call to the studio, which may be closed. */
    fun detach() {
        painting = null
    }

    private fun fetch() {
        val state = model.state
        if (painting == null || isFetching || state.revision == pictured?.revision) return
        isFetching = true
        model.inBackground({ bitmapOf(overviewCells(COLUMNS, LINES)) }) {
            notes = it
            pictured = state
            isFetching = false
            invalidate()
            fetch()
        }
    }

    private fun bitmapOf(cells: ByteArray): Bitmap {
        val colors = IntArray(cells.size) { if (cells[it] > 0) inks.colorOf(cells[it] - 1) else Color.TRANSPARENT }
        return Bitmap.createBitmap(colors, COLUMNS, LINES, Bitmap.Config.ARGB_8888)
    }

    override fun onDraw(canvas: Canvas) {
        val viewport = painting?.viewport ?: return
        val state = model.state
        val lastInSight = viewport.beatAt(viewport.clearArea.right)
        if (!isHeld) beats = maxOf(state.end * ROOM_TO_GROW, lastInSight, 1.0)

        val top = paddingTop.toFloat()
        val bottom = (height - paddingBottom).toFloat()
        place.set(x(0.0), top + dp(3), x(pictured?.end ?: 0.0), bottom - dp(3))
        notes?.let { canvas.drawBitmap(it, null, place, smooth) }
        state.backing?.let { canvas.drawRect(x(it.span.start), top, x(it.span.end), top + dp(2), backing) }
        state.looped?.let { canvas.drawRect(x(it.start), bottom + dp(2), x(it.end), bottom + dp(4), accent) }

        val left = x(viewport.leftBeat)
        canvas.drawRoundRect(left, top, maxOf(x(lastInSight), left + dp(6)), bottom, dp(6), dp(6), frame)
        val playhead = x(model.studio.playhead())
        canvas.drawRect(playhead - dp(1) / 2, top, playhead + dp(1), bottom, accent)
    }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        isHeld = event.actionMasked != MotionEvent.ACTION_UP && event.actionMasked != MotionEvent.ACTION_CANCEL
        val share = (event.x - paddingLeft) / (width - paddingLeft - paddingRight)
        if (isHeld) painting?.lookAt(share.coerceIn(0f, 1f) * beats)
        invalidate()
        return true
    }

    private fun x(beat: Double) = paddingLeft + (beat / beats * (width - paddingLeft - paddingRight)).toFloat()

    private companion object {
        const val COLUMNS = 768
        const val LINES = 15

        /** So that the canvas can be taken past the last note. */
        const val ROOM_TO_GROW = 1.15
    }
}
