package app.tonebrush

import android.content.Context
import android.graphics.Paint
import android.graphics.Rect
import android.util.TypedValue
import android.view.View
import android.widget.TextView

/** A hidden view takes no room. */
var View.isShowing: Boolean
    get() = visibility == View.VISIBLE
    set(value) {
        visibility = if (value) View.VISIBLE else View.GONE
    }

fun View.onClick(
    id: Int,
    action: () -> Unit,
) = requireViewById<View>(id).setOnClickListener { action() }

/** Pixels in [count] density-independent ones. */
fun View.dp(count: Int): Float = count * resources.displayMetrics.density

/** For the small, quiet words that a view draws itself. */
fun View.labelPaint() =
    Paint(Paint.ANTI_ALIAS_FLAG).apply {
        color = context.getColor(R.color.quiet_text)
        textSize = TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_SP, 12f, resources.displayMetrics)
    }

/** Sets the text only if it differs, since a screen reader announces a live region each time it is set. */
fun TextView.say(words: String) {
    if (!words.contentEquals(text)) text = words
}

/** One of the services that every Android has. */
inline fun <reified T : Any> Context.service(): T = checkNotNull(getSystemService(T::class.java))

/** Waits for the layout, since it may only just have been shown. */
fun View.scrollIntoSight(atOnce: Boolean = true) {
    post { requestRectangleOnScreen(Rect(0, 0, width, height), atOnce) }
}
