package app.tonebrush.panel

import android.graphics.Typeface
import android.text.SpannableStringBuilder
import android.text.Spanned
import android.text.style.StyleSpan
import android.view.View
import android.widget.ArrayAdapter
import android.widget.ListView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.credits
import app.tonebrush.onClick

/** Who made the recordings. */
class CreditsPanel(
    screen: Screen,
    view: View,
    panels: Panels,
) : Panel(view, R.string.credits) {
    init {
        val paragraphs = listOf(screen.text(R.string.credits_app)) + credits().map(screen::text) + screen.text(R.string.credits_research)
        view.requireViewById<TextView>(R.id.credits_text).text = paragraphs.joinToString("\n\n")
        view.onClick(R.id.credits_licences) { panels.open(PanelKind.LICENCES, from = PanelKind.CREDITS) }
    }
}

/** The licences of all the code in the app, which `scripts/licences.sh` gathers. They are long, so a list shows them by paragraphs. */
class LicencesPanel(
    screen: Screen,
    view: View,
) : Panel(view, R.string.licences) {
    init {
        val assets = screen.activity.applicationContext.assets
        screen.model.inBackground({ assets.open("licences.txt").reader().use { it.readText().split("\n\n").filter(String::isNotBlank) } }) {
            view.requireViewById<ListView>(R.id.licences).adapter = ArrayAdapter(view.context, R.layout.paragraph, it.map(::styled))
        }
    }

    /** Each licence is headed by a line that names what it is for. */
    private fun styled(paragraph: String): CharSequence =
        if (paragraph.startsWith("For ") && paragraph.endsWith(":")) {
            SpannableStringBuilder().append(paragraph, StyleSpan(Typeface.BOLD), Spanned.SPAN_EXCLUSIVE_EXCLUSIVE)
        } else {
            paragraph
        }
}
