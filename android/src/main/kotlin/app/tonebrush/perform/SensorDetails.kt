package app.tonebrush.perform

import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageState
import app.tonebrush.engine.isPressed
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.counted
import app.tonebrush.say
import app.tonebrush.system.Documents

/** The live trace of the selected player's sensor, with what can be done with it, and a way to the signals of sensors that have left. */
class SensorDetails(
    private val screen: Screen,
    private val view: View,
    private val documents: Documents,
) {
    private val model = screen.model
    private val vitals = view.requireViewById<VitalsView>(R.id.player_vitals)
    private val signals = view.requireViewById<ViewGroup>(R.id.departed)
    private var departed = emptyList<PlayerView>()

    init {
        onClick(R.id.calibrate) { model.act { calibrate(it.id, true) } }
        onClick(R.id.player_save, ::saveSignalOf)
        onClick(R.id.player_remove) { model.act { addPad() } }
    }

    fun show(
        player: PlayerView,
        state: StageState,
    ) {
        val isRecording = state.takeSeconds != null
        offerSignalsOf(state.departed.takeIf { !isRecording }.orEmpty())
        view.requireViewById<View>(R.id.sensor).isShowing = !player.isPressed
        if (player.isPressed) return

        view.requireViewById<TextView>(R.id.sensor_name).say(screen.sourceOf(player))
        view.requireViewById<TextView>(R.id.player_detail).say(detailOf(player))
        view.requireViewById<View>(R.id.calibrate).isShowing = player.canCalibrate && !isRecording
        view.requireViewById<View>(R.id.player_save).isShowing = player.hasSignal && !isRecording
        view.requireViewById<View>(R.id.player_remove).isShowing = player.source == SourceKind.STRAP
        vitals.attach(model.studio, player.id)
        vitals.show(metersOf(player), state.isPaused)
    }

    private fun onClick(
        id: Int,
        action: (PlayerView) -> Unit,
    ) = view.onClick(id) {
        model.perform.state
            ?.selectedPlayer
            ?.let(action)
    }

    private fun saveSignalOf(player: PlayerView) = documents.pickToSaveSignal(player.id, screen.sourceNameOf(player))

    private fun offerSignalsOf(players: List<PlayerView>) {
        if (players == departed) return
        departed = players
        signals.removeAllViews()
        for (player in players) {
            val button = screen.activity.layoutInflater.inflate(R.layout.departed, signals, false) as TextView
            button.text = screen.text(R.string.save_signal_of, screen.sourceNameOf(player))
            button.setOnClickListener { saveSignalOf(player) }
            signals.addView(button)
        }
    }

    private fun detailOf(player: PlayerView): String {
        val senses =
            when {
                player.source == SourceKind.DEMONSTRATION -> R.string.generated
                player.source == SourceKind.REMOTE -> R.string.senses_remote
                player.senses.muscle -> R.string.senses_muscle
                player.senses.heart -> if (player.senses.tilt) R.string.senses_heart_and_motion else R.string.senses_heart
                else -> R.string.senses_motion
            }
        return listOfNotNull(
            screen.text(senses),
            player.bpm?.let { screen.text(R.string.heart_rate, it) } ?: player.rate?.let { screen.text(R.string.sample_rate, it) },
            player.dropped.takeIf { it > 0 }?.let { screen.counted(R.plurals.dropped, it) },
        ).joinToString(", ")
    }

    private fun metersOf(player: PlayerView): List<String> {
        val (scene, tilts) = player.choices.scene to player.senses.tilt
        return when {
            tilts && scene == "wind" -> listOf(R.string.meter_activity, R.string.meter_height).map { screen.text(it) }
            tilts && scene == "air-drum" -> listOf(screen.text(R.string.meter_hit))
            tilts -> listOf(screen.text(R.string.meter_tilt))
            player.channels > 1 -> (1..player.channels).map { screen.text(R.string.meter_numbered_effort, it) }
            player.senses.muscle -> listOf(screen.text(R.string.meter_effort))
            else -> emptyList()
        }
    }
}
