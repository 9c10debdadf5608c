package app.tonebrush.canvas

import app.tonebrush.StudioModel
import kotlin.math.abs

/** A finger on the ruler. A tap moves the playhead; a drag draws the loop, or moves the end of it that it began on. */
class RulerDrag(
    private val viewport: Viewport,
    private val model: StudioModel,
    private val reachPixels: Float,
) {
    private var touched = 0.0
    private var anchor = 0.0

    fun begin(x: Float) {
        touched = viewport.beatAt(x)
        val ends =
            model.state.looped
                ?.run { listOf(start, end) }
                .orEmpty()
                .sortedBy { abs(it - touched) }
        val holdsAnEnd = ends.isNotEmpty() && abs(viewport.x(ends.first()) - x) <= reachPixels
        anchor = if (holdsAnEnd) ends.last() else touched
    }

    fun moveTo(beat: Double) = model.act { drawLoop(anchor, beat, reachPixels.toDouble() / viewport.beatWidth) }

    fun lift(hasDragged: Boolean) = model.act { if (hasDragged) enterLoop() else seek(touched) }
}
