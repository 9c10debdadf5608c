package app.tonebrush.perform

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Sitting
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing
import app.tonebrush.panel.counted
import app.tonebrush.say
import app.tonebrush.system.Documents
import kotlin.math.roundToInt

/** Sums up a person's latest sitting, and shares all of them as a table. */
class SittingSummary(
    private val screen: Screen,
    view: View,
    documents: Documents,
) {
    private val summary = view.requireViewById<TextView>(R.id.sitting_summary)
    private val export = view.requireViewById<TextView>(R.id.export_sittings)

    init {
        export.setOnClickListener {
            val player =
                screen.model.perform.state
                    ?.selectedPlayer
            if (player != null) documents.shareSittings(player.id, player.choices.name)
        }
    }

    fun show(player: PlayerView) {
        summary.say(player.lastSitting?.let(::describe) ?: screen.text(R.string.no_sitting))
        export.isShowing = player.sittings > 0
        export.say(screen.counted(R.plurals.export_sittings, player.sittings))
    }

    private fun describe(sitting: Sitting): String {
        val percent = { share: Double? -> share?.let { (100 * it).roundToInt() } ?: 0 }
        val strength = sitting.meanStrength?.let { screen.text(R.string.sitting_strength, percent(it), percent(sitting.greatestStrength)) }
        val lines =
            listOfNotNull(
                screen.text(
                    R.string.two_facts,
                    screen.dateAndTime(1_000 * sitting.began),
                    screen.counted(R.plurals.efforts, sitting.efforts),
                ),
                screen.text(R.string.sitting_length, screen.number(sitting.meanSeconds), screen.number(sitting.longestSeconds)),
                strength,
            )
        return lines.joinToString("\n")
    }
}
