package app.tonebrush.panel

import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.Editing
import app.tonebrush.engine.Aspect
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.isOn
import app.tonebrush.look.SwatchButtons
import app.tonebrush.onClick
import app.tonebrush.say

/** Changes several selected notes together. */
class SelectionPanel(
    private val screen: Screen,
    view: View,
    editing: Editing,
) : Panel(view, R.string.edit_note) {
    private val model = screen.model
    private val instruments =
        SwatchButtons(view.requireViewById(R.id.selection_instruments), screen.inks) { ink ->
            model.claimSpeaker()
            model.act { giveToPart(model.state.parts.indexOfFirst { screen.inks[it.instrument] === ink }) }
        }

    init {
        val rows = view.requireViewById<ViewGroup>(R.id.selection_rows)
        for ((aspect, words) in ROWS) {
            val (name, down, up) = words.map { screen.text(it) }
            val row =
                screen.activity.layoutInflater
                    .inflate(R.layout.nudge, rows, false)
                    .also(rows::addView)
            row.requireViewById<TextView>(R.id.nudge_label).text = name
            for ((id, word) in listOf(R.id.nudge_down to down, R.id.nudge_up to up)) {
                row.requireViewById<TextView>(id).text = word
                row.requireViewById<TextView>(id).contentDescription = screen.text(R.string.note_title, name, word)
                row.onClick(id) { editing.nudge(aspect, id == R.id.nudge_up) }
            }
        }
        view.onClick(R.id.selection_duplicate, editing::duplicate)
        view.onClick(R.id.selection_delete) { model.act { delete() } }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        heading.say(view.resources.getQuantityString(R.plurals.notes_selected, state.selectedCount, state.selectedCount))
        instruments.show(state.selection?.instrument ?: -1, state.isOn(Setting.PATTERNS))
    }

    private companion object {
        val ROWS =
            mapOf(
                Aspect.ROW to listOf(R.string.row, R.string.lower, R.string.higher),
                Aspect.OCTAVE to listOf(R.string.octave, R.string.lower, R.string.higher),
                Aspect.SEMITONE to listOf(R.string.semitone, R.string.lower, R.string.higher),
                Aspect.TIME to listOf(R.string.start, R.string.earlier, R.string.later),
                Aspect.STRETCH to listOf(R.string.stretch, R.string.half, R.string.twice),
                Aspect.LOUDNESS to listOf(R.string.loudness, R.string.softer, R.string.louder),
            )
    }
}
