package app.tonebrush.panel

import android.graphics.Typeface
import android.text.SpannableStringBuilder
import android.text.Spanned
import android.text.style.StyleSpan
import android.view.View
import android.widget.ArrayAdapter
import android.widget.ListView
import app.tonebrush.R
import app.tonebrush.Screen

/** A text among the app's assets: the privacy page, or the licences. Those are long, so a list shows it by paragraphs. */
class TextPanel(
    screen: Screen,
    view: View,
    title: Int,
    asset: String,
) : Panel(view, title) {
    init {
        val assets = screen.activity.applicationContext.assets
        screen.model.inBackground({ assets.open(asset).reader().use { it.readText() } }) { text ->
            // The panel has a title of its own.
            val paragraphs = text.split("\n\n").filter { it.isNotBlank() && !it.startsWith("# ") }
            view.requireViewById<ListView>(R.id.paragraphs).adapter =
                ArrayAdapter(view.context, R.layout.paragraph, paragraphs.map(::styled))
        }
    }

    /** A heading is marked as in Markdown, or is the line that names what a licence is for. */
    private fun styled(paragraph: String): CharSequence =
        if (paragraph.startsWith("## ") || (paragraph.startsWith("For ") && paragraph.endsWith(":"))) {
            SpannableStringBuilder().append(paragraph.removePrefix("## "), StyleSpan(Typeface.BOLD), Spanned.SPAN_EXCLUSIVE_EXCLUSIVE)
        } else {
            paragraph
        }
}
