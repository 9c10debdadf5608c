package app.tonebrush.look

import android.util.TypedValue
import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.dp
import kotlin.math.floor

/** Text is not made smaller than this to keep a word whole. */
private const val SMALLEST_TEXT_DP = 11

private val SPACES = Regex("\\s+")

/** The width in pixels of the longest word of its text. */
fun TextView.longestWordWidth(): Float = text.split(SPACES).maxOf(paint::measureText)

/** Makes each text in this view smaller if one of its words is wider than its line, since Android would break that word. */
fun View.shrinkBrokenWords() {
    if (visibility != View.VISIBLE) return
    if (this is ViewGroup) repeat(childCount) { getChildAt(it).shrinkBrokenWords() }
    if (this is TextView && this !is EditText && autoSizeTextType == TextView.AUTO_SIZE_TEXT_TYPE_NONE &&
        lineCount > 1
    ) {
        shrinkToLongestWord()
    }
}

private fun TextView.shrinkToLongestWord() {
    val share = layout.width / longestWordWidth()
    val size = floor(textSize * share)
    if (share < 1 && size >= dp(SMALLEST_TEXT_DP)) setTextSize(TypedValue.COMPLEX_UNIT_PX, size)
}
