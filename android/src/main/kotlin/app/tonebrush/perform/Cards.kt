package app.tonebrush.perform

import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Face
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.StageState
import app.tonebrush.engine.scene
import app.tonebrush.isShowing

/** Keeps a card in the grid for each player, and the button that adds one. */
class Cards(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val grid = screen.find<CardGrid>(R.id.cards)
    private val add = screen.find<View>(R.id.add_player)
    private val cards = LinkedHashMap<Int, PlayerCard>()

    init {
        add.setOnClickListener { perform.state?.let(::addPlayer) }
        perform.watch(::show)
    }

    fun letGo() = cards.values.forEach(PlayerCard::letGo)

    /** With nobody to bring back, there is nothing to ask. */
    private fun addPlayer(state: StageState) {
        screen.doubleTaps.isArmed = true
        if (state.profiles.isEmpty()) screen.model.act { addPlayer(null) } else perform.open(Page.PEOPLE)
    }

    private fun show(state: StageState) {
        for (id in cards.keys - state.players.map { it.id }.toSet()) grid.removeView(cards.remove(id)?.view)
        state.players.forEachIndexed { place, player ->
            val card = cards.getOrPut(player.id) { PlayerCard(screen, grid, player.id).also { grid.addView(it.view) } }
            card.show(player, state.rows[place], state)
            card.view.isShowing = isInSight(player, state)
        }
        add.isShowing = state.players.size < MOST_PLAYERS && perform.run { page == null && !isLocked && !isFullScreen }
    }

    /** An open panel leaves room for few cards, and in full screen the players of the wind share one picture of it. */
    private fun isInSight(
        player: PlayerView,
        state: StageState,
    ): Boolean {
        val mostBesidePanel = if (grid.resources.getBoolean(R.bool.is_wide)) MOST_BESIDE_A_PANEL else 1
        return when {
            perform.isFullScreen && player.scene.face == Face.WIND -> player == state.players.first { it.scene.face == Face.WIND }
            state.selected != null && state.players.size > mostBesidePanel -> player.id == state.selected
            else -> true
        }
    }

    private companion object {
        const val MOST_PLAYERS = 6
        const val MOST_BESIDE_A_PANEL = 3
    }
}
