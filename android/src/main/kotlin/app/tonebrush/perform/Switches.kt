package app.tonebrush.perform

import android.view.KeyEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen

/**
 * Hands keys to the players who play by switch. A switch interface is a keyboard to Android, and a game controller's
 * buttons and direction pad come as keys too.
 *
 * They play while the cards have the focus. Tab moves that on to the buttons, which keys then work as usual.
 */
class Switches(
    private val screen: Screen,
) {
    private val model = screen.model
    private val cards = screen.find<View>(R.id.cards)

    /** By device and key code. A device that is unplugged has lost its descriptor by the time that Android lifts its keys. */
    private val held = mutableMapOf<Pair<Int, Int>, String>()

    init {
        cards.viewTreeObserver.addOnTouchModeChangeListener { if (it) cards.post(::listen) }
        model.perform.watch { if (cards.rootView.findFocus() == null) listen() }
    }

    /** With no view in focus, Android would spend the first Space or Enter after each touch on focusing one. */
    fun listen() {
        if (cards.isShown && cards.rootView.findFocus()?.onCheckIsTextEditor() != true) cards.requestFocus()
    }

    fun takes(event: KeyEvent): Boolean {
        if (event.keyCode in KEPT_KEYS || KeyEvent.isModifierKey(event.keyCode)) return false
        val id = event.deviceId to event.keyCode
        if (event.action == KeyEvent.ACTION_UP) return held.remove(id)?.also { press(it, false) } != null
        if (event.repeatCount > 0) return id in held

        // A descriptor tells two controllers apart, and stays the same when one is plugged in again.
        val key = "${event.device?.descriptor.orEmpty()}:${event.keyCode}"
        val isListening = model.perform.isLocked || cards.rootView.findFocus().let { it == null || it == cards }
        return (isListening && press(key, true)).also { if (it) held[id] = key }
    }

    fun letGo() {
        held.values.forEach { press(it, false) }
        held.clear()
    }

    private fun press(
        key: String,
        isDown: Boolean,
    ) = model.studio.pressSwitch(key, isDown)

    private companion object {
        val KEPT_KEYS =
            setOf(
                KeyEvent.KEYCODE_BACK,
                KeyEvent.KEYCODE_ESCAPE,
                KeyEvent.KEYCODE_TAB,
                KeyEvent.KEYCODE_VOLUME_UP,
                KeyEvent.KEYCODE_VOLUME_DOWN,
                KeyEvent.KEYCODE_VOLUME_MUTE,
            )
    }
}
