package app.tonebrush.simple

import android.net.Uri
import android.os.Bundle
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.view.WindowInsets
import android.view.WindowInsetsController
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.system.BackKey
import app.tonebrush.system.Documents

/**
 * Simple mode: one page that loops, between big buttons. It is open for as long as the settings say so, and only its lock ends it.
 * It borrows the canvas, and hides all the rest of the painting screen. [onClosed] is called once the canvas is back there.
 */
class SimpleScreen(
    private val screen: Screen,
    private val canvas: CanvasView,
    private val documents: Documents,
    saved: Bundle?,
    private val onClosed: () -> Unit,
) {
    private val model = screen.model
    private val pages = Pages(model, saved)
    private val buttons = PageButtons(screen, canvas, pages)
    private val lock =
        Lock(screen, screen.find(R.id.simple_lock), screen.find(R.id.lock_hint), R.string.leave, R.string.leave_simple_mode, ::close)
    private val back = BackKey(screen.activity, ::goBack)

    /** A file that another app has handed over. It is opened once simple mode has ended. */
    private var waitingFile = saved?.getString(FILE_KEY)?.let(Uri::parse)

    var isOpen = false
        private set

    init {
        model.watch(::show)
    }

    /** Back leads nowhere, but it tells an adult how to leave. */
    fun goBack() = lock.showHint()

    /** Keeps [file] for later, since it must not be opened under a child's fingers. */
    fun putOff(file: Uri) {
        waitingFile = file
        model.tell(screen.text(R.string.simple_file_waits))
    }

    /** Is given every touch of the window. */
    fun onTouch(event: MotionEvent) {
        if (event.pointerCount > 1) lock.release()
    }

    /** Takes a key that no view wanted, and returns whether it is a shortcut. Only Play and Undo have one here. */
    fun onKeyDown(event: KeyEvent): Boolean {
        val action =
            when {
                event.keyCode == KeyEvent.KEYCODE_SPACE && event.hasNoModifiers() -> model::togglePlay
                event.keyCode == KeyEvent.KEYCODE_Z && event.hasModifiers(KeyEvent.META_CTRL_ON) -> pages::undo
                else -> return false
            }
        if (event.repeatCount == 0) action()
        return true
    }

    fun save(saved: Bundle) {
        pages.save(saved)
        saved.putString(FILE_KEY, waitingFile?.toString())
    }

    private fun show(state: State) {
        if (state.isSimpleMode != isOpen) swapScreens()
        if (!isOpen) return
        pages.keepOpen(state)
        buttons.show(model.state)
    }

    private fun close() {
        pages.close()
        onClosed()
        waitingFile?.let(documents::takeIn)
        waitingFile = null
    }

    private fun swapScreens() {
        isOpen = !isOpen
        screen.find<View>(R.id.simple_screen).isShowing = isOpen
        screen.find<View>(R.id.painting).isShowing = !isOpen
        back.isArmed = isOpen
        hideSystemBars(isOpen)

        val frame = screen.find<ViewGroup>(if (isOpen) R.id.page_frame else R.id.canvas_frame)
        (canvas.parent as ViewGroup).removeView(canvas)
        frame.addView(canvas, 0)
        canvas.page = Pages.REGION.takeIf { isOpen }
        canvas.showsCursor = false
        screen.messages.dismiss()
        screen.messages.moveTo(frame)
    }

    /** While they are hidden, a stray swipe at an edge only shows them, and does not leave the app. */
    private fun hideSystemBars(hides: Boolean) {
        screen.activity.window.insetsController?.run {
            systemBarsBehavior = WindowInsetsController.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE
            if (hides) hide(WindowInsets.Type.systemBars()) else show(WindowInsets.Type.systemBars())
        }
    }

    private companion object {
        const val FILE_KEY = "waiting file"
    }
}
