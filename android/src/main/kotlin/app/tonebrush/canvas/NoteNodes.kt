package app.tonebrush.canvas

import android.graphics.Rect
import android.os.Bundle
import android.view.MotionEvent
import android.view.accessibility.AccessibilityEvent
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import android.view.accessibility.AccessibilityNodeProvider
import android.widget.Button
import android.widget.HorizontalScrollView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Label
import app.tonebrush.service

/** Shows a screen reader or a switch the cursor and each note in sight as a node. [NoteActions] says what they can do. */
class NoteNodes(
    private val view: CanvasView,
    private val screen: Screen,
    private val noteActions: NoteActions,
) : AccessibilityNodeProvider() {
    private val model = screen.model
    private val viewport = view.viewport
    private val manager = view.context.service<AccessibilityManager>()
    private var focused: Int? = null
    private var hovered: Int? = null

    /** By the id of their node, until the piece or the view changes. */
    private var known: Map<Int, Label>? = null
    private var knownMoves = 0L
    private val labels get() = known?.takeIf { knownMoves == viewport.moves } ?: fetch().also { known = it }

    fun onChanged() {
        known = null
        if (manager.isEnabled) {
            view.parent?.notifySubtreeAccessibilityStateChanged(
                view,
                view,
                AccessibilityEvent.CONTENT_CHANGE_TYPE_SUBTREE,
            )
        }
    }

    /** Lets a finger explore. Returns whether it is on a node. */
    fun onHover(event: MotionEvent): Boolean {
        if (!manager.isTouchExplorationEnabled) return false
        val under = labels.entries.lastOrNull { boundsOf(it.value).contains(event.x.toInt(), event.y.toInt()) }?.key
        val before = hovered
        hovered = under.takeIf { event.actionMasked != MotionEvent.ACTION_HOVER_EXIT }
        if (hovered != before) {
            hovered?.let { send(it, AccessibilityEvent.TYPE_VIEW_HOVER_ENTER) }
            before?.let { send(it, AccessibilityEvent.TYPE_VIEW_HOVER_EXIT) }
        }
        return hovered != null
    }

    override fun createAccessibilityNodeInfo(id: Int): AccessibilityNodeInfo? =
        if (id == HOST_VIEW_ID) hostNode() else labels[id]?.let { nodeOf(id, it) }

    override fun findFocus(kind: Int) =
        focused
            ?.takeIf {
                kind == AccessibilityNodeInfo.FOCUS_ACCESSIBILITY
            }?.let(::createAccessibilityNodeInfo)

    override fun performAction(
        id: Int,
        action: Int,
        arguments: Bundle?,
    ): Boolean {
        if (id == HOST_VIEW_ID) return PAGE_TURNS[action]?.let(::turnPage) ?: view.performAccessibilityAction(action, arguments)
        when (action) {
            AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS -> return id in labels && focus(id)
            AccessibilityNodeInfo.ACTION_CLEAR_ACCESSIBILITY_FOCUS -> return focused == id && focus(null)
        }
        val label = labels[id] ?: return false
        val chosen = actionsOf(label).find { it.id == action } ?: return false
        chosen.perform()
        known = null
        if (id !in labels) focus(CURSOR) else send(id, AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED)
        return true
    }

    /** TalkBack takes a scroll as done only when it is told how far it went. */
    private fun turnPage(pages: Pair<Int, Int>): Boolean {
        view.turnPage(pages)
        if (!manager.isEnabled) return true
        val event = AccessibilityEvent(AccessibilityEvent.TYPE_VIEW_SCROLLED).also(view::onInitializeAccessibilityEvent)
        event.scrollDeltaX = pages.first * view.width
        event.scrollDeltaY = -pages.second * view.height
        view.parent?.requestSendAccessibilityEvent(view, event)
        return true
    }

    private fun fetch(): Map<Int, Label> {
        knownMoves = viewport.moves
        val area = viewport.clearArea
        val notes =
            model.studio.labels(
                viewport.leftBeat,
                viewport.beatAt(area.right),
                viewport.rowAt(area.bottom),
                viewport.rowAt(area.top),
            )
        return (listOf(model.state.cursor) + notes).associateBy { it.id?.toInt()?.plus(1) ?: 0 }
    }

    private fun hostNode() =
        AccessibilityNodeInfo(view).apply {
            view.onInitializeAccessibilityNodeInfo(this)
            if (view.isImportantForAccessibility) labels.keys.forEach { addChild(view, it) }
            if (viewport.isFixed) return@apply
            // A swipe past the last node turns the page only in a class that TalkBack knows to scroll.
            className = HorizontalScrollView::class.java.name
            isScrollable = true
            // Time has no end, but a reader that turns the page by itself must come to one.
            if (viewport.beatAt(viewport.clearArea.right) < model.state.end) addAction(AccessibilityAction.ACTION_SCROLL_FORWARD)
            if (viewport.leftBeat > 0) addAction(AccessibilityAction.ACTION_SCROLL_BACKWARD)
            addAction(AccessibilityAction(R.id.action_later, screen.text(R.string.show_later)))
            addAction(AccessibilityAction(R.id.action_earlier, screen.text(R.string.show_earlier)))
            addAction(AccessibilityAction(R.id.action_higher, screen.text(R.string.show_higher)))
            addAction(AccessibilityAction(R.id.action_lower, screen.text(R.string.show_lower)))
        }

    private fun nodeOf(
        id: Int,
        label: Label,
    ) = AccessibilityNodeInfo(view, id).apply {
        setParent(view)
        packageName = view.context.packageName
        className = Button::class.java.name
        contentDescription = noteActions.describe(label)
        isEnabled = true
        isFocusable = true
        isClickable = true
        isSelected = label.isSelected
        isVisibleToUser = view.isShown
        isAccessibilityFocused = id == focused

        val (left, top) = IntArray(2).also(view::getLocationOnScreen)
        setBoundsInScreen(boundsOf(label).apply { offset(left, top) })
        if (id == focused) addAction(AccessibilityAction.ACTION_CLEAR_ACCESSIBILITY_FOCUS)
        if (id != focused) addAction(AccessibilityAction.ACTION_ACCESSIBILITY_FOCUS)
        actionsOf(label).forEach { addAction(AccessibilityAction(it.id, screen.text(it.label))) }
    }

    /** On a page that cannot scroll there are no panels, and a note that was moved or copied could land out of reach. */
    private fun actionsOf(label: Label) =
        noteActions.of(label).filter {
            !viewport.isFixed || label.id == null || it.id == AccessibilityNodeInfo.ACTION_CLICK || it.id == R.id.action_delete
        }

    /** Always within sight, where the cursor may not be, and never too small to find. */
    private fun boundsOf(label: Label): Rect {
        val area = viewport.clearArea
        val side = maxOf(viewport.rowHeight, view.dp(SMALLEST_DP))
        val left = viewport.x(label.at.beat).coerceAtMost(area.right - side).coerceAtLeast(area.left)
        val right = viewport.x(label.at.beat + label.length).coerceAtMost(area.right).coerceAtLeast(left + side)
        val bottom = if (label.drum == null) area.bottom else viewport.lane.bottom
        val top = (viewport.y(label.at.row) - side / 2).coerceAtMost(bottom - side).coerceAtLeast(area.top)
        return Rect(left.toInt(), top.toInt(), right.toInt(), (top + side).toInt())
    }

    private fun focus(id: Int?): Boolean {
        val before = focused
        if (id == before) return false
        focused = id
        before?.let { send(it, AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUS_CLEARED) }
        id?.let { send(it, AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUSED) }
        view.invalidate()
        return true
    }

    private fun send(
        id: Int,
        type: Int,
    ) {
        if (!manager.isEnabled) return
        val event =
            AccessibilityEvent(type).apply {
                setSource(view, id)
                packageName = view.context.packageName
                className = Button::class.java.name
                contentDescription = labels[id]?.let(noteActions::describe)
                isEnabled = true
                if (type == AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED) {
                    contentChangeTypes = AccessibilityEvent.CONTENT_CHANGE_TYPE_CONTENT_DESCRIPTION
                }
            }
        view.parent?.requestSendAccessibilityEvent(view, event)
    }

    private companion object {
        const val CURSOR = 0
        const val SMALLEST_DP = 24

        /** How many pages each action goes on in time, and up in pitch. */
        val PAGE_TURNS =
            mapOf(
                AccessibilityNodeInfo.ACTION_SCROLL_FORWARD to (1 to 0),
                AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD to (-1 to 0),
                R.id.action_later to (1 to 0),
                R.id.action_earlier to (-1 to 0),
                R.id.action_higher to (0 to 1),
                R.id.action_lower to (0 to -1),
            )
    }
}
