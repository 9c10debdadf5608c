package app.tonebrush.panel

import android.view.View
import android.widget.ArrayAdapter
import android.widget.ListView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.onClick

/** Who made the recordings. */
class CreditsPanel(
    view: View,
    panels: Panels,
) : Panel(view, R.string.credits) {
    init {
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
            view.requireViewById<ListView>(R.id.licences).adapter = ArrayAdapter(view.context, R.layout.paragraph, it)
        }
    }
}
