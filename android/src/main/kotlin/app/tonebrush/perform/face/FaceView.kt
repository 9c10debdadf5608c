package app.tonebrush.perform.face

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.os.Bundle
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.baselineFor
import app.tonebrush.canvas.fill
import app.tonebrush.dp
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Preview
import app.tonebrush.engine.Rows
import app.tonebrush.engine.isPressed
import app.tonebrush.look.Ink
import app.tonebrush.perform.hintFor
import app.tonebrush.perform.nameOf

/** The middle of a player's card. It shows what they are about to play, and any finger on it plays unless they have a sensor. */
abstract class FaceView(
    protected val screen: Screen,
    protected val playerId: Int,
) : View(screen.activity) {
    protected val model = screen.model
    protected val preview = Preview()
    protected val raised = fill(R.color.raised)
    protected val brush = Paint(Paint.ANTI_ALIAS_FLAG)
    protected var player: PlayerView? = null
    protected lateinit var ink: Ink

    private val lettering =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            typeface = Typeface.DEFAULT_BOLD
            textAlign = Paint.Align.CENTER
        }

    /** The ids of the pointers that are down on it. */
    private val fingers = mutableSetOf<Int>()
    private var isPaused = false

    /** It looks at every frame, and is drawn again only when there is something new. */
    private val look =
        object : Runnable {
            override fun run() {
                if (!isShown || screen.activity.isDestroyed || windowVisibility != VISIBLE) return
                if (fetch()) invalidate()
                if (!isPaused) postOnAnimation(this)
            }
        }

    init {
        id = R.id.face
    }

    open fun show(
        newPlayer: PlayerView,
        newInk: Ink,
        rows: Rows,
        isPaused: Boolean,
    ) {
        if (newPlayer.chord != player?.chord || newPlayer.source != player?.source || newInk !== ink) invalidate()
        player = newPlayer
        ink = newInk
        this.isPaused = isPaused
        val hint = model.perform.state?.let { screen.text(hintFor(newPlayer, it)) }
        contentDescription = screen.text(R.string.two_facts, screen.nameOf(newPlayer), hint.orEmpty())
        startLooking()
    }

    fun letGo() = fingers.toList().forEach(::lift)

    /** Asks the studio how things stand, and returns whether it must be drawn again. */
    protected open fun fetch() = preview.fetch(model.studio, playerId)

    /** How far up the player's range [y] is, from 0 to 1. */
    protected open fun heightAt(y: Float) = 1.0 - y / height

    /** The name of a key, with its octave if it is a C or [isWhole]. */
    protected fun nameOf(
        key: Int,
        isWhole: Boolean = false,
    ): String {
        val name = model.rows.keyNames[key]
        return if (isWhole || key % 12 == 0) name else name.trimEnd { it.isDigit() || it == '-' }
    }

    /** Draws [text] around a point, as large as [size] but no wider than [room]. */
    protected fun Canvas.drawLabel(
        text: String,
        x: Float,
        y: Float,
        size: Float,
        room: Float,
        color: Int,
    ) {
        lettering.color = context.getColor(color)
        lettering.textSize = size
        lettering.textSize = size * minOf(1f, room / lettering.measureText(text))
        drawText(text, x, lettering.baselineFor(y), lettering)
    }

    /** For a sensor, an upright bar at the right edge that fills with its effort. */
    protected fun drawMeter(canvas: Canvas) {
        if (!hasMeter) return
        val (right, bottom) = width.toFloat() to height.toFloat()
        val radius = dp(METER_DP) / 2
        canvas.drawRoundRect(right - 2 * radius, 0f, right, bottom, radius, radius, raised)
        brush.color = ink.color
        val top = (1 - preview.level) * (bottom - 2 * radius)
        if (preview.level > 0) canvas.drawRoundRect(right - 2 * radius, top, right, bottom, radius, radius, brush)
    }

    /** How much of its width is left beside the meter, which only a sensor has. */
    protected val clearWidth get() = width - if (hasMeter) dp(METER_DP + METER_GAP_DP) else 0f

    protected val hasMeter get() = player?.isPressed == false

    override fun onVisibilityAggregated(isVisible: Boolean) {
        super.onVisibilityAggregated(isVisible)
        if (isVisible) startLooking() else letGo()
    }

    override fun onDetachedFromWindow() {
        letGo()
        removeCallbacks(look)
        super.onDetachedFromWindow()
    }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        if (player?.isPressed != true) return false
        when (event.actionMasked) {
            MotionEvent.ACTION_DOWN, MotionEvent.ACTION_POINTER_DOWN -> {
                // Otherwise a slide would reach the note only once a frame.
                requestUnbufferedDispatch(event)
                fingers += event.getPointerId(event.actionIndex)
                touch(event, event.actionIndex)
            }

            MotionEvent.ACTION_MOVE -> {
                repeat(event.pointerCount) { touch(event, it) }
            }

            MotionEvent.ACTION_POINTER_UP -> {
                lift(event.getPointerId(event.actionIndex))
            }

            MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL -> {
                letGo()
            }
        }
        return true
    }

    override fun onInitializeAccessibilityNodeInfo(node: AccessibilityNodeInfo) {
        super.onInitializeAccessibilityNodeInfo(node)
        node.isClickable = player?.isPressed == true
        if (node.isClickable) node.addAction(AccessibilityNodeInfo.AccessibilityAction.ACTION_CLICK)
    }

    /** A screen reader or Android's Switch Access cannot hold a finger down, so each of their clicks is one note. */
    override fun performAccessibilityAction(
        action: Int,
        arguments: Bundle?,
    ): Boolean {
        if (action != AccessibilityNodeInfo.ACTION_CLICK) return super.performAccessibilityAction(action, arguments)
        lift(CLICKING_FINGER)
        fingers += CLICKING_FINGER
        model.studio.touchCard(playerId, CLICKING_FINGER, 0.5, 0.5)
        postDelayed({ lift(CLICKING_FINGER) }, CLICK_MILLISECONDS)
        return true
    }

    private fun startLooking() {
        removeCallbacks(look)
        postOnAnimation(look)
    }

    private fun touch(
        event: MotionEvent,
        index: Int,
    ) {
        val finger = event.getPointerId(index)
        if (finger in fingers) model.studio.touchCard(playerId, finger, event.getX(index).toDouble() / width, heightAt(event.getY(index)))
    }

    private fun lift(finger: Int) {
        if (fingers.remove(finger)) model.studio.leaveCard(playerId, finger)
    }

    private companion object {
        const val METER_DP = 28
        const val METER_GAP_DP = 10

        /** Android's pointers have ids up to 31. */
        const val CLICKING_FINGER = 32

        /** Longer than the longest twitch that can be ignored. */
        const val CLICK_MILLISECONDS = 700L
    }
}
