package app.tonebrush.perform.face

import android.graphics.Canvas
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp

/** The next note of the tune as one large button, over the notes before and after it. All of it can be touched. */
class ButtonFace(
    screen: Screen,
    playerId: Int,
) : FaceView(screen, playerId) {
    override fun onDraw(canvas: Canvas) {
        if (player == null) return
        fetch()
        if (preview.next < 0) return
        val notesHeight = if (height > dp(LEAST_WITH_NOTES_DP)) dp(NOTES_DP) else 0f
        drawButton(canvas, height - notesHeight)
        if (notesHeight > 0) drawNotes(canvas, height - notesHeight)
        drawMeter(canvas)
    }

    /** It swells to fill its halo while it sounds. */
    private fun drawButton(
        canvas: Canvas,
        room: Float,
    ) {
        val (x, y) = clearWidth / 2 to room / 2
        val halo = 0.97f * minOf(x, y)
        brush.color = ink.color
        brush.alpha = FAINT_ALPHA
        canvas.drawCircle(x, y, halo, brush)
        brush.color = ink.color
        canvas.drawCircle(x, y, if (preview.isSounding(preview.next)) halo else 0.78f * halo, brush)
        canvas.drawLabel(nameOf(preview.key(preview.next)), x, y, 0.5f * halo, halo, R.color.canvas)
    }

    /** Each is as high as its pitch, so that the tune's shape can be seen coming. */
    private fun drawNotes(
        canvas: Canvas,
        top: Float,
    ) {
        val places = 0 until preview.count
        val (lowest, highest) = places.minOf(preview::key) to places.maxOf(preview::key)
        val spacing = minOf(clearWidth / preview.count, dp(72))
        for (place in places) {
            val x = clearWidth / 2 + (place - (preview.count - 1) / 2f) * spacing
            val y = top + dp(50) - dp(26) * (preview.key(place) - lowest) / maxOf(highest - lowest, LEAST_SPAN)
            brush.color = ink.color
            if (place < preview.next) brush.alpha = FAINT_ALPHA
            canvas.drawCircle(x, y, minOf(dp(16), 0.42f * spacing), if (place > preview.next) raised else brush)
            val color = if (place == preview.next) R.color.text else R.color.quiet_text
            canvas.drawLabel(nameOf(preview.key(place)), x, top + dp(NOTES_DP - 12), dp(15), spacing, color)
        }
    }

    private companion object {
        const val NOTES_DP = 96
        const val LEAST_WITH_NOTES_DP = 230
        const val FAINT_ALPHA = 70

        /** In semitones. A smaller step is drawn smaller. */
        const val LEAST_SPAN = 5
    }
}
