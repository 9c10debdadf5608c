package app.tonebrush.strap

import android.text.format.DateUtils
import android.view.View
import android.view.WindowInsets
import android.view.WindowInsetsController
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing
import app.tonebrush.say

/** Leaves nothing of the Strap screen but the stage, one quiet button and any take that is running, for a projector or a gallery. */
class FullScreen(
    private val screen: Screen,
) {
    private val strap = screen.model.strap
    private val take = screen.find<Button>(R.id.full_screen_take).apply { isSelected = true }

    var isOn: Boolean
        get() = strap.isFullScreen
        set(value) {
            strap.isFullScreen = value
            HIDDEN.forEach { screen.find<View>(it).isShowing = !value }
            screen.find<View>(R.id.leave_full_screen).isShowing = value
            showTake()
            screen.activity.window.insetsController?.run {
                systemBarsBehavior = WindowInsetsController.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE
                if (value) hide(WindowInsets.Type.systemBars()) else show(WindowInsets.Type.systemBars())
            }
        }

    init {
        screen.find<View>(R.id.full_screen).setOnClickListener { isOn = true }
        screen.find<View>(R.id.leave_full_screen).setOnClickListener { isOn = false }
        take.setOnClickListener { strap.stopTake() }
        strap.watch { showTake() }
        if (isOn) isOn = true
    }

    /** Nobody may be recorded without seeing it. */
    private fun showTake() {
        val seconds = strap.state?.takeSeconds?.takeIf { isOn }
        take.isShowing = seconds != null
        seconds?.let { take.say(screen.text(R.string.stop_take, DateUtils.formatElapsedTime(it.toLong()))) }
    }

    private companion object {
        val HIDDEN = listOf(R.id.strap_bar, R.id.stage_side, R.id.stage_controls)
    }
}
