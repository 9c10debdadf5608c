package app.tonebrush.strap

import android.view.View
import android.view.WindowInsets
import android.view.WindowInsetsController
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing

/** Leaves nothing of the Strap screen but the stage and one quiet button, for a projector or a gallery. */
class FullScreen(
    private val screen: Screen,
) {
    private val strap = screen.model.strap

    var isOn: Boolean
        get() = strap.isFullScreen
        set(value) {
            strap.isFullScreen = value
            HIDDEN.forEach { screen.find<View>(it).isShowing = !value }
            screen.find<View>(R.id.leave_full_screen).isShowing = value
            screen.activity.window.insetsController?.run {
                systemBarsBehavior = WindowInsetsController.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE
                if (value) hide(WindowInsets.Type.systemBars()) else show(WindowInsets.Type.systemBars())
            }
        }

    init {
        screen.find<View>(R.id.full_screen).setOnClickListener { isOn = true }
        screen.find<View>(R.id.leave_full_screen).setOnClickListener { isOn = false }
        if (isOn) isOn = true
    }

    private companion object {
        val HIDDEN = listOf(R.id.strap_bar, R.id.stage_side, R.id.stage_controls)
    }
}
