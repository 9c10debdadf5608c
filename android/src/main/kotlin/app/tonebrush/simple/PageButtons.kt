package app.tonebrush.simple

import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.Tool
import app.tonebrush.engine.isEmpty
import app.tonebrush.engine.isOn
import app.tonebrush.isShowing
import app.tonebrush.look.Ink
import app.tonebrush.say

/** What a child can press in simple mode: Play, Undo, Erase, New page and a few instruments. */
class PageButtons(
    private val screen: Screen,
    private val canvas: CanvasView,
    private val pages: Pages,
) {
    private val model = screen.model
    private val newPage = control(R.id.simple_new_page, R.drawable.icon_new_page, R.string.new_page, pages::startNew)
    private val undo = control(R.id.simple_undo, R.drawable.icon_undo, R.string.undo, pages::undo)
    private val erase = control(R.id.simple_erase, R.drawable.icon_erase, R.string.erase) { useEraser(!isErasing) }
    private val play = screen.find<PictureButton>(R.id.simple_play).apply { setOnClickListener { model.togglePlay() } }
    private val instruments = INSTRUMENTS.associateWith { id -> addButtonFor(screen.inks.all.first { it.instrument.id == id }) }

    private val isErasing get() = canvas.tool == Tool.ERASE

    fun show(state: State) {
        val brush = screen.inks[state.brush].instrument.id
        if (brush !in instruments) return choose(INSTRUMENTS.first())

        // On an empty page the first touch should sound, and the eraser has nothing to do.
        canvas.tool = if (isErasing && !state.isEmpty) Tool.ERASE else Tool.FINGER_PAINT
        erase.isSelected = isErasing
        erase.isEnabled = !state.isEmpty
        newPage.isEnabled = !state.isEmpty
        undo.isEnabled = pages.canUndo
        for ((id, button) in instruments) {
            button.isSelected = id == brush && !isErasing
            button.showsPattern = state.isOn(Setting.PATTERNS)
        }
        showPlay(state.isPlaying)
        showTrouble(state)
    }

    private fun showPlay(isPlaying: Boolean) {
        val word = screen.text(if (isPlaying) R.string.pause else R.string.play)
        if (word == play.word) return
        val picture = if (isPlaying) R.drawable.icon_pause else R.drawable.icon_play
        play.show(word, PictureDisc.ofIcon(screen.activity, picture, R.color.on_accent, R.color.accent))
    }

    /** An adult nearby should learn why there is no sound, or that the page is not being kept. */
    private fun showTrouble(state: State) {
        val troubles =
            listOfNotNull(state.problems.save?.let(model::sentence), state.problems.speaker?.let { screen.text(R.string.no_speaker) })
        val line = screen.find<TextView>(R.id.simple_trouble)
        line.say(troubles.joinToString("\n"))
        line.isShowing = troubles.isNotEmpty()
    }

    private fun useEraser(isWanted: Boolean) {
        canvas.tool = if (isWanted) Tool.ERASE else Tool.FINGER_PAINT
        show(model.state)
    }

    private fun choose(instrument: String) {
        model.claimSpeaker()
        model.act { chooseInstrument(instrument) }
    }

    private fun control(
        id: Int,
        icon: Int,
        word: Int,
        action: () -> Unit,
    ) = screen.find<PictureButton>(id).apply {
        show(screen.text(word), PictureDisc.ofIcon(context, icon, R.color.text, R.color.raised))
        setOnClickListener { action() }
    }

    private fun addButtonFor(ink: Ink): PictureButton {
        val bar = screen.find<ViewGroup>(R.id.simple_instruments)
        val button = screen.activity.layoutInflater.inflate(R.layout.simple_instrument, bar, false) as PictureButton
        button.show(ink.name, PictureDisc(screen.activity, ink.picture, R.color.canvas, ink))
        button.setOnClickListener {
            choose(ink.instrument.id)
            useEraser(false)
        }
        bar.addView(button)
        return button
    }

    private companion object {
        /** They differ plainly in sound and colour, and six fit across a small phone. The drums need no button, as they have their lane. */
        val INSTRUMENTS = listOf("piano", "guitar", "violin", "flute", "trumpet", "xylophone")
    }
}
