package app.tonebrush.perform

import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageState
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Choices
import app.tonebrush.panel.counted
import app.tonebrush.panel.finishTyping
import app.tonebrush.say
import app.tonebrush.system.Access
import app.tonebrush.system.Documents

/** The part of Set up that says what a person plays with. */
class SourceChoices(
    private val screen: Screen,
    private val view: View,
    documents: Documents,
) {
    private val model = screen.model
    private val perform = model.perform
    private val kinds =
        Choices(view.requireViewById(R.id.source_kinds), KINDS.filter { it != SourceKind.TABLET || perform.motion.exists }, 3, ::choose)
    private val straps = NearbyStraps(screen, view)
    private val sensor = SensorDetails(screen, view, documents)
    private val learn = view.requireViewById<TextView>(R.id.learn_switches)
    private val midiDevices = ChangingChoices(view.requireViewById<ViewGroup>(R.id.midi_devices), ::chooseMidi)

    init {
        learn.setOnClickListener { perform.state?.selectedPlayer?.let(::toggleLearning) }
        view.onClick(R.id.find_midi, ::findMidi)
        view.onClick(R.id.open_signal, documents::pickSignal)
        offerKinds(view.requireViewById(R.id.samples)) { kind -> model.inBackground({ addDemonstration(kind) }) { perform.browse(null) } }
    }

    fun show(
        player: PlayerView,
        state: StageState,
    ) {
        val browsing = perform.browsing
        val kind = browsing ?: player.source.takeIf { it != SourceKind.DEMONSTRATION } ?: SourceKind.RECORDING
        kinds.show(kind) { screen.text(labelOf(it)) }
        view.requireViewById<View>(R.id.switch_choices).isShowing = kind == SourceKind.SWITCHES
        view.requireViewById<View>(R.id.midi_choices).isShowing = kind == SourceKind.MIDI
        view.requireViewById<View>(R.id.strap_choices).isShowing = browsing == SourceKind.STRAP
        view.requireViewById<View>(R.id.recordings).isShowing = browsing == SourceKind.RECORDING

        showSwitches(player)
        if (kind == SourceKind.MIDI) showMidi(player)
        straps.show(state)
        sensor.show(player, state)
    }

    /** A strap and a recording are picked from a list, and the player keeps their source until one is. */
    private fun choose(kind: SourceKind) {
        view.finishTyping()
        perform.browse(kind.takeIf { it == SourceKind.STRAP || it == SourceKind.RECORDING })
        if (kind == perform.state?.selectedPlayer?.source) return
        when (kind) {
            SourceKind.TOUCH -> model.act { addPad() }
            SourceKind.SWITCHES -> model.act { addSwitches() }
            SourceKind.MIDI -> model.act { addMidi("") }
            SourceKind.TABLET -> model.act { addTablet() }
            else -> Unit
        }
    }

    /** Keys are switches only while the cards have the focus. */
    private fun toggleLearning(player: PlayerView) {
        view.finishTyping()
        if (!player.isLearning) screen.find<View>(R.id.cards).requestFocus()
        model.act { learnSwitches(player.id, !player.isLearning) }
    }

    private fun showSwitches(player: PlayerView) {
        val own = screen.counted(R.plurals.own_switches, player.switches)
        val words =
            when {
                player.isLearning -> {
                    listOfNotNull(
                        screen.text(R.string.advice_learning),
                        own.takeIf { player.switches > 0 },
                    ).joinToString(" ")
                }

                player.switches == 0 -> {
                    screen.text(R.string.any_switch)
                }

                else -> {
                    own
                }
            }
        view.requireViewById<TextView>(R.id.switch_advice).say(words)
        learn.say(screen.text(if (player.isLearning) R.string.switches_chosen else R.string.choose_switches))
        learn.isSelected = player.isLearning
    }

    private fun showMidi(player: PlayerView) {
        val midi = perform.midi
        midiDevices.show(
            (listOf("") + midi.senders + player.name).distinct(),
            player.name,
        ) { it.ifEmpty { screen.text(R.string.any_midi) } }
        view.requireViewById<TextView>(R.id.find_midi).apply {
            say(screen.text(if (midi.isScanning) R.string.finding_midi else R.string.find_midi))
        }
    }

    private fun chooseMidi(name: String) {
        perform.midi.connect(name)
        model.act { addMidi(name) }
    }

    private fun findMidi() {
        when {
            perform.access == Access.READY -> perform.midi.scan()
            !perform.bluetooth.remedy(screen.activity) -> model.tell(screen.text(perform.access.obstacle ?: R.string.no_settings))
        }
    }

    private companion object {
        val KINDS =
            listOf(SourceKind.TOUCH, SourceKind.SWITCHES, SourceKind.STRAP, SourceKind.MIDI, SourceKind.TABLET, SourceKind.RECORDING)
    }
}
