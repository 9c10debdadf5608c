package app.tonebrush.strap

import android.content.res.ColorStateList
import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Origin
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.StageState
import app.tonebrush.engine.Status
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.system.Documents

private val LOSSES = mapOf(Origin.STRAP to R.string.advice_lost, Origin.REMOTE to R.string.advice_remote)

/** A card for each source that is playing, and a way to the signals of those that have left. */
class Players(
    private val screen: Screen,
    private val documents: Documents,
) {
    private val list = screen.find<ViewGroup>(R.id.players)
    private val signals = screen.find<ViewGroup>(R.id.departed)
    private var departed = emptyList<Int>()
    private val cards = LinkedHashMap<Int, View>()

    init {
        screen.model.strap.watch(::show)
    }

    private fun show(state: StageState) {
        screen.find<View>(R.id.players_heading).isShowing = state.players.isNotEmpty()
        for (id in cards.keys - state.players.map { it.id }.toSet()) list.removeView(cards.remove(id))
        for (player in state.players) fill(cards.getOrPut(player.id) { cardFor(player) }, player, state)
        offerSignalsOf(state.departed.takeIf { state.takeSeconds == null }.orEmpty())
    }

    private fun offerSignalsOf(players: List<PlayerView>) {
        if (players.map { it.id } == departed) return
        departed = players.map { it.id }
        signals.removeAllViews()
        for (player in players) {
            val button = screen.activity.layoutInflater.inflate(R.layout.departed, signals, false) as TextView
            button.text = screen.text(R.string.save_signal_of, nameOf(player))
            button.setOnClickListener { documents.pickToSaveSignal(player.id, nameOf(player)) }
            signals.addView(button)
        }
    }

    private fun cardFor(player: PlayerView): View {
        val card = screen.activity.layoutInflater.inflate(R.layout.player, list, false)
        card.onClick(R.id.player_remove) { screen.model.act { removePlayer(player.id) } }
        card.onClick(R.id.player_save) { documents.pickToSaveSignal(player.id, nameOf(player)) }
        card.requireViewById<VitalsView>(R.id.player_vitals).attach(screen.model.studio, player.id)
        list.addView(card)
        // The new card is at the top, and what was tapped may be far below it.
        list.post { screen.find<View>(R.id.sources).scrollTo(0, card.top) }
        return card
    }

    private fun fill(
        card: View,
        player: PlayerView,
        state: StageState,
    ) {
        val label = { id: Int, text: String? ->
            card.requireViewById<TextView>(id).apply { say(text.orEmpty()) }.isShowing = text != null
        }
        label(R.id.player_name, nameOf(player))
        label(R.id.player_battery, player.battery?.let { screen.text(R.string.battery, it) })
        label(R.id.player_detail, detailOf(player))
        label(R.id.player_advice, adviceFor(player))
        label(R.id.player_remove, screen.text(if (player.origin == Origin.STRAP) R.string.disconnect else R.string.remove))
        card.requireViewById<View>(R.id.player_save).isShowing = player.hasSignal && state.takeSeconds == null

        val light = screen.activity.getColor(if (player.status == Status.PLAYING) R.color.green else R.color.warning)
        card.requireViewById<View>(R.id.player_light).backgroundTintList = ColorStateList.valueOf(light)
        card.requireViewById<VitalsView>(R.id.player_vitals).show(player.origin != Origin.PAD, metersOf(player, state), state.isPaused)
    }

    private fun nameOf(player: PlayerView) =
        when (player.origin) {
            Origin.STRAP, Origin.RECORDING, Origin.REMOTE -> player.name
            Origin.TABLET -> screen.text(R.string.this_tablet)
            Origin.PAD -> screen.text(R.string.touch_pad)
            Origin.DEMONSTRATION -> screen.text(R.string.sample_name, screen.text(labelOfKind(player.name)))
        }

    private fun detailOf(player: PlayerView): String {
        val senses =
            when {
                player.origin == Origin.REMOTE -> R.string.senses_remote
                player.senses.muscle -> R.string.senses_muscle
                player.senses.heart -> if (player.senses.tilt) R.string.senses_heart_and_motion else R.string.senses_heart
                player.senses.tilt -> R.string.senses_motion
                else -> R.string.touch_pad_hint
            }
        return listOfNotNull(
            screen.text(if (player.origin == Origin.DEMONSTRATION) R.string.generated else senses),
            player.bpm?.let { screen.text(R.string.heart_rate, it) } ?: player.rate?.let { screen.text(R.string.sample_rate, it) },
            player.dropped.takeIf { it > 0 }?.let { screen.activity.resources.getQuantityString(R.plurals.dropped, it, it) },
        ).joinToString(", ")
    }

    private fun adviceFor(player: PlayerView): String? {
        val isStrap = player.origin == Origin.STRAP
        val advice =
            when (player.status) {
                Status.SEEKING -> R.string.advice_seeking.takeIf { isStrap }
                Status.LOST -> LOSSES[player.origin] ?: R.string.advice_silent
                Status.OFF_SKIN -> R.string.advice_off_skin
                Status.ENDED -> R.string.advice_ended
                Status.PLAYING -> R.string.advice_unsuited.takeIf { !player.isSuited }
            }
        return advice?.let { listOfNotNull(screen.text(it), player.cause?.let(screen.model::sentence)).joinToString(" ") }
    }

    private fun metersOf(
        player: PlayerView,
        state: StageState,
    ): List<String> =
        when {
            player.origin == Origin.PAD -> listOf(screen.text(R.string.meter_across), screen.text(R.string.meter_up))
            player.senses.tilt && state.scene == "wind" -> listOf(R.string.meter_activity, R.string.meter_height).map { screen.text(it) }
            player.senses.tilt && state.scene == "air-drum" -> listOf(screen.text(R.string.meter_hit))
            player.senses.tilt -> listOf(screen.text(R.string.meter_tilt))
            player.channels > 1 -> (1..player.channels).map { screen.text(R.string.meter_numbered_effort, it) }
            player.senses.muscle -> listOf(screen.text(R.string.meter_effort))
            else -> emptyList()
        }
}
