package app.tonebrush.perform

import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.ProfileView
import app.tonebrush.engine.StageState
import app.tonebrush.look.Swatch

/** Brings back someone who has played before, as they were left, or adds someone new. */
class PeoplePage(
    private val screen: Screen,
) {
    private val list = screen.find<ViewGroup>(R.id.people)
    private var shown: List<ProfileView>? = null

    init {
        screen.model.perform.watch(::show)
    }

    private fun show(state: StageState) {
        if (state.profiles == shown || screen.model.perform.page != Page.PEOPLE) return
        shown = state.profiles
        list.removeAllViews()
        val plus = list.context.getDrawable(R.drawable.icon_plus)
        list.addOption(plus, screen.text(R.string.new_player), screen.text(R.string.new_player_hint)) { add(null) }
        for (profile in state.profiles) {
            val ink = screen.inkOf(profile.choices)
            val detail = screen.text(R.string.two_facts, screen.text(labelOf(profile.source)), screen.wayOf(profile.choices))
            val picture = Swatch(list.context, ink, list.dp(PICTURE_DP).toInt(), ink.picture)
            list.addOption(picture, profile.choices.name, detail) { add(profile.choices.name) }
        }
    }

    private fun add(name: String?) {
        screen.doubleTaps.isArmed = true
        screen.model.act { addPlayer(name) }
        screen.model.perform.open(null)
    }

    private companion object {
        const val PICTURE_DP = 44
    }
}
