package app.tonebrush.perform

import android.view.ViewGroup
import app.tonebrush.panel.Choices

/** Chips for names that come and go, such as those of devices. */
class ChangingChoices(
    private val parent: ViewGroup,
    private val onChosen: (String) -> Unit,
) {
    private var names: List<String>? = null
    private var choices: Choices<String>? = null

    fun show(
        newNames: List<String>,
        chosen: String,
        labelOf: (String) -> String,
    ) {
        if (newNames != names) {
            names = newNames
            parent.removeAllViews()
            choices = Choices(parent, newNames, 2, onChosen)
        }
        choices?.show(chosen, labelOf)
    }
}
