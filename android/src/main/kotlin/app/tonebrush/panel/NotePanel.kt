package app.tonebrush.panel

import android.content.res.ColorStateList
import android.view.View
import android.view.ViewGroup
import android.widget.Button
import android.widget.GridLayout
import android.widget.SeekBar
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Field
import app.tonebrush.engine.NoteDetails
import app.tonebrush.engine.Point
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import app.tonebrush.engine.at
import app.tonebrush.engine.isOn
import app.tonebrush.isShowing
import app.tonebrush.look.Swatch
import app.tonebrush.look.SwatchButtons
import app.tonebrush.onClick
import app.tonebrush.say
import kotlin.math.roundToInt

/** Everything about the selected note. Its heading opens the choice of instruments. */
class NotePanel(
    private val screen: Screen,
    view: View,
    heading: TextView,
    private val reveal: (Point) -> Unit,
) : Panel(view, R.string.edit_note) {
    private val form = Form(view, screen.model, isHeard = true)
    private val pitch = stepper(R.id.note_pitch, Field.PITCH)
    private val start = stepper(R.id.note_start, Field.START)
    private val length = stepper(R.id.note_length, Field.LENGTH)
    private val loudness = view.requireViewById<SeekBar>(R.id.note_loudness)
    private val fit = view.requireViewById<Switch>(R.id.note_fit)
    private val strings = view.requireViewById<ViewGroup>(R.id.note_strings)
    private val instrumentGrid = view.requireViewById<GridLayout>(R.id.note_instruments)
    private var shown: NoteDetails? = null

    private val instruments =
        SwatchButtons(instrumentGrid, screen.inks) { ink ->
            instrumentGrid.isShowing = false
            submit { giveToPart(screen.model.state.parts.indexOfFirst { screen.inks[it.instrument] === ink }) }
        }

    init {
        heading.setOnClickListener {
            instrumentGrid.isShowing = !instrumentGrid.isShowing
            view.scrollTo(0, 0)
        }
        loudness.onSlide(onMove = { form.submit { slideLoudness(it / 100.0) } }) {
            form.submit {
                commit()
                audition()
            }
        }
        fit.setOnCheckedChangeListener { _, isOn ->
            val shown = screen.model.state.selection
            if (isOn != shown?.fit) submit { setFit(isOn) }
        }
        view.onClick(R.id.note_duplicate) { submit { duplicate() } }
        view.onClick(R.id.note_delete) { submit { delete() } }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        val note = state.selection ?: return
        val ink = screen.inks[note.instrument]
        val name = screen.inks.noteName(note.instrument, note.name)
        val dab = Swatch(view.context, ink, view.dp(DAB_DP).toInt()).apply { showsPattern = state.isOn(Setting.PATTERNS) }
        heading.say(screen.text(R.string.note_title, ink.name, name))
        heading.setCompoundDrawablesWithIntrinsicBounds(dab, null, view.context.getDrawable(R.drawable.icon_expand), null)
        instruments.show(note.instrument, state.isOn(Setting.PATTERNS))

        if (ink.instrument.isDrums) {
            pitch.show(R.string.drum, name, canBeTyped = false)
        } else {
            pitch.show(R.string.pitch, screen.text(R.string.hertz_value, note.hz))
        }
        start.show(R.string.start, screen.text(R.string.seconds_value, note.startSeconds))
        length.show(R.string.length, screen.text(R.string.seconds_value, note.lengthSeconds))
        loudness.progress = (note.loudness * 100).roundToInt()
        loudness.progressTintList = ColorStateList.valueOf(ink.color)
        fit.isChecked = note.fit
        showStrings(note)

        if (note.at != shown?.at) reveal(note.at)
        shown = note
    }

    private fun showStrings(note: NoteDetails) {
        view.requireViewById<View>(R.id.note_string).isShowing = note.strings.isNotEmpty()
        if (note.instrument != shown?.instrument) {
            strings.removeAllViews()
            addStringButton(screen.text(R.string.any_string), null)
            note.strings.forEach { addStringButton(it.name, it.name) }
        }

        strings.getChildAt(0).isSelected = note.strings.none { it.isChosen }
        note.strings.forEachIndexed { place, string ->
            strings.getChildAt(place + 1).isSelected = string.isChosen
            strings.getChildAt(place + 1).isEnabled = string.reachesTheNote
        }
    }

    private fun addStringButton(
        label: String,
        name: String?,
    ) {
        val button = screen.activity.layoutInflater.inflate(R.layout.choice, strings, false) as Button
        button.text = label
        button.setOnClickListener { submit { setString(name) } }
        strings.addView(button)
    }

    /** Whatever is being typed is committed first. */
    private fun submit(action: Studio.() -> Unit) {
        view.finishTyping()
        form.submit(action)
    }

    private fun stepper(
        id: Int,
        field: Field,
    ) = Stepper(view.requireViewById(id), form, type = { typeField(field, it) }, step = { stepField(field, it) })

    private companion object {
        const val DAB_DP = 24
    }
}
