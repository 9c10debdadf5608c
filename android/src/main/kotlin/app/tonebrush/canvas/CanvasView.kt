package app.tonebrush.canvas

import android.content.Context
import android.graphics.Canvas
import android.graphics.Rect
import android.os.Bundle
import android.os.SystemClock
import android.util.AttributeSet
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Marks
import app.tonebrush.engine.Outcome
import app.tonebrush.engine.Place
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.look.Inks
import app.tonebrush.panel.finishTyping
import kotlin.math.pow

/** The painting. It redraws when the studio changes, and on every frame while something moves. */
class CanvasView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    val viewport = Viewport(resources.displayMetrics.density)
    var onStroke: (Outcome) -> Unit = {}
    var onDoubleTap: () -> Unit = {}
    var tool = Tool.NOTES

    private lateinit var model: StudioModel
    private lateinit var inks: Inks
    private lateinit var gestures: Gestures
    private lateinit var grid: GridPainter
    private lateinit var notes: NotePainter
    private lateinit var state: State
    private val marks = Marks()
    private val follower = Follower(viewport)
    private var coveredRight = 0
    private var coveredBottom = 0

    /** Where to go once the view has a size: the opening of the piece, and then some place. */
    private var goesToOpening = false
    private var toReveal: Place? = null
    private var isAttached = false
    private var lastFrameTime: Long? = null
    private val nextFrame = Runnable(::animateFrame)

    fun attach(
        model: StudioModel,
        inks: Inks,
        saved: Bundle?,
    ) {
        this.model = model
        this.inks = inks
        state = model.state
        grid = GridPainter(this, viewport, model.legend, inks)
        notes = NotePainter(this, viewport, inks)
        gestures = Gestures(this, viewport, model, tool = { tool }, onStroke = { onStroke(it) }, onDoubleTap = { onDoubleTap() })
        isAttached = true

        viewport.rows = state.rows
        goesToOpening = !viewport.restore(saved)
        model.watch(::show)
    }

    /** After this the view makes no call to the studio, which may be closed. */
    fun detach() {
        isAttached = false
        removeCallbacks(nextFrame)
    }

    fun save(saved: Bundle) = viewport.save(saved)

    fun cancelGesture() = gestures.cancel()

    /** A panel hides this many pixels along the right or the bottom edge. */
    fun cover(
        right: Int,
        bottom: Int,
        keepInSight: Place?,
    ) {
        if (right == coveredRight && bottom == coveredBottom) return
        coveredRight = right
        coveredBottom = bottom
        if (keepInSight == null && !gestures.isActive) viewport.comeBack()
        measureAreas()
        if (keepInSight != null && !gestures.isActive) viewport.makeWayFor(keepInSight)
    }

    /** The canvas never moves under a finger. */
    fun reveal(place: Place) {
        if (gestures.isActive) return
        toReveal = place
        measureAreas()
    }

    fun revealBeat(beat: Double) = reveal(Place(beat, viewport.rowAt(viewport.clearArea.centerY())))

    fun zoomBy(factor: Float) {
        // At the start of the piece it is the start that should stay in sight.
        val x = if (viewport.leftBeat == 0.0) viewport.area.left else viewport.clearArea.centerX()
        viewport.zoom(factor, factor, x, viewport.clearArea.centerY())
        invalidate()
    }

    private fun show(new: State) {
        val old = state
        state = new
        viewport.rows = new.rows
        if (new.key != old.key) goesToOpening = true
        if (new.brush != old.brush && inks[new.brush].instrument.isDrums) {
            // The kick is at the foot of the kit, and the drum that a painter looks for first.
            toReveal = Place(viewport.leftBeat, model.legend.homeRows.first + 1.0)
        }
        if (new.isPlaying && !old.isPlaying) follower.wake()
        if (old.isPlaying && !new.isPlaying && new.key == old.key && follower.hasTurnedThePage) {
            revealBeat(model.studio.playhead())
        }

        keepScreenOn = new.isPlaying
        measureAreas()
        keepAnimating()
    }

    override fun onSizeChanged(
        width: Int,
        height: Int,
        oldWidth: Int,
        oldHeight: Int,
    ) {
        measureAreas()
        // Android grants 200 dp of each edge, counted from the bottom, to keep from its back gesture.
        systemGestureExclusionRects = listOf(Rect(0, 0, width, height))
    }

    private fun measureAreas() {
        if (width == 0 || !isAttached) return
        val labels = if (inks[state.brush].instrument.isDrums) R.dimen.drum_labels_width else R.dimen.row_labels_width
        viewport.area.set(resources.getDimension(labels), resources.getDimension(R.dimen.ruler_height), width.toFloat(), height.toFloat())
        viewport.clearArea.set(viewport.area)
        viewport.clearArea.right = maxOf(viewport.area.right - coveredRight, viewport.area.left + 1)
        viewport.clearArea.bottom = maxOf(viewport.area.bottom - coveredBottom, viewport.area.top + 1)

        if (goesToOpening) {
            viewport.goHome(model.legend.homeRows)
            state.opening?.let(viewport::reveal)
            goesToOpening = false
        }
        viewport.slide(0f, 0f)
        toReveal?.let(viewport::reveal)
        toReveal = null
        invalidate()
    }

    override fun onDraw(canvas: Canvas) {
        if (!isAttached) return
        val area = viewport.area
        val margin = dp(OVERHANG_DP)
        val origin = viewport.beatAt(area.left - margin)
        marks.fetch(
            model.studio,
            origin,
            viewport.beatAt(area.right + margin),
            viewport.rowAt(area.bottom) - 1,
            viewport.rowAt(area.top) + 1,
        )

        grid.drawUnder(canvas, state)
        notes.draw(canvas, marks, origin, state.isOn(Setting.PATTERNS))
        grid.drawOver(canvas, state, model.studio.playhead())
    }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        // Typed text is committed while its note is still the selected one.
        if (event.actionMasked == MotionEvent.ACTION_DOWN) finishTyping()
        gestures.onTouch(event)
        if (gestures.isPanning) follower.rest()
        keepAnimating()
        invalidate()
        return true
    }

    /** A mouse wheel pans: up and down, or with Shift along. With Ctrl it zooms. */
    override fun onGenericMotionEvent(event: MotionEvent): Boolean {
        if (event.actionMasked != MotionEvent.ACTION_SCROLL) return super.onGenericMotionEvent(event)
        val notches = event.getAxisValue(MotionEvent.AXIS_VSCROLL)
        when {
            event.metaState and KeyEvent.META_CTRL_ON != 0 -> ZOOM_PER_NOTCH.pow(notches).let { viewport.zoom(it, it, event.x, event.y) }
            event.metaState and KeyEvent.META_SHIFT_ON != 0 -> viewport.slide(notches * dp(NOTCH_DP), 0f)
            else -> viewport.slide(-event.getAxisValue(MotionEvent.AXIS_HSCROLL) * dp(NOTCH_DP), notches * dp(NOTCH_DP))
        }
        follower.rest()
        invalidate()
        return true
    }

    private fun keepAnimating() {
        if (lastFrameTime != null || !(state.isPlaying || gestures.isActive)) return
        lastFrameTime = SystemClock.uptimeMillis()
        postOnAnimation(nextFrame)
    }

    private fun animateFrame() {
        val seconds = minOf(SystemClock.uptimeMillis() - (lastFrameTime ?: return), LONGEST_FRAME_MILLISECONDS) / 1000f
        lastFrameTime = null
        if (!isAttached) return

        val hasScrolled = gestures.scrollAtEdges(seconds)
        if (state.isPlaying && state.isOn(Setting.FOLLOW) && !gestures.isActive) follower.step(model.studio.playhead(), seconds)
        if (hasScrolled || state.isPlaying) invalidate()
        keepAnimating()
    }

    private companion object {
        /** A note's glow and its handle reach this far past its ends. */
        const val OVERHANG_DP = 24
        const val NOTCH_DP = 56
        const val ZOOM_PER_NOTCH = 1.15f
        const val LONGEST_FRAME_MILLISECONDS = 100L
    }
}
