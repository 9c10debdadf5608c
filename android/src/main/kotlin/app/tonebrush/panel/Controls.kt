package app.tonebrush.panel

import android.text.Editable
import android.text.TextWatcher
import android.view.KeyEvent
import android.view.View
import android.view.inputmethod.InputMethodManager
import android.widget.EditText
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.Studio
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.service

/** Acts for a panel, and shows a refusal inside it, next to what was typed. */
class Form(
    view: View,
    private val model: StudioModel,
    private val isHeard: Boolean = false,
) {
    private val refusal = view.requireViewById<TextView>(R.id.refusal)

    /** Returns whether [action] was accepted. */
    fun submit(action: Studio.() -> Unit): Boolean {
        if (isHeard) model.claimSpeaker()
        val reason = model.attempt(action)
        refusal.say(reason.orEmpty())
        refusal.isShowing = reason != null
        return reason == null
    }
}

/** A value that can be typed, or stepped with minus and plus. */
class Stepper(
    private val view: View,
    private val form: Form,
    private val type: Studio.(String) -> Unit,
    step: Studio.(isUp: Boolean) -> Unit,
) {
    private val field = view.requireViewById<EditText>(R.id.stepper_value)

    /** The studio's value, and the text that the field last had without the user's typing. */
    private var value = ""
    private var untouched = ""

    init {
        for ((id, isUp) in listOf(R.id.stepper_down to false, R.id.stepper_up to true)) {
            view.onClick(id) {
                view.finishTyping()
                form.submit { step(isUp) }
            }
        }
        // A refused text stays in the field, selected, to be mended or typed over, until the user turns away from it.
        field.onEnter { if (commit()) field.putAway() else field.selectAll() }
        field.setOnFocusChangeListener { _, hasFocus ->
            if (!hasFocus) {
                commit()
                reset()
            }
        }
    }

    fun show(
        label: Int,
        text: String,
        canBeTyped: Boolean = true,
    ) {
        val name = view.context.getString(label)
        view.requireViewById<TextView>(R.id.stepper_label).say(name)
        view.requireViewById<View>(R.id.stepper_down).contentDescription = view.context.getString(R.string.step_down, name)
        view.requireViewById<View>(R.id.stepper_up).contentDescription = view.context.getString(R.string.step_up, name)
        field.hint = name
        field.isEnabled = canBeTyped

        val isBeingTyped = !untouched.contentEquals(field.text)
        value = text
        if (!isBeingTyped) reset()
    }

    private fun commit(): Boolean {
        val typed = field.text.toString()
        if (typed == untouched) return true
        return form.submit { type(typed) }.also { isAccepted -> if (isAccepted) reset() }
    }

    private fun reset() {
        untouched = value
        field.say(value)
    }
}

/** Calls [action] for the keyboard's Done, and once for a press of Enter. */
fun EditText.onEnter(action: () -> Unit) =
    setOnEditorActionListener { _, _, key ->
        if (key == null || key.action == KeyEvent.ACTION_DOWN) action()
        true
    }

fun EditText.onChange(action: () -> Unit) =
    addTextChangedListener(
        object : TextWatcher {
            override fun beforeTextChanged(
                text: CharSequence,
                start: Int,
                count: Int,
                after: Int,
            ) = Unit

            override fun onTextChanged(
                text: CharSequence,
                start: Int,
                before: Int,
                count: Int,
            ) = Unit

            override fun afterTextChanged(text: Editable) = action()
        },
    )

/** Takes the focus from whichever field in the window has it, which makes that field commit its text. */
fun View.finishTyping() {
    (rootView.findFocus() as? EditText)?.putAway()
}

fun EditText.putAway() {
    context.service<InputMethodManager>().hideSoftInputFromWindow(windowToken, 0)
    // Merely clearing the focus would hand it straight back to the first field, if a keyboard is in use.
    listOf(R.id.canvas, R.id.adjust_panel).map { rootView.requireViewById<View>(it) }.firstOrNull(View::isShown)?.requestFocus()
}

/** Calls [onMove] as the user slides, and [onEnd] once they let go. A key or a screen reader does both at once. */
fun SeekBar.onSlide(
    onMove: (Int) -> Unit,
    onEnd: () -> Unit,
) = setOnSeekBarChangeListener(
    object : SeekBar.OnSeekBarChangeListener {
        private var isHeld = false

        override fun onStartTrackingTouch(bar: SeekBar) {
            isHeld = true
            finishTyping()
        }

        override fun onProgressChanged(
            bar: SeekBar,
            value: Int,
            isByUser: Boolean,
        ) {
            if (isByUser) onMove(value)
            if (isByUser && !isHeld) onEnd()
        }

        override fun onStopTrackingTouch(bar: SeekBar) {
            isHeld = false
            onEnd()
        }
    },
)
