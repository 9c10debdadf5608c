package app.tonebrush.bars

import android.graphics.Rect
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Setting
import app.tonebrush.look.SwatchButtons

/** The instruments to paint with. Touching one plays it. */
class Palette(
    screen: Screen,
    onChosen: () -> Unit,
) {
    init {
        val model = screen.model
        val swatches =
            SwatchButtons(screen.find(R.id.palette), screen.inks) { ink ->
                model.claimSpeaker()
                model.act { chooseInstrument(ink.instrument.id) }
                onChosen()
            }
        model.watch { swatches.show(it.brush, it.isOn(Setting.PATTERNS)) }

        // On a phone the palette scrolls, and the instrument from last time may lie out of sight.
        val chosen = swatches.buttons[model.state.brush]
        chosen.post { chosen.requestRectangleOnScreen(Rect(0, 0, chosen.width, chosen.height), true) }
    }
}
