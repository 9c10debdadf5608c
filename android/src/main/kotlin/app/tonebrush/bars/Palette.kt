package app.tonebrush.bars

import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Setting
import app.tonebrush.engine.isOn
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.scrollIntoSight

/** The instruments that the user keeps at hand, and the one on the brush. Touching one plays it. */
class Palette(
    screen: Screen,
    panels: Panels,
    canvas: CanvasView,
    tools: ToolPicker,
    onChosen: () -> Unit,
) {
    private var brush: String? = null
    private var shown: View? = null

    init {
        val model = screen.model
        val swatches =
            SwatchButtons(screen.find(R.id.palette), screen.inks) { ink ->
                model.claimSpeaker()
                model.act { chooseInstrument(ink.instrument.id) }
                canvas.showPart(model.state.brushPart)
                tools.chooseBrush()
                onChosen()
            }
        screen.find<View>(R.id.sounds).setOnClickListener { panels.toggle(PanelKind.SOUNDS) }

        model.watch { state ->
            swatches.show(state.brush, state.isOn(Setting.PATTERNS))
            swatches.buttons.forEach { (ink, button) ->
                button.isShowing = button.isSelected || ink.instrument.id in state.settings.palette
            }

            // The palette scrolls, and the brush may have been chosen elsewhere.
            val ink = screen.inks[state.brush]
            val chosen = swatches.buttons.getValue(ink)
            if (chosen !== shown) chosen.scrollIntoSight()
            if (brush != null && ink.instrument.id != brush) onChosen()
            shown = chosen
            brush = ink.instrument.id
        }
    }
}
