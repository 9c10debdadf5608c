package app.tonebrush.lessons

import android.animation.ValueAnimator
import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Path
import android.graphics.RectF
import android.os.SystemClock
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.dp
import kotlin.math.PI
import kotlin.math.cos
import kotlin.math.sin

/** What the hand shows. */
sealed interface Gesture {
    /** Drawing a line of [color] in [area]. */
    data class Draw(
        val area: RectF,
        val color: Int,
    ) : Gesture

    /** Tapping the button at [bounds]. */
    data class Tap(
        val bounds: RectF,
    ) : Gesture
}

/**
 * A see-through hand that repeats a [gesture] over the screen. It takes no touch. It asks for frames only while
 * it has a gesture to show, and where the system's animations are off it rests at the end of that gesture.
 */
class HandView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    var gesture: Gesture? = null
        set(value) {
            if (field == value) return
            field = value
            startTime = SystemClock.uptimeMillis()
            invalidate()
        }

    private var startTime = 0L
    private val hand = handIn(R.color.text)
    private val outline = handIn(R.color.canvas)
    private val line = Path()
    private val pen =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            style = Paint.Style.STROKE
            strokeCap = Paint.Cap.ROUND
            strokeJoin = Paint.Join.ROUND
        }

    /** A screen reader explores what lies under it. */
    override fun dispatchHoverEvent(event: MotionEvent) = false

    override fun onDraw(canvas: Canvas) {
        val gesture = gesture ?: return
        val isAnimated = ValueAnimator.areAnimatorsEnabled()
        val time = if (isAnimated) (SystemClock.uptimeMillis() - startTime) % CYCLE_MILLISECONDS / CYCLE_MILLISECONDS.toFloat() else REST
        val opacity = minOf(time / FADE, (1 - time) / FADE, 1f)
        val progress = ((time - FADE) / (REST - FADE)).coerceIn(0f, 1f)
        when (gesture) {
            is Gesture.Draw -> drawLine(canvas, gesture, progress, opacity)
            is Gesture.Tap -> drawTap(canvas, gesture.bounds, progress, opacity)
        }
        if (isAnimated) postInvalidateOnAnimation()
    }

    /** The line is one wave. It begins near the left, so that a copy of it is heard soon after Play. */
    private fun drawLine(
        canvas: Canvas,
        gesture: Gesture.Draw,
        progress: Float,
        opacity: Float,
    ) {
        val area = gesture.area
        val length = minOf(area.width() * LINE_WIDTH_SHARE, dp(LONGEST_LINE_DP))
        val swing = minOf(area.height(), length) * LINE_SWING_SHARE
        val xAt = { share: Float -> area.left + dp(LINE_INDENT_DP) + share * length }
        val yAt = { share: Float -> area.centerY() - swing * sin(2 * PI * share).toFloat() }
        val drawn = (1 - cos(PI * progress).toFloat()) / 2

        line.rewind()
        line.moveTo(xAt(0f), yAt(0f))
        for (segment in 1..LINE_SEGMENTS) (drawn * segment / LINE_SEGMENTS).let { line.lineTo(xAt(it), yAt(it)) }
        setPen(gesture.color, LINE_DP, opacity * LINE_OPACITY)
        canvas.drawPath(line, pen)
        drawHand(canvas, xAt(drawn), yAt(drawn), pointsDown = false, opacity)
    }

    /** The hand taps twice inside a ring. It comes from above where it would not fit below, and leaves the button's picture in sight. */
    private fun drawTap(
        canvas: Canvas,
        button: RectF,
        progress: Float,
        opacity: Float,
    ) {
        val lift = dp(LIFT_DP) * (1 - cos(4 * PI * progress).toFloat()) / 2
        setPen(context.getColor(R.color.text), RING_DP, opacity)
        canvas.drawRoundRect(button, dp(RING_CORNER_DP), dp(RING_CORNER_DP), pen)

        val pointsDown = button.bottom + dp(HAND_DP) > height
        val reach = button.height() * FINGERTIP_OFF_CENTRE + lift
        drawHand(canvas, button.centerX(), button.centerY() + if (pointsDown) -reach else reach, pointsDown, opacity)
    }

    /** Puts the fingertip at ([x], [y]). An outline keeps the hand visible on any colour. */
    private fun drawHand(
        canvas: Canvas,
        x: Float,
        y: Float,
        pointsDown: Boolean,
        opacity: Float,
    ) {
        val size = dp(HAND_DP)
        val layer = canvas.saveLayerAlpha(x - size, y - size, x + size, y + size, (OPAQUE * opacity * HAND_OPACITY).toInt())
        if (pointsDown) canvas.scale(1f, -1f, x, y)
        canvas.translate(x - size * FINGERTIP_X, y - size * FINGERTIP_Y)
        for ((right, down) in OUTLINE_OFFSETS) {
            canvas.translate(dp(right), dp(down))
            outline.draw(canvas)
            canvas.translate(-dp(right), -dp(down))
        }
        hand.draw(canvas)
        canvas.restoreToCount(layer)
    }

    private fun setPen(
        color: Int,
        widthDp: Int,
        opacity: Float,
    ) {
        pen.color = color
        pen.alpha = (OPAQUE * opacity).toInt()
        pen.strokeWidth = dp(widthDp)
    }

    private fun handIn(color: Int) =
        checkNotNull(context.getDrawable(R.drawable.icon_hand)).mutate().apply {
            setTint(context.getColor(color))
            setBounds(0, 0, dp(HAND_DP).toInt(), dp(HAND_DP).toInt())
        }

    private companion object {
        const val CYCLE_MILLISECONDS = 3_200

        /** Shares of a cycle: the hand fades in for [FADE], moves until [REST], and fades out for the last [FADE]. */
        const val FADE = 0.12f
        const val REST = 0.75f

        const val OPAQUE = 255
        const val HAND_DP = 84
        const val HAND_OPACITY = 0.88f

        /** Where the fingertip is in `icon_hand`, as shares of its side. */
        const val FINGERTIP_X = 19.2f / 48
        const val FINGERTIP_Y = 3.3f / 48
        val OUTLINE_OFFSETS = listOf(-2 to 0, 2 to 0, 0 to -2, 0 to 2)

        const val LINE_DP = 11
        const val LINE_INDENT_DP = 48
        const val LONGEST_LINE_DP = 480
        const val LINE_WIDTH_SHARE = 0.6f
        const val LINE_SWING_SHARE = 0.18f
        const val LINE_OPACITY = 0.5f
        const val LINE_SEGMENTS = 48

        const val RING_DP = 3
        const val RING_CORNER_DP = 16
        const val LIFT_DP = 18
        const val FINGERTIP_OFF_CENTRE = 0.3f
    }
}
