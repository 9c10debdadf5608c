package app.tonebrush.bars

import android.view.View
import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.Tool
import app.tonebrush.engine.isOn
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.panel.finishTyping
import app.tonebrush.scrollIntoSight

/** The parts of the piece. Touching one plays it and puts it on the brush. Touching it again, or holding any, opens its panel. */
class Palette(
    private val screen: Screen,
    private val panels: Panels,
    private val canvas: CanvasView,
    private val tools: ToolPicker,
) {
    private val model = screen.model
    private val row = screen.find<ViewGroup>(R.id.palette)
    private val buttons = mutableListOf<PaletteButton>()

    /** The piece's key, and the place of the part that was last seen on the brush. */
    private var shownBrush: Pair<String, Int>? = null

    init {
        screen.find<View>(R.id.sounds).setOnClickListener {
            if (tools.ignoresParts) tools.chooseBrush()
            panels.toggle(PanelKind.SOUNDS)
        }
        panels.onSelected = { tools.choose(Tool.SELECT) }
        model.watch(::show)
    }

    private fun touch(place: Int) {
        // With Erase or Scroll in hand, a touch on the chosen part means "paint again".
        val opens = place == model.state.brushPart && !tools.ignoresParts
        choose(place)
        if (opens) panels.toggle(PanelKind.PART)
    }

    private fun hold(place: Int) {
        choose(place)
        panels.open(PanelKind.PART)
    }

    private fun choose(place: Int) {
        row.finishTyping()
        model.claimSpeaker()
        model.act { choosePart(place) }
        canvas.showPart(model.state.brushPart)
        if (tools.ignoresParts) tools.chooseBrush()
    }

    private fun show(state: State) {
        while (buttons.size > state.parts.size) row.removeView(buttons.removeAt(buttons.lastIndex).view)
        while (buttons.size < state.parts.size) addButton(buttons.size)
        state.parts.forEachIndexed { place, part -> buttons[place].show(part, place == state.brushPart, state.isOn(Setting.PATTERNS)) }

        // The palette scrolls, and the brush may have been chosen elsewhere.
        val brush = state.key to state.brushPart
        if (brush == shownBrush) return
        shownBrush = brush
        buttons[state.brushPart].view.scrollIntoSight()
    }

    private fun addButton(place: Int) {
        val button = PaletteButton(screen, row, onTouch = { touch(place) }, onHold = { hold(place) })
        buttons += button
        row.addView(button.view)
    }
}
