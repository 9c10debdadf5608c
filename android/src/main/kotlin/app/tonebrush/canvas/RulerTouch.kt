package app.tonebrush.canvas

import android.view.MotionEvent
import android.view.View
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import kotlin.math.abs

/** A finger on the ruler. A tap moves the playhead; a drag draws the loop, or moves the end of it that it began on. */
class RulerTouch(
    view: View,
    private val viewport: Viewport,
    private val model: StudioModel,
    landing: MotionEvent,
    private val taps: Taps,
    private val onDoubleTap: () -> Unit,
) : Touch(view, landing, landing.actionIndex) {
    private val reachPixels = view.dp(TOUCH_TARGET_DP) / 2
    private val touched = viewport.beatAt(downX)
    private val isSecondTap = taps.repeatedBy(this) != null
    private var anchor = touched

    override fun begin() {
        val ends =
            model.state.looped
                ?.run { listOf(start, end) }
                .orEmpty()
                .sortedBy { abs(it - touched) }
        if (ends.isNotEmpty() && abs(viewport.x(ends.first()) - downX) <= reachPixels) anchor = ends.last()
    }

    override fun onMoved() {
        val beat = viewport.beatAt(x.coerceAtMost(viewport.area.right).coerceAtLeast(viewport.area.left))
        if (isDragging) model.act { drawLoop(anchor, beat, reachPixels.toDouble() / viewport.beatWidth) }
    }

    override fun lift(time: Long) {
        model.act { if (isDragging) enterLoop() else seek(touched) }
        if (isDragging) return
        if (isSecondTap) onDoubleTap() else taps.onLift(this, null, Outcome.TOUCHED, time)
    }
}
