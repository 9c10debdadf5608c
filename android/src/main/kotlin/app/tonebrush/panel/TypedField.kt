package app.tonebrush.panel

import android.content.Context
import android.graphics.Rect
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.view.accessibility.AccessibilityEvent
import android.view.inputmethod.InputMethodManager
import android.widget.EditText
import app.tonebrush.R
import app.tonebrush.say
import app.tonebrush.service

/** A field of a panel whose text is never dropped: it is applied on Enter, and also when the user turns to anything else. */
class TypedField(
    context: Context,
    attributes: AttributeSet?,
) : EditText(context, attributes) {
    /** Applies the text, and returns whether it was accepted. */
    var onTyped: (text: String, isLeaving: Boolean) -> Boolean = { _, _ -> true }

    /** The studio's value, and the text that the field last had without the user's typing. */
    private var value = ""
    private var untouched = ""

    /** Whether it holds text that has yet to be applied. */
    val isEdited get() = !untouched.contentEquals(text)

    init {
        // A long value wraps, and Enter still confirms it.
        setHorizontallyScrolling(false)
        maxLines = Int.MAX_VALUE

        // A refused text stays in the field, selected, to be mended or typed over, until the user turns away from it.
        onEnter { if (commit(isLeaving = false)) putAway() else selectAll() }
        setOnFocusChangeListener { _, hasFocus -> if (hasFocus) TypingGuard.coverWindowOf(this) else commit(isLeaving = true) }
    }

    /** Shows the studio's value, unless the user is typing another. */
    fun show(newValue: String) {
        value = newValue
        if (!isEdited) reset()
    }

    /** Takes the focus and brings up the keyboard. */
    fun startTyping() {
        requestFocus()
        context.service<InputMethodManager>().showSoftInput(this, 0)
    }

    /** Applies the text and gives up the focus. Returns whether the text was accepted. */
    fun leave(): Boolean = commit(isLeaving = true).also { putAway() }

    private fun commit(isLeaving: Boolean): Boolean {
        if (!isEdited) return true
        val typed = text.toString()
        // Applying it may close the panel, which takes the focus and must not apply it again.
        reset()
        val isAccepted = onTyped(typed, isLeaving)
        if (!isAccepted && !isLeaving) setText(typed)
        return isAccepted
    }

    private fun reset() {
        untouched = value
        say(value)
    }
}

/** The field in this view's window that is being typed in, if there is one. */
val View.typedField get() = rootView.findFocus() as? TypedField

/**
 * Lies unseen over the window, and applies a typed value before a touch outside the panel arrives.
 * A button such as Play takes no focus, so the field would not notice it.
 */
private class TypingGuard(
    context: Context,
) : View(context) {
    /** Keeps the touch only if the value is refused, since a stroke on the canvas would dismiss the message that says why. */
    override fun onTouchEvent(event: MotionEvent): Boolean {
        val field = typedField
        return event.actionMasked == MotionEvent.ACTION_DOWN && field != null && !isInPanel(event) && !field.leave()
    }

    private fun isInPanel(event: MotionEvent): Boolean {
        val own = Rect().also(::getGlobalVisibleRect)
        val shown = listOf(R.id.panel, R.id.side_panel).map { rootView.requireViewById<View>(it) }.find(View::isShown) ?: return false
        val panel = Rect().also(shown::getGlobalVisibleRect)
        return panel.contains(own.left + event.x.toInt(), own.top + event.y.toInt())
    }

    /** A screen reader presses a button without a touch. */
    private class ClickWatcher : AccessibilityDelegate() {
        override fun onRequestSendAccessibilityEvent(
            host: ViewGroup,
            child: View,
            event: AccessibilityEvent,
        ): Boolean {
            val isPress = event.eventType == AccessibilityEvent.TYPE_VIEW_CLICKED && event.className != EditText::class.java.name
            if (isPress) host.typedField?.takeIf { it.isEdited }?.leave()
            return super.onRequestSendAccessibilityEvent(host, child, event)
        }
    }

    companion object {
        /** A window needs only one, and keeps it. */
        fun coverWindowOf(field: View) {
            val content = field.rootView.requireViewById<ViewGroup>(android.R.id.content)
            if (content.getChildAt(content.childCount - 1) is TypingGuard) return
            content.addView(TypingGuard(field.context))
            content.accessibilityDelegate = ClickWatcher()
        }
    }
}
