package app.tonebrush.bars

import android.graphics.Rect
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Setting
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels

/** The instruments that the user keeps at hand, and the one on the brush. Touching one plays it. */
class Palette(
    screen: Screen,
    panels: Panels,
    onChosen: () -> Unit,
) {
    private var brush: Int? = null

    init {
        val model = screen.model
        val swatches =
            SwatchButtons(screen.find(R.id.palette), screen.inks) { ink ->
                model.claimSpeaker()
                model.act { chooseInstrument(ink.instrument.id) }
                onChosen()
            }
        screen.find<View>(R.id.sounds).setOnClickListener { panels.toggle(PanelKind.SOUNDS) }

        model.watch { state ->
            swatches.show(state.brush, state.isOn(Setting.PATTERNS))
            swatches.buttons.zip(screen.inks.all) { button, ink ->
                button.isShowing =
                    button.isSelected || ink.instrument.id in state.palette
            }
            if (state.brush != brush) {
                // The palette scrolls, and the brush may have been chosen elsewhere.
                val chosen = swatches.buttons[state.brush]
                chosen.post { chosen.requestRectangleOnScreen(Rect(0, 0, chosen.width, chosen.height), true) }
                if (brush != null) onChosen()
                brush = state.brush
            }
        }
    }
}
