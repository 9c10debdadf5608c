package app.tonebrush.bars

import android.os.Bundle
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.canvas.Tool
import app.tonebrush.isShowing
import app.tonebrush.onClick

/** Chooses what one finger does. Scroll and its zoom buttons do for one finger what a pinch does for two. */
class ToolPicker(
    private val screen: Screen,
    private val canvas: CanvasView,
    saved: Bundle?,
) {
    private val buttons = mapOf(Tool.NOTES to R.id.notes, Tool.GLIDE to R.id.glide, Tool.ERASE to R.id.erase, Tool.SCROLL to R.id.scroll)

    init {
        val root = screen.find<View>(R.id.root)
        buttons.forEach { (tool, id) -> root.onClick(id) { choose(tool) } }
        root.onClick(R.id.zoom_in) { canvas.zoomBy(ZOOM_STEP) }
        root.onClick(R.id.zoom_out) { canvas.zoomBy(1 / ZOOM_STEP) }
        choose(Tool.entries.find { it.name == saved?.getString(KEY) } ?: Tool.NOTES)
    }

    fun choose(tool: Tool) {
        canvas.tool = tool
        buttons.forEach { (other, id) -> screen.find<View>(id).isSelected = other == tool }
        listOf(R.id.zoom_in, R.id.zoom_out).forEach { screen.find<View>(it).isShowing = tool == Tool.SCROLL }
    }

    /** Takes up a brush, unless one is in hand. */
    fun chooseBrush() = choose(if (canvas.tool == Tool.GLIDE) Tool.GLIDE else Tool.NOTES)

    fun save(saved: Bundle) = saved.putString(KEY, canvas.tool.name)

    private companion object {
        const val KEY = "tool"
        const val ZOOM_STEP = 1.4f
    }
}
