package app.tonebrush.panel

import android.view.View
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
        view.onClick(R.id.credits_privacy) { panels.open(PanelKind.PRIVACY, from = PanelKind.CREDITS) }
        view.onClick(R.id.credits_licences) { panels.open(PanelKind.LICENCES, from = PanelKind.CREDITS) }
    }
}
