package app.tonebrush.canvas

import android.graphics.Canvas
import app.tonebrush.StudioModel
import app.tonebrush.backing.BackingPainter
import app.tonebrush.dp
import app.tonebrush.engine.Marks
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.isOn
import app.tonebrush.look.Inks

/** Draws one frame of the canvas, from the bottom layer up. It looks only at the notes in sight, and allocates nothing. */
class CanvasPainter(
    private val view: CanvasView,
    private val model: StudioModel,
    private val inks: Inks,
) {
    private val viewport = view.viewport
    private val grid = GridPainter(view, viewport, inks)
    private val backing = BackingPainter(view, viewport, model.studio)
    private val notes = NotePainter(view, viewport, inks)
    private val selection = SelectionPainter(view, viewport)
    private val marks = Marks()

    fun draw(
        canvas: Canvas,
        state: State,
        isPlacing: Boolean,
        showsCursor: Boolean,
    ) {
        val area = viewport.area
        val margin = view.dp(OVERHANG_DP)
        val origin = viewport.beatAt(area.left - margin)
        grid.drawUnder(canvas, state, model.rows)
        backing.draw(canvas, state, hasHandles = isPlacing)

        marks.fetch(
            model.studio,
            origin,
            viewport.beatAt(area.right + margin),
            viewport.rowAt(area.bottom) - 1,
            viewport.rowAt(area.top) + 1,
        )
        notes.draw(canvas, marks, origin, state.isOn(Setting.PATTERNS), hasHandles = state.selectedCount == 1)
        if (state.selectedCount > 1) state.selectedCorners?.let { selection.drawBox(canvas, it) }
        if (showsCursor && state.selectedCount == 0) selection.drawCursor(canvas, state.cursor)
        marks.fetchLasso(model.studio, origin)
        selection.drawLasso(canvas, marks, origin)

        grid.drawLabels(canvas, state, model.rows, namesDrums = inks[state.brush].instrument.isDrums)
        state.looped?.let { grid.drawLoop(canvas, it) }
        grid.drawPlayhead(canvas, model.studio.playhead())
    }

    private companion object {
        /** A note's glow and its handle reach this far past its ends. */
        const val OVERHANG_DP = 24
    }
}
