package app.tonebrush.wind

import android.animation.ValueAnimator
import android.content.Context
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Paint
import android.graphics.RadialGradient
import android.graphics.Shader
import android.os.SystemClock
import android.util.AttributeSet
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import app.tonebrush.engine.Studio
import app.tonebrush.engine.Vanes
import kotlin.math.abs
import kotlin.math.cos
import kotlin.math.min
import kotlin.math.sin

/** The room from behind and above: its floor, a lamp for each speaker, and each player's particles. */
class WindView(
    context: Context,
    attributes: AttributeSet,
) : View(context, attributes) {
    var studio: Studio? = null

    /** Once it is paused and its particles have settled, it is not drawn again. */
    var isPaused = false
        set(value) {
            if (field == value) return
            field = value
            pausedAt = SystemClock.uptimeMillis()
            invalidate()
        }

    private var pausedAt = 0L
    private val vanes = Vanes()
    private val swarms = Array(Vanes.SEATS, ::Swarm)
    private val streaks = Streaks(dp(1))
    private val colors = COLORS.map { ids -> ids.map(context::getColor).toIntArray() }
    private val glows = colors.map { Paint(Paint.ANTI_ALIAS_FLAG).apply { shader = glowOf(it[0]) } }
    private val line = Paint(Paint.ANTI_ALIAS_FLAG).apply { style = Paint.Style.STROKE }
    private val dot = Paint(Paint.ANTI_ALIAS_FLAG)
    private val edgeColor = context.getColor(R.color.bar_line)
    private var drawnAt = 0L

    /** The floor's radius and its middle on the screen, and how far up a height of 1 lies. */
    private val radius get() = min(0.46f * width, 0.85f * height)
    private val floor get() = height - TILT * radius - dp(18)
    private val ceiling get() = floor - TILT * radius * 0.75f - dp(8)

    override fun onDraw(canvas: Canvas) {
        vanes.fetch(studio ?: return)
        val now = SystemClock.uptimeMillis()
        val seconds = (now - drawnAt).coerceIn(0, LONGEST_FRAME_MILLISECONDS) / 1000f
        drawnAt = now
        // "Remove animations" sets the system's animator scale to nothing.
        val isStill = !ValueAnimator.areAnimatorsEnabled()

        drawRing(canvas, 0f, 0f, 1.02f, edgeColor, 1f)
        var shown = 0
        for (seat in swarms.indices) {
            if (vanes.isHere(seat) || swarms[seat].presence > UNSEEN) swarms[seat].advance(vanes, seconds, isStill).also { shown++ }
        }
        drawLamps(canvas)
        for (seat in swarms.indices) {
            // The first swarm lies there even before anyone has come.
            if (swarms[seat].presence > UNSEEN || seat == 0) drawSwarm(canvas, seat, stride = maxOf(shown, 1))
        }
        if (isPaused && now - pausedAt > SETTLING_MILLISECONDS) return
        if (shown == 0 || isStill) postInvalidateDelayed(IDLE_FRAME_MILLISECONDS) else postInvalidateOnAnimation()
    }

    private fun drawLamps(canvas: Canvas) {
        for (corner in 0 until 4) {
            val angle = (corner + 0.5f) * TURN / 4
            val x = width / 2 + 1.02f * radius * sin(angle)
            val y = floor - 1.02f * TILT * radius * cos(angle)
            dot.color = edgeColor
            canvas.drawCircle(x, y, dp(5), dot)
            for (seat in swarms.indices) {
                val light = swarms[seat].run { energy * cos(direction - angle).coerceAtLeast(0f) }
                drawGlow(canvas, seat, x, y, dp(46), 1f, light)
                dot.color = colors[seat][0]
                dot.alpha = (255 * light).toInt()
                canvas.drawCircle(x, y, dp(5), dot)
            }
        }
    }

    /** With several players, each shows every [stride]th particle, three colours at a time. */
    private fun drawSwarm(
        canvas: Canvas,
        seat: Int,
        stride: Int,
    ) {
        val swarm = swarms[seat]
        drawGlow(canvas, seat, width / 2f, floor, 1.05f * radius, TILT, (0.22f + 0.4f * swarm.energy) / stride)
        drawGlow(canvas, seat, width / 2f, floor - ceiling / 2, ceiling * 0.6f, 1f, 0.3f * swarm.energy / stride)
        for ((age, across, forward) in swarm.ripples) {
            val left = 1 - age / RIPPLE_SECONDS
            if (left > 0) drawRing(canvas, WANDER * across, WANDER * forward, 0.55f * (1 - left * left), colors[seat][1], left)
        }
        for (particle in 0 until Swarm.COUNT) {
            if (particle / 3 % stride == 0) addStreak(swarm, particle)
        }
        streaks.draw(canvas, colors[seat], if (seat == 0) 0.6f + 0.4f * swarm.presence else swarm.presence)
    }

    /** A streak runs back along the particle's own circle, and fades. */
    private fun addStreak(
        swarm: Swarm,
        particle: Int,
    ) {
        val up = swarm.heights[particle]
        val reach = radius * swarm.radiusOf(particle)
        // The funnel's foot follows the player, and its top stays over the middle.
        val foot = WANDER * radius * min(5 * up, 1f) * (1 - min(up, 1f))
        val middleX = width / 2 + foot * swarm.across
        val middleY = floor - up * ceiling - TILT * foot * swarm.forward
        val arc = (swarm.speedOf(particle) * SHUTTER_SECONDS * (0.25f + min(4 * up, 1f))).coerceIn(-LONGEST_ARC, LONGEST_ARC)
        val pieces = (abs(arc) * reach / dp(7)).toInt().coerceIn(1, Streaks.PIECES)

        var angle = swarm.angles[particle]
        val nearness = (1 - cos(angle)) / 2
        // A dot needs more light than a streak to be seen.
        val least = 0.22f + (if (pieces == 1) 0.26f * (1 - swarm.energy) else 0f) + if (particle % 23 == 0) 0.32f else 0f
        val brightness = least + 0.3f * nearness + 0.3f * swarm.gustOn(particle)
        var x = middleX + reach * sin(angle)
        var y = middleY - TILT * reach * cos(angle)
        for (piece in 0 until pieces) {
            angle -= arc / pieces
            val nextX = middleX + reach * sin(angle)
            val nextY = middleY - TILT * reach * cos(angle) + (piece + 1) * up * abs(arc) * dp(3)
            streaks.add(particle, brightness * (1 - piece.toFloat() / pieces), x, y, nextX, nextY)
            x = nextX
            y = nextY
        }
    }

    private fun drawRing(
        canvas: Canvas,
        across: Float,
        forward: Float,
        size: Float,
        color: Int,
        opacity: Float,
    ) {
        val x = width / 2 + across * radius
        val y = floor - TILT * forward * radius
        line.color = color
        line.alpha = (255 * opacity).toInt()
        line.strokeWidth = dp(1) * (1 + opacity / 2)
        canvas.drawOval(x - size * radius, y - TILT * size * radius, x + size * radius, y + TILT * size * radius, line)
    }

    private fun drawGlow(
        canvas: Canvas,
        seat: Int,
        x: Float,
        y: Float,
        size: Float,
        flatness: Float,
        opacity: Float,
    ) {
        if (opacity < UNSEEN) return
        canvas.save()
        canvas.translate(x, y)
        canvas.scale(size, size * flatness)
        canvas.drawCircle(0f, 0f, 1f, glows[seat].apply { alpha = (255 * opacity).toInt() })
        canvas.restore()
    }

    /** Of a circle of radius 1. */
    private fun glowOf(color: Int): Shader {
        val shades = intArrayOf(130, 70, 20, 0).map { Color.argb(it, Color.red(color), Color.green(color), Color.blue(color)) }
        return RadialGradient(0f, 0f, 1f, shades.toIntArray(), null, Shader.TileMode.CLAMP)
    }

    private companion object {
        /** How flat the floor looks, and how far from its middle a player is shown. */
        const val TILT = 0.24f
        const val WANDER = 0.6f
        const val SHUTTER_SECONDS = 0.2f
        const val LONGEST_ARC = 0.7f
        const val RIPPLE_SECONDS = 1.4f
        const val UNSEEN = 0.01f
        const val SETTLING_MILLISECONDS = 8_000L
        const val IDLE_FRAME_MILLISECONDS = 100L
        const val LONGEST_FRAME_MILLISECONDS = 200L
        val COLORS =
            listOf(
                listOf(R.color.blue, R.color.green, R.color.violet),
                listOf(R.color.orange, R.color.yellow, R.color.red),
                listOf(R.color.pink, R.color.rose, R.color.purple),
                listOf(R.color.olive, R.color.lime, R.color.teal),
            )
    }
}
