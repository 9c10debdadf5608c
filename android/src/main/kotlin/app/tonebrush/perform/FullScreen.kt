package app.tonebrush.perform

import android.text.format.DateUtils
import android.view.View
import android.view.WindowInsets
import android.view.WindowInsetsController
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.StageState
import app.tonebrush.isShowing
import app.tonebrush.say

/** Leaves nothing but what is played, one quiet button and any take that is running, for a projector or a gallery. */
class FullScreen(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val take = screen.find<Button>(R.id.full_screen_take).apply { isSelected = true }

    init {
        screen.find<View>(R.id.full_screen).setOnClickListener { set(true) }
        screen.find<View>(R.id.leave_full_screen).setOnClickListener { set(false) }
        take.setOnClickListener { perform.stopTake() }
        perform.watch(::show)
        if (perform.isFullScreen) set(true)
    }

    fun set(isOn: Boolean) {
        perform.isFullScreen = isOn
        screen.activity.window.insetsController?.run {
            systemBarsBehavior = WindowInsetsController.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE
            if (isOn) hide(WindowInsets.Type.systemBars()) else show(WindowInsets.Type.systemBars())
        }
    }

    private fun show(state: StageState) {
        screen.find<View>(R.id.perform_bar).isShowing = !perform.isFullScreen
        screen.find<View>(R.id.leave_full_screen).isShowing = perform.isFullScreen
        // Nobody may be recorded without seeing it.
        val seconds = state.takeSeconds?.takeIf { perform.isFullScreen }
        take.isShowing = seconds != null
        seconds?.let { take.say(screen.text(R.string.stop_take, DateUtils.formatElapsedTime(it.toLong()))) }
    }
}
