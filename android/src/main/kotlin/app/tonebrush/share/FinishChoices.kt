package app.tonebrush.share

import android.view.View
import android.widget.Switch
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Finish
import app.tonebrush.isShowing
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Fold

/** The fold in which a sound file is given a loudness, made a loop, or split into its parts. */
class FinishChoices(
    private val screen: Screen,
    view: View,
    private val onChange: () -> Unit,
) {
    private val sharing = screen.model.sharing
    private val fold = view.requireViewById<Fold>(R.id.share_finish)
    private val loop = view.requireViewById<Switch>(R.id.share_loop)
    private val stems = view.requireViewById<Switch>(R.id.share_stems)
    private val loudness =
        Choices(view.requireViewById(R.id.share_loudness), LOUDNESS, 3) { choice -> change { copy(lufs = choice.first) } }

    init {
        loop.setOnClickListener { change { copy(isLoop = loop.isChecked) } }
        stems.setOnClickListener { change { copy(hasStems = stems.isChecked) } }
    }

    fun show(export: Export) {
        val finish = export.within(sharing.finish)
        val chosen = LOUDNESS.first { it.first == finish.lufs }
        fold.isShowing = export.isSound
        loudness.show(chosen) { screen.text(it.second) }
        loop.isChecked = finish.isLoop
        loop.isEnabled = export.canLoop
        loop.setText(if (export.canLoop) R.string.finish_loop else R.string.finish_no_loop)
        stems.isChecked = finish.hasStems

        val words = listOf(chosen.second to (finish.lufs != null), R.string.loop to finish.isLoop, R.string.finish_parts to finish.hasStems)
        fold.showValue(words.filter { it.second }.joinToString(", ") { screen.text(it.first) })
    }

    private fun change(changed: Finish.() -> Finish) {
        sharing.finish = sharing.finish.changed()
        onChange()
    }

    private companion object {
        /** In LUFS: what streaming services play at, and what broadcasters ask for. */
        val LOUDNESS = listOf(null to R.string.finish_as_it_is, -14.0 to R.string.finish_streaming, -23.0 to R.string.finish_broadcast)
    }
}
