package app.tonebrush.canvas

import android.content.Context
import android.graphics.Canvas
import android.graphics.Rect
import android.graphics.RectF
import android.os.Bundle
import android.os.SystemClock
import android.util.AttributeSet
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeProvider
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import app.tonebrush.engine.Point
import app.tonebrush.engine.Region
import app.tonebrush.engine.RowLegend
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.Tool
import app.tonebrush.engine.extent
import app.tonebrush.engine.isOn
import app.tonebrush.engine.toRange
import app.tonebrush.look.Inks
import app.tonebrush.panel.finishTyping
import app.tonebrush.song.VoicePainter
import app.tonebrush.song.isSinging
import kotlin.math.abs
import kotlin.math.pow
import kotlin.properties.Delegates

/** The painting. It redraws when the studio changes, and on every frame while something moves. */
class CanvasView(
    context: Context,
    attributes: AttributeSet?,
) : View(context, attributes) {
    val viewport = Viewport(resources.displayMetrics.density)
    var onStroke: (Outcome) -> Unit = {}
    var onEdit: () -> Unit = {}

    /** Called for a double tap on the ruler, which has moved the playhead there. */
    var onEditBar: () -> Unit = {}

    /** Called when another part of the canvas is in sight, and on every frame while the piece plays. */
    var onMoved: () -> Unit = {}

    /** What a finger does. With none, it scrolls. */
    var tool by redrawing<Tool?>(Tool.DRAW)

    /** The one page that is shown, if the canvas is not to scroll or zoom. */
    var page by Delegates.observable<Region?>(null) { _, old, new ->
        goesToOpening = goesToOpening || (old != null && new == null)
        if (new != old) measureAreas()
    }

    /** Whether a finger moves and trims the backing, whatever the tool. */
    var placesBacking by redrawing(false)

    /** Whether the place where the keyboard adds a note is shown. */
    var showsCursor by redrawing(false)

    lateinit var editing: Editing
        private set

    private lateinit var model: StudioModel
    private lateinit var inks: Inks
    private lateinit var gestures: Gestures
    private lateinit var painter: CanvasPainter
    private lateinit var voice: VoicePainter
    private lateinit var nodes: NoteNodes
    private lateinit var state: State
    private lateinit var shownRows: RowLegend
    private var drawnMoves = -1L
    private val follower = Follower(viewport)
    private var coveredRight = 0
    private var coveredBottom = 0

    /** Where to go once the view has a size: the opening of the piece, and then some place. */
    private var goesToOpening = false
    private var toReveal: Point? = null
    private var isAttached = false
    private var lastFrameTime: Long? = null
    private val nextFrame = Runnable(::animateFrame)

    fun attach(
        screen: Screen,
        saved: Bundle?,
    ) {
        model = screen.model
        inks = screen.inks
        state = model.state
        shownRows = model.rows
        editing = Editing(model, this)
        painter = CanvasPainter(this, viewport, screen)
        voice = VoicePainter(this, viewport, screen)
        nodes = NoteNodes(this, screen, NoteActions(screen, editing) { onEdit() })
        val toolInHand = { if (placesBacking && state.backing != null) Tool.BACKING else tool.takeUnless { state.isSinging } }
        gestures =
            Gestures(this, viewport, model, toolInHand, { onStroke(it) }, onDoubleTap = { onEdit() }, onRulerDoubleTap = { onEditBar() })
        isAttached = true

        viewport.rows = state.rows.toRange()
        goesToOpening = !viewport.restore(saved)
        model.watch(::show)
    }

    /** After this the view makes no call to the studio, which may be closed. */
    fun detach() {
        isAttached = false
        removeCallbacks(nextFrame)
    }

    fun save(saved: Bundle) = viewport.save(saved)

    fun trimMemory() = painter.freeTiles()

    fun cancelGesture() = gestures.cancel()

    /** A panel hides this many pixels along the right or the bottom edge. */
    fun cover(
        right: Int,
        bottom: Int,
        keepInSight: Point?,
    ) {
        if (right == coveredRight && bottom == coveredBottom) return
        coveredRight = right
        coveredBottom = bottom
        if (keepInSight == null && !gestures.isActive) viewport.comeBack()
        measureAreas()
        if (keepInSight != null && !gestures.isActive) viewport.makeWayFor(keepInSight)
    }

    /** The canvas never moves under a finger. */
    fun reveal(place: Point) {
        if (gestures.isActive) return
        toReveal = place
        measureAreas()
    }

    /** Brings the range of the part at [place] into view. Drums have their lane. */
    fun showPart(place: Int) {
        val rows = model.studio.rowsOfPart(place, viewport.leftBeat, viewport.beatAt(viewport.area.right))
        if (rows != null && !gestures.isActive) viewport.showRange(rows[0], rows[1])
        invalidate()
    }

    fun goToStart() {
        val start = state.looped?.start?.takeIf { it < model.studio.playhead() } ?: 0.0
        model.act { seek(start) }
        revealBeat(start)
    }

    /** Puts [beat] in the middle. */
    fun lookAt(beat: Double) = move { slide(clearArea.centerX() - x(beat), 0f) }

    /** Goes on in time and up in pitch by so many screens, less some overlap. */
    fun turnPage(pages: Pair<Int, Int>) =
        move { slide(-pages.first * PAGE_SHARE * clearArea.width(), pages.second * PAGE_SHARE * clearArea.height()) }

    /** Shows the whole piece. If it does so already, it goes back to the usual size, at the playhead. */
    fun fit() {
        val (place, width, height) = viewport.run { Triple(middle, beatWidth, rowHeight) }
        model.studio.extent()?.let { whole -> move { fit(whole) } }
        if (viewport.run { abs(middle.beat - place.beat) + abs(beatWidth - width) + abs(rowHeight - height) } < UNMOVED) {
            move { goHome(model.rows.home.toRange()) }
            revealBeat(model.studio.playhead())
        }
    }

    fun zoomIn() = zoomBy(ZOOM_STEP)

    fun zoomOut() = zoomBy(1 / ZOOM_STEP)

    private fun revealBeat(beat: Double) = reveal(viewport.middle.copy(beat = beat))

    /** The user looks elsewhere, so the music does not turn the page for a while. */
    private inline fun move(change: Viewport.() -> Unit) {
        viewport.change()
        follower.rest()
        invalidate()
    }

    private fun <T> redrawing(first: T) = Delegates.observable(first) { _, _, _ -> invalidate() }

    private fun zoomBy(factor: Float) {
        // At the start of the piece it is the start that should stay in sight.
        val x = if (viewport.leftBeat == 0.0) viewport.area.left else viewport.clearArea.centerX()
        viewport.zoom(factor, factor, x, viewport.clearArea.centerY())
        invalidate()
    }

    private fun show(new: State) {
        val old = state
        state = new
        viewport.rows = new.rows.toRange()
        nodes.onChanged()
        if (new.key != old.key) goesToOpening = true
        if (new.scale != old.scale) keepPitchesInSight()
        shownRows = model.rows
        if (!new.isSinging) voice.follow(new)
        if (new.isPlaying && !old.isPlaying) follower.wake()
        if (old.isPlaying && !new.isPlaying && new.key == old.key && follower.hasTurnedThePage) {
            revealBeat(model.studio.playhead())
        }

        keepScreenOn = new.isPlaying
        measureAreas()
        keepAnimating()
    }

    /** Another scale has other rows. With as many in an octave, the same row is about the same pitch, and nothing need move. */
    private fun keepPitchesInSight() {
        val home = model.rows.home
        if (model.rows.perOctave != shownRows.perOctave) return viewport.showRows(home.toRange())
        viewport.slide(0f, (home.low - shownRows.home.low) * viewport.rowHeight)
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
        val page = page
        viewport.isFixed = page != null
        val ruler = if (page == null) resources.getDimension(R.dimen.ruler_height) else 0f
        val labels = resources.getDimension(if (page == null) R.dimen.row_labels_width else R.dimen.page_labels_width)
        divideAtLane(RectF(labels, ruler, width.toFloat(), height.toFloat()))
        viewport.clearArea.set(viewport.area)
        viewport.clearArea.right = maxOf(viewport.area.right - coveredRight, viewport.area.left + 1)
        viewport.clearArea.bottom = minOf(height.toFloat() - coveredBottom, viewport.area.bottom).coerceAtLeast(viewport.area.top + 1)

        if (page != null) {
            viewport.frame(page)
            return invalidate()
        }
        if (goesToOpening) {
            viewport.goHome(model.rows.home.toRange())
            state.opening?.let(viewport::reveal)
            goesToOpening = false
        }
        viewport.slide(0f, 0f)
        toReveal?.let(viewport::reveal)
        toReveal = null
        invalidate()
    }

    /** With drums on the brush the lane opens to offer the whole kit. Else it stays small, and on a low screen it shows only once it is used. */
    private fun divideAtLane(whole: RectF) {
        val isOpen = inks[state.brush].instrument.isDrums
        val isUsed = state.parts.any { it.noteCount > 0 && !it.isHidden && inks[it.instrument].instrument.isDrums }
        val drums = if (isOpen || isUsed || page != null || height >= dp(LANE_FROM_DP)) state.drumRows.size else 0
        val tallest = whole.height() * if (isOpen) OPEN_LANE_SHARE else LANE_SHARE
        val usual = dp(if (page == null) DRUM_ROW_DP else PAGE_DRUM_ROW_DP)
        val rowHeight = if (isOpen) usual else (tallest / maxOf(drums, 1)).coerceIn(dp(THINNEST_DRUM_ROW_DP), usual)
        viewport.divide(whole, drums, rowHeight, tallest)
    }

    override fun onDraw(canvas: Canvas) {
        if (!isAttached) return
        painter.isPlacing = placesBacking
        painter.isSelecting = tool == Tool.SELECT
        painter.isChangingDrawings = gestures.mayChangeDrawings
        painter.showsCursor = showsCursor
        painter.draw(canvas, state, model.rows, model.timeline)
        voice.draw(canvas, state)
        if (viewport.moves != drawnMoves) nodes.onChanged()
        if (viewport.moves != drawnMoves || state.isPlaying) onMoved()
        drawnMoves = viewport.moves
    }

    override fun getAccessibilityNodeProvider(): AccessibilityNodeProvider? = if (isAttached) nodes else null

    override fun dispatchHoverEvent(event: MotionEvent) = (isAttached && nodes.onHover(event)) || super.dispatchHoverEvent(event)

    override fun onTouchEvent(event: MotionEvent): Boolean {
        // Typed text is committed while its note is still the selected one.
        if (event.actionMasked == MotionEvent.ACTION_DOWN) {
            finishTyping()
            requestFocus()
            showsCursor = false
        }
        gestures.onTouch(event)
        // The box around a selection and the ends of the backing are drawn from the state.
        if (placesBacking || (state.selectedCount > 0 && state.selection == null)) model.refresh()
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
            viewport.isInLane(event.y) && notches != 0f -> viewport.slideLane(notches * dp(NOTCH_DP))
            else -> viewport.slide(-event.getAxisValue(MotionEvent.AXIS_HSCROLL) * dp(NOTCH_DP), notches * dp(NOTCH_DP))
        }
        follower.rest()
        invalidate()
        return true
    }

    private fun keepAnimating() {
        if (lastFrameTime != null || !(state.isPlaying || state.isSinging || gestures.isActive)) return
        lastFrameTime = SystemClock.uptimeMillis()
        postOnAnimation(nextFrame)
    }

    private fun animateFrame() {
        val seconds = minOf(SystemClock.uptimeMillis() - (lastFrameTime ?: return), LONGEST_FRAME_MILLISECONDS) / 1000f
        lastFrameTime = null
        if (!isAttached) return

        val hasScrolled = gestures.scrollAtEdges(seconds)
        if (state.isPlaying && state.isOn(Setting.FOLLOW) && !gestures.isActive) follower.step(model.studio.playhead(), seconds)
        voice.follow(state)?.takeUnless { gestures.isActive }?.let(viewport::reveal)
        if (hasScrolled || state.isPlaying || state.isSinging) invalidate()
        keepAnimating()
    }

    private companion object {
        const val ZOOM_STEP = 1.4f
        const val PAGE_SHARE = 0.8f
        const val UNMOVED = 1e-3
        const val NOTCH_DP = 56
        const val ZOOM_PER_NOTCH = 1.15f
        const val LANE_FROM_DP = 360
        const val DRUM_ROW_DP = 32
        const val PAGE_DRUM_ROW_DP = 48
        const val THINNEST_DRUM_ROW_DP = 12
        const val LANE_SHARE = 0.3f
        const val OPEN_LANE_SHARE = 0.55f
        const val LONGEST_FRAME_MILLISECONDS = 100L
    }
}
