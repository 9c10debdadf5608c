package app.tonebrush.bars

import android.os.Bundle
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Tool
import app.tonebrush.isShowing
import app.tonebrush.onClick

/** Chooses what one finger does. Scroll and its zoom buttons do for one finger what a pinch does for two. */
class ToolPicker(
    private val screen: Screen,
    private val canvas: CanvasView,
    saved: Bundle?,
) {
    private val buttons =
        mapOf(
            Tool.DRAW to R.id.draw,
            Tool.NOTES to R.id.notes,
            Tool.SELECT to R.id.select,
            Tool.ERASE to R.id.erase,
            null to R.id.scroll,
        )

    init {
        val root = screen.find<View>(R.id.root)
        buttons.forEach { (tool, id) -> root.onClick(id) { choose(tool) } }
        root.onClick(R.id.zoom_in) { canvas.zoomIn() }
        root.onClick(R.id.zoom_out) { canvas.zoomOut() }
        listOf(R.id.fit, R.id.zoom_fit).forEach { root.onClick(it, canvas::fit) }
        choose(if (saved?.containsKey(KEY) == true) Tool.entries.find { it.id == saved.getString(KEY) } else Tool.DRAW)
    }

    /** With no tool, one finger scrolls. */
    fun choose(tool: Tool?) {
        canvas.tool = tool
        buttons.forEach { (other, id) -> screen.find<View>(id).isSelected = other == tool }
        listOf(R.id.zoom_in, R.id.zoom_out).forEach { screen.find<View>(it).isShowing = tool == null }
        // A low screen has no room for the overview, which has the other button for this.
        screen.find<View>(R.id.zoom_fit).isShowing = tool == null && !screen.find<View>(R.id.overview_bar).isShowing
        screen.find<View>(R.id.select_bar).isShowing = tool == Tool.SELECT
    }

    /** Takes up a brush, unless one is in hand. */
    fun chooseBrush() = choose(if (canvas.tool == Tool.NOTES) Tool.NOTES else Tool.DRAW)

    fun save(saved: Bundle) = saved.putString(KEY, canvas.tool?.id)

    private companion object {
        const val KEY = "tool"
    }
}
