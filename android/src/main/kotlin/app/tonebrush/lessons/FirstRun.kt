package app.tonebrush.lessons

import android.graphics.Rect
import android.graphics.RectF
import android.os.Bundle
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.onClick

/**
 * Shows the first steps without words: a hand draws a line, points at Play, and points at another instrument.
 * A step passes when the user does it, by any means and in any order. A screen reader speaks each step.
 */
class FirstRun(
    private val screen: Screen,
    private val canvas: CanvasView,
    saved: Bundle?,
) {
    /** In the order in which they are shown. The settings count how many are done from the first on. */
    private enum class Step(
        val spoken: Int,
    ) {
        DRAW(R.string.step_draw),
        PLAY(R.string.step_play),
        INSTRUMENT(R.string.step_instrument),
    }

    private val model = screen.model
    private val hand = screen.find<HandView>(R.id.hand)
    private val lesson = screen.find<View>(R.id.lesson)
    private val panel = screen.find<View>(R.id.panel)

    /** Steps that the user has done, and that the settings do not count yet. */
    private val passed = Step.entries.filter { saved?.getStringArrayList(KEY)?.contains(it.name) == true }.toMutableSet()
    private var shownStep: Step? = null
    private var lastState = model.state

    /** The number of notes after the last edit. The state also counts those of a stroke that may yet be cancelled. */
    private var settledNoteCount = lastState.noteCount
    private var isTouched = false

    init {
        lesson.onClick(R.id.skip) { model.act { setLessonsDone(Step.entries.size) } }
        hand.viewTreeObserver.addOnGlobalLayoutListener(::showHand)
        hand.viewTreeObserver.addOnScrollChangedListener(::showHand)
        model.watch(::follow)
    }

    /** Is given every touch of the window. The hand keeps out of the way while a finger is down. */
    fun onTouch(event: MotionEvent) {
        isTouched = event.actionMasked != MotionEvent.ACTION_UP && event.actionMasked != MotionEvent.ACTION_CANCEL
        showHand()
    }

    fun save(saved: Bundle) = saved.putStringArrayList(KEY, passed.mapTo(ArrayList(), Step::name))

    private fun follow(state: State) {
        if (state.key == lastState.key && !state.isSimpleMode) passed += Step.entries.filter { wasJustDone(it, state) }
        if (state.revision != lastState.revision) settledNoteCount = state.noteCount
        lastState = state

        // An earlier version had seven steps, which began with these three. Any higher count means that all are done.
        val done = state.settings.lessonsDone
        val step = Step.entries.getOrNull(done)
        passed.removeAll { it.ordinal < done }
        if (step in passed) return model.act { setLessonsDone(done + 1) }
        if (step != shownStep) show(step)
    }

    private fun wasJustDone(
        step: Step,
        state: State,
    ) = when (step) {
        Step.DRAW -> state.revision != lastState.revision && state.noteCount > settledNoteCount
        Step.PLAY -> state.isPlaying && !lastState.isPlaying
        Step.INSTRUMENT -> state.brush != lastState.brush || state.brushPart != lastState.brushPart
    }

    private fun show(step: Step?) {
        shownStep = step
        lesson.contentDescription = step?.let { screen.text(it.spoken) }
        // A screen reader announces a pane's title both when the pane appears and when the title changes.
        lesson.accessibilityPaneTitle = lesson.contentDescription
        showHand()
    }

    /** An open panel may cover what the step is about, so the step waits until it is closed. */
    private fun showHand() {
        lesson.isShowing = shownStep != null && !panel.isShowing
        hand.gesture =
            when (shownStep.takeIf { lesson.isShowing && !isTouched }) {
                Step.DRAW -> Gesture.Draw(pitchArea(), screen.inks[model.state.brush].color)
                Step.PLAY -> boundsOf(screen.find(R.id.play))?.let(Gesture::Tap)
                Step.INSTRUMENT -> otherInstrument()?.let(Gesture::Tap)
                null -> null
            }
    }

    private fun pitchArea() = RectF(canvas.viewport.area).apply { boundsOf(canvas)?.let { offset(it.left, it.top) } }

    /** Where the button of an instrument is that is not on the brush. The palette scrolls, so it takes the one that is most in sight. */
    private fun otherInstrument(): RectF? {
        val buttons = screen.find<View>(R.id.palette).touchables.filterNot(View::isSelected)
        return buttons.mapNotNull(::boundsOf).maxByOrNull { minOf(it.width(), it.height()) }
    }

    /** The part of [view] that is in sight, as the hand's view measures it. */
    private fun boundsOf(view: View): RectF? {
        val bounds = Rect()
        if (!view.isShown || !view.getGlobalVisibleRect(bounds)) return null
        val (left, top) = IntArray(2).also(hand::getLocationInWindow)
        return RectF(bounds).apply { offset(-left.toFloat(), -top.toFloat()) }
    }

    private companion object {
        const val KEY = "steps passed"
    }
}
