package app.tonebrush.panel

import android.content.Context
import android.text.SpannableStringBuilder
import android.text.Spanned
import android.text.style.ForegroundColorSpan
import android.util.AttributeSet
import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import android.widget.LinearLayout
import app.tonebrush.R
import app.tonebrush.isShowing
import app.tonebrush.scrollIntoSight

/** A heading, given as `android:text`, that shows or hides its one child. Opening it closes the folds beside it. */
class Fold(
    context: Context,
    attributes: AttributeSet?,
) : LinearLayout(context, attributes) {
    private val heading = LayoutInflater.from(context).inflate(R.layout.fold_heading, this, false) as Button
    private val content get() = getChildAt(1)
    private var value: String? = null

    var title = context.readAttribute(attributes, android.R.attr.text) { getString(0) }.orEmpty()
        set(new) {
            field = new
            heading.text = new
        }
    var onOpen = {}
    val isOpen get() = content.isShowing

    init {
        heading.text = title
        heading.setOnClickListener { toggle() }
        addView(heading)
    }

    override fun onFinishInflate() {
        super.onFinishInflate()
        setOpen(false)
    }

    /** Adds the present value to the heading, so that it can be read while the fold is closed. */
    fun showValue(newValue: String) {
        if (newValue == value) return
        value = newValue
        val colour = ForegroundColorSpan(context.getColor(R.color.accent))
        val text = SpannableStringBuilder(title)
        if (newValue.isNotEmpty()) text.append(GAP).append(newValue, colour, Spanned.SPAN_EXCLUSIVE_EXCLUSIVE)
        heading.text = text
    }

    private fun toggle() {
        finishTyping()
        val opens = !isOpen
        val column = parent as ViewGroup
        for (fold in List(column.childCount, column::getChildAt).filterIsInstance<Fold>()) fold.setOpen(opens && fold === this)
        if (!opens) return
        onOpen()
        scrollIntoSight()
    }

    private fun setOpen(isOpen: Boolean) {
        content.isShowing = isOpen
        heading.stateDescription = context.getString(if (isOpen) R.string.fold_open else R.string.fold_closed)
        heading.setCompoundDrawablesRelativeWithIntrinsicBounds(0, 0, if (isOpen) R.drawable.icon_fold_up else R.drawable.icon_expand, 0)
    }

    private companion object {
        const val GAP = "   "
    }
}
