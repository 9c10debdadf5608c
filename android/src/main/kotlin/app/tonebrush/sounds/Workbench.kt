package app.tonebrush.sounds

import app.tonebrush.engine.Catalogue
import app.tonebrush.panel.PanelKind

/** What making an instrument has come to, which outlives a rotation. */
class Workbench {
    /** The SoundFont that was opened last, and the place of the preset that was heard last. */
    var catalogue: Catalogue? = null
        private set
    var chosen: Int? = null

    /** Is told which panel goes on with what has become ready in the background. */
    var onReady: (PanelKind) -> Unit = {}

    /** Takes the presets of a SoundFont as [json], or `null` for a new instrument on the brush. */
    fun take(json: String) {
        if (json == "null") return edit()
        catalogue = Catalogue(json)
        chosen = null
        onReady(PanelKind.PRESETS)
    }

    fun edit() = onReady(PanelKind.EDITOR)
}
