package app.tonebrush.canvas

import android.view.MotionEvent
import android.view.View
import app.tonebrush.StudioModel
import app.tonebrush.dp
import app.tonebrush.engine.Outcome
import app.tonebrush.engine.Tool

/** A finger that holds a [tool]. The studio decides what it has touched, and what becomes of that. */
class StrokeTouch(
    view: View,
    private val viewport: Viewport,
    private val model: StudioModel,
    landing: MotionEvent,
    index: Int,
    private val tool: Tool,
    private val taps: Taps,
    private val onStroke: (Outcome) -> Unit,
) : Touch(view, landing, index) {
    private val beganInLane = viewport.isInLane(downY)
    private var crossesLanes = false

    /** The tap that this touch repeats, if it does. */
    private val repeats = taps.repeatedBy(this)

    /** A brush moves drawings too, when it drags a note that is selected together with some. */
    val mayChangeDrawings get() = tool == Tool.ERASE || model.state.selectedDrawingGlides != null

    override val scrollsPitches get() = !beganInLane && !(crossesLanes && viewport.isInLane(y))

    override fun begin() {
        // A second tap counts as landing on the first, however unsteady the hand.
        val (x, y) = (repeats?.x ?: downX) to (repeats?.y ?: downY)
        val reach = view.dp(TOUCH_TARGET_DP) / 2.0
        val rowHeight = if (beganInLane) viewport.drumRowHeight else viewport.rowHeight
        if (tool != Tool.ERASE && tool != Tool.BACKING) model.claimSpeaker()
        model.act {
            crossesLanes =
                press(
                    pointer,
                    tool,
                    beatAt(x),
                    rowAt(y),
                    reach / viewport.beatWidth,
                    reach / rowHeight,
                    isQuick = repeats == null && taps.isQuickAfterOne(downTime),
                    seamRow = viewport.rowAt(viewport.lane.top),
                    seamDrumRow = viewport.drumRowAt(viewport.lane.top),
                )
        }
        firstPressure?.let(::onPressure)
    }

    override fun onPressure(pressure: Float) = model.studio.setPressure(pointer, pressure.toDouble())

    override fun onMoved() {
        if (isDragging || repeats == null) model.studio.drag(pointer, beatAt(x), rowAt(y))
    }

    override fun lift(time: Long) {
        var outcome = Outcome.NOTHING
        model.act { outcome = lift(pointer) }
        onStroke(outcome)
        taps.onLift(this, repeats, outcome, time)
    }

    override fun cancel() = model.act { cancelTouch(pointer) }

    private fun beatAt(x: Float) = viewport.beatAt(x.coerceAtMost(viewport.area.right).coerceAtLeast(viewport.area.left))

    /** A finger that may not cross between the pitches and the drums stops at the edge of its own side. */
    private fun rowAt(y: Float): Double {
        val isInLane = if (crossesLanes) viewport.isInLane(y) else beganInLane
        val side = if (isInLane) viewport.lane else viewport.area
        val within = y.coerceAtMost(side.bottom - 1).coerceAtLeast(side.top + 1)
        return if (isInLane) viewport.drumRowAt(within) else viewport.rowAt(within)
    }
}
