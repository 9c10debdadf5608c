package app.tonebrush.perform

import android.view.KeyEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing
import app.tonebrush.simple.Lock
import app.tonebrush.simple.PictureButton

/** Leaves a stray hand nothing but the cards. Android is asked to pin the app too, which holds back Home and Overview. */
class ScreenLock(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val lockButton = screen.find<View>(R.id.perform_lock)
    private val unlockButton = screen.find<PictureButton>(R.id.perform_unlock)
    private val lock = Lock(screen, unlockButton, screen.find(R.id.perform_lock_hint), R.string.unlock, R.string.unlock) { set(false) }

    init {
        lockButton.setOnClickListener {
            set(true)
            showHint()
        }
        perform.watch {
            lockButton.isShowing = !perform.isLocked
            unlockButton.isShowing = perform.isLocked
        }
    }

    fun showHint() = lock.showHint()

    fun set(isLocked: Boolean) {
        screen.doubleTaps.isArmed = true
        screen.messages.dismiss()
        // Unmute would be out of reach.
        if (isLocked) screen.model.act { setStagePaused(false) }
        perform.isLocked = isLocked
        if (isLocked) screen.activity.startLockTask() else screen.activity.stopLockTask()
    }

    /** The volume can be turned down while it is locked, but not up. */
    fun takes(event: KeyEvent) = perform.isLocked && event.keyCode == KeyEvent.KEYCODE_VOLUME_UP
}
