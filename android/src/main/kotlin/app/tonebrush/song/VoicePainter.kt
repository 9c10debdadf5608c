package app.tonebrush.song

import android.graphics.Canvas
import android.graphics.Paint
import android.view.View
import app.tonebrush.Screen
import app.tonebrush.canvas.Viewport
import app.tonebrush.dp
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Point
import app.tonebrush.engine.State
import kotlin.math.abs

/** Draws a voice as ink while it sings. The ink is no part of the piece, and goes when the microphone stops. */
class VoicePainter(
    view: View,
    private val viewport: Viewport,
    private val screen: Screen,
) {
    private val points = mutableListOf<Point?>()
    private val paint =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            strokeWidth = view.dp(WIDTH_DP)
            strokeCap = Paint.Cap.ROUND
        }

    /** Takes up what has been sung since the last frame. Returns where the voice is, if it has held a pitch just now. */
    fun follow(state: State): Point? {
        if (!state.isSinging) return null.also { points.clear() }
        points += screen.model.studio.sungInk(points.size)
        val latest = points.takeLast(STEADY_POINTS).filterNotNull()
        return latest.lastOrNull()?.takeIf { last -> latest.size == STEADY_POINTS && latest.all { areJoined(it, last) } }
    }

    fun draw(
        canvas: Canvas,
        state: State,
    ) {
        if (!state.isSinging) return
        paint.color = screen.inks.colorOf(state.parts[state.brushPart].ink)
        canvas.save()
        canvas.clipRect(viewport.area)
        for (place in points.lastIndex downTo 1) {
            val to = points[place] ?: continue
            if (viewport.x(to.beat) < viewport.area.left) break
            val from = points[place - 1]?.takeIf { areJoined(it, to) } ?: continue
            canvas.drawLine(viewport.x(from.beat), viewport.y(from.row), viewport.x(to.beat), viewport.y(to.row), paint)
        }
        canvas.restore()
    }

    private fun areJoined(
        one: Point,
        other: Point,
    ) = abs(one.row - other.row) < LEAP_ROWS

    private companion object {
        const val WIDTH_DP = 8
        const val LEAP_ROWS = 2
        const val STEADY_POINTS = 4
    }
}

val State.isSinging get() = microphone?.purpose == MicrophoneUse.TUNE
