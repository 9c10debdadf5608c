package app.tonebrush.perform

import android.view.View
import android.widget.SeekBar
import android.widget.Switch
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Assistance
import app.tonebrush.engine.Face
import app.tonebrush.engine.PlayerChoices
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.engine.Studio
import app.tonebrush.engine.isOn
import app.tonebrush.engine.isPressed
import app.tonebrush.engine.scene
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing
import app.tonebrush.look.Ink
import app.tonebrush.look.MoreSounds
import app.tonebrush.look.SwatchButtons
import app.tonebrush.look.isAtHand
import app.tonebrush.onClick
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Fold
import app.tonebrush.panel.Form
import app.tonebrush.panel.Stepper
import app.tonebrush.panel.TypedField
import app.tonebrush.panel.finishTyping
import app.tonebrush.panel.onSlide
import app.tonebrush.say
import app.tonebrush.system.Documents
import kotlin.math.roundToInt

/** All that is chosen for one person, in plain words. Their card stays in sight, so each change can be tried at once. */
class SetUpPage(
    private val screen: Screen,
    documents: Documents,
) {
    private val model = screen.model
    private val perform = model.perform
    private val view = screen.find<View>(R.id.set_up)
    private val form = Form(view, model)
    private val name = view.requireViewById<TypedField>(R.id.player_name)
    private val source = SourceChoices(screen, view, documents)
    private val sittings = SittingSummary(screen, view, documents)

    private val tunes = Choices(view.requireViewById(R.id.tunes), listOf(false, true), 2) { perform.choose { copy(playsTwinkle = it) } }
    private val beats = Choices(view.requireViewById(R.id.pulse_choices), listOf(true, false), 2) { model.act { setLeadsPiece(it) } }
    private val waits = switch(R.id.waits) { copy(isWaitedFor = it) }
    private val followsChords = switch(R.id.follows_chords) { copy(followsChords = it) }
    private val steps = stepper(R.id.player_steps) { copy(steps = steps + it) }
    private val octave = stepper(R.id.player_octave) { copy(octave = octave + it) }
    private val instruments =
        SwatchButtons(view.requireViewById(R.id.player_instruments), screen.inks, { it.isAtHand && !it.instrument.isDrums }, ::choose)
    private val moreInstruments = MoreSounds(screen, view.requireViewById(R.id.player_sounds), onChosen = ::choose)
    private val lessEffort = slider(R.id.less_effort) { copy(lessEffort = it) }
    private val tremor = slider(R.id.tremor) { copy(tremor = it) }
    private val twitches = slider(R.id.twitches) { copy(twitches = it) }
    private var shownId: Int? = null

    init {
        form.bind(name) { typed -> change { copy(name = typed) } }
        onPlayerClick(R.id.advanced) { perform.open(Page.ADVANCED, it.id) }
        onPlayerClick(R.id.player_leave) { player -> closing { removePlayer(player.id) } }
        onPlayerClick(R.id.player_forget) { player ->
            closing { forgetPlayer(player.id) }
            screen.messages.offerUndo(screen.text(R.string.player_forgotten, screen.nameOf(player))) { model.act { restorePlayer() } }
        }
        perform.watch(::show)
    }

    private fun choose(ink: Ink) = perform.choose { copy(instrument = ink.instrument.id) }

    private fun show(state: StageState) {
        val player = state.selectedPlayer?.takeIf { perform.page == Page.SET_UP }
        if (player?.id != shownId) form.clear()
        shownId = player?.id
        if (player == null) return

        name.show(player.choices.name)
        source.show(player, state)
        showWay(player, state)
        showAssistance(player)
        sittings.show(player)
        view.requireViewById<View>(R.id.player_forget).isShowing = player.choices.name.isNotEmpty()
    }

    private fun showWay(
        player: PlayerView,
        state: StageState,
    ) {
        val (scene, choices) = player.scene to player.choices
        view.requireViewById<TextView>(R.id.way_name).say(screen.text(scene.name))
        view.requireViewById<TextView>(R.id.way_hint).say(screen.text(hintFor(player, state)))

        view.requireViewById<View>(R.id.tunes).isShowing = scene.hasTune && state.hasMelody
        tunes.show(choices.playsTwinkle) { screen.text(if (it) R.string.twinkle else R.string.own_tune) }
        waits.isShowing = scene.hasTune && state.hasMelody && !choices.playsTwinkle
        waits.isChecked = choices.isWaitedFor
        view.requireViewById<View>(R.id.pulse_choices).isShowing = scene.id == "pulse" && state.leadsPiece != null
        beats.show(state.leadsPiece) { screen.text(if (it) R.string.lead_piece else R.string.own_beat) }
        followsChords.isShowing = scene.canFollowChords
        followsChords.isChecked = choices.followsChords

        view.requireViewById<View>(R.id.player_steps).isShowing = scene.hasSteps
        steps.show(if (scene.face == Face.DRUMS) R.string.drum_count else R.string.step_count, choices.steps.toString())
        view.requireViewById<View>(R.id.player_octave).isShowing = scene.hasInstrumentChoice
        val ends = player.compass.orEmpty().map { model.rows.keyNames[it.roundToInt().coerceIn(model.rows.keyNames.indices)] }
        if (ends.isNotEmpty()) octave.show(R.string.range, screen.text(R.string.range_value, ends.first(), ends.last()))

        val ink = screen.inkOf(choices)
        view.requireViewById<Fold>(R.id.instrument_fold).apply { showValue(ink.name) }.isShowing = scene.hasInstrumentChoice
        instruments.show(screen.inks.all.indexOf(ink), model.state.isOn(Setting.PATTERNS))
        moreInstruments.show(screen.inks.all.indexOf(ink), model.state.isOn(Setting.PATTERNS))
    }

    private fun showAssistance(player: PlayerView) {
        val assistance = player.choices.assistance
        val makesEfforts = player.isPressed || player.senses.muscle || player.senses.tilt
        view.requireViewById<View>(R.id.assistance).isShowing = makesEfforts && player.scene.face != Face.WIND
        view.requireViewById<View>(R.id.less_effort_row).isShowing = !player.isPressed
        for ((slider, share) in listOf(lessEffort to assistance.lessEffort, tremor to assistance.tremor, twitches to assistance.twitches)) {
            slider.progress = (share * slider.max).roundToInt()
        }
    }

    /** As [PerformModel.choose], for a [Form], which shows a refusal itself. */
    private fun Studio.change(change: PlayerChoices.() -> PlayerChoices) {
        perform.state?.selectedPlayer?.let { setChoices(it.id, it.choices.change()) }
    }

    private fun closing(action: Studio.() -> Unit) {
        screen.doubleTaps.isArmed = true
        perform.open(null)
        model.act(action)
    }

    private fun onPlayerClick(
        id: Int,
        action: (PlayerView) -> Unit,
    ) = view.onClick(id) {
        view.finishTyping()
        perform.state?.selectedPlayer?.let(action)
    }

    private fun switch(
        id: Int,
        set: PlayerChoices.(Boolean) -> PlayerChoices,
    ) = view.requireViewById<Switch>(id).apply { setOnClickListener { perform.choose { set(isChecked) } } }

    /** The studio keeps each number in its range. */
    private fun stepper(
        id: Int,
        step: PlayerChoices.(Int) -> PlayerChoices,
    ) = Stepper(view.requireViewById(id), form) { isUp -> change { step(if (isUp) 1 else -1) } }

    private fun slider(
        id: Int,
        set: Assistance.(Double) -> Assistance,
    ) = view.requireViewById<SeekBar>(id).apply {
        onSlide({ value -> perform.choose { copy(assistance = assistance.set(value.toDouble() / max)) } }, {})
    }
}
