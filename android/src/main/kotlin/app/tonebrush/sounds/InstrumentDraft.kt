package app.tonebrush.sounds

import app.tonebrush.engine.Catalogue
import app.tonebrush.panel.PanelKind

/** How far the user has come in adding a part or making an instrument. It outlives a rotation. */
class InstrumentDraft {
    /** The SoundFont that was opened last, and the place of the preset that was heard last. */
    var catalogue: Catalogue? = null
        private set
    var chosen: Int? = null

    /** The place of the part that was added since the list of sounds was opened. */
    var newPart: Int? = null

    /** Is told which panel goes on with what has become ready in the background. */
    var onReady: (PanelKind) -> Unit = {}

    /** Takes the presets of a SoundFont, or `null` for a new instrument on the brush. */
    fun take(presets: Catalogue?) {
        catalogue = presets ?: return edit()
        chosen = null
        onReady(PanelKind.PRESETS)
    }

    fun edit() = onReady(PanelKind.EDITOR)
}
