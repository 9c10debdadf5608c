package app.tonebrush.backing

import android.text.format.DateUtils
import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Backing
import app.tonebrush.engine.BackingField
import app.tonebrush.engine.Control
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.State
import app.tonebrush.engine.get
import app.tonebrush.engine.microphonePercent
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Form
import app.tonebrush.panel.Panel
import app.tonebrush.panel.Stepper
import app.tonebrush.panel.keyName
import app.tonebrush.panel.onSlide
import app.tonebrush.say
import app.tonebrush.song.PlayAlongSwitch
import app.tonebrush.system.Documents
import kotlin.math.roundToInt

/** The recordings under the notes: where they come from, and how the chosen one is played. */
class BackingPanel(
    private val screen: Screen,
    view: View,
    documents: Documents,
) : Panel(view, R.string.recording) {
    private class Row(
        val field: BackingField,
        val id: Int,
        val label: Int,
        val format: Int,
    )

    private val model = screen.model
    private val form = Form(view, model)
    private val level = view.requireViewById<SeekBar>(R.id.backing_level)
    private val steppers =
        ROWS.associateWith { row ->
            Stepper(view.requireViewById(row.id), form, { typeBacking(row.field, it) }, { stepBacking(row.field, it) })
        }

    private val playAlong = PlayAlongSwitch(view, model.microphone)
    private val all = view.requireViewById<ViewGroup>(R.id.backing_all)
    private var choices: Pair<Int, Choices<Int>>? = null

    init {
        view.onClick(R.id.backing_follow) { form.submit { followRecording() } }
        view.onClick(R.id.backing_open, documents::pickBacking)
        view.onClick(R.id.backing_record) { model.microphone.askAndStart(screen.activity, MicrophoneUse.BACKING) }
        view.onClick(R.id.backing_stop, model.microphone::stop)
        view.onClick(R.id.backing_remove) { form.submit { removeBacking() } }
        level.onSlide(onMove = { form.submit { slideControl(null, Control.LEVEL, it / 100.0) } }) { model.act { commit() } }
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        val isRecording = state.microphone != null
        view.requireViewById<View>(R.id.backing_taping).isShowing = isRecording
        view.requireViewById<View>(R.id.backing_sources).isShowing = !isRecording
        view.requireViewById<View>(R.id.backing_controls).isShowing = !isRecording && state.backing != null
        view.keepScreenOn = isRecording
        view.requireViewById<TextView>(R.id.backing_about).say(about(state))
        view.requireViewById<ProgressBar>(R.id.backing_meter).progress = state.microphonePercent
        playAlong.show(state)
        state.backing?.let(::showControls)
    }

    /** The microphone is never on out of sight. */
    override fun onClose() = model.microphone.stop()

    private fun about(state: State): String {
        val backing = state.backing
        return when {
            state.microphone != null -> {
                screen.text(
                    R.string.backing_listening,
                    DateUtils.formatElapsedTime(state.microphone.seconds.toLong()),
                )
            }

            backing == null -> {
                screen.text(R.string.backing_hint)
            }

            state.problems.backing == null && !backing.hasPicture -> {
                screen.text(R.string.backing_loading, backing.name)
            }

            else -> {
                screen.text(R.string.backing_about, backing.name)
            }
        }
    }

    private fun showControls(backing: Backing) {
        steppers.forEach { (row, stepper) -> stepper.show(row.label, screen.text(row.format, screen.number(backing[row.field]))) }
        level.progress = (backing.level * 100).roundToInt()
        showOthers(backing)

        val (beat, about) = backing.beat to view.requireViewById<TextView>(R.id.backing_beat)
        // It keeps its place, so that the controls under it never move under a finger.
        view.requireViewById<View>(R.id.backing_follow).isEnabled = beat?.isFollowed == false
        val wording = if (beat?.isFollowed == true) R.string.recording_followed else R.string.recording_beat
        about.say(beat?.let { screen.text(wording, screen.tempoName(it.bpm), screen.keyName(it.scale.mode, it.tonic)) }.orEmpty())
    }

    private fun showOthers(backing: Backing) {
        val names = backing.all.map { it.name }
        all.isShowing = names.size > 1
        if (choices?.first != names.size) {
            all.removeAllViews()
            choices = names.size to Choices(all, names.indices.toList(), 2) { form.submit { chooseRecording(it) } }
        }
        choices?.second?.show(backing.place, names::get)
    }

    private companion object {
        val ROWS =
            listOf(
                Row(BackingField.SPEED, R.id.backing_speed, R.string.speed, R.string.in_percent),
                Row(BackingField.PITCH, R.id.backing_pitch, R.string.semitones, R.string.as_it_is),
                Row(BackingField.START, R.id.backing_start, R.string.start, R.string.in_seconds),
                Row(BackingField.FROM, R.id.backing_from, R.string.backing_from, R.string.in_seconds),
                Row(BackingField.TO, R.id.backing_to, R.string.backing_to, R.string.in_seconds),
            )
    }
}
