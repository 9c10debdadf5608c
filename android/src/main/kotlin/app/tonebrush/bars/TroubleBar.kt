package app.tonebrush.bars

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.say
import app.tonebrush.sounds.Silence
import app.tonebrush.sounds.tracks

/** Says why the piece cannot be saved or heard, for as long as that is so. */
class TroubleBar(
    private val screen: Screen,
) {
    private val model = screen.model
    private val trouble = screen.find<TextView>(R.id.trouble)
    private val silenceText = screen.find<TextView>(R.id.silence)
    private val endSilence = screen.find<TextView>(R.id.end_silence)

    init {
        endSilence.setOnClickListener {
            // The canvas moves up to where the button was.
            screen.doubleTaps.isArmed = true
            Silence.of(screen.tracks(model.state))?.let { model.act(it::end) }
        }
        model.watch { state ->
            showProblems(state)
            showSilence(Silence.of(screen.tracks(state)))
        }
    }

    private fun showProblems(state: State) {
        val problems =
            listOfNotNull(
                state.problems.save?.let { screen.text(R.string.save_failure, model.sentence(it)) },
                state.problems.speaker?.let { screen.text(R.string.no_speaker) },
                state.backing?.run { state.problems.backing?.let { screen.text(R.string.backing_missing, name, screen.text(it)) } },
            )
        trouble.say(problems.joinToString("\n"))
        trouble.isShowing = problems.isNotEmpty()
        screen.find<View>(R.id.make_space).isShowing = state.problems.save != null
    }

    private fun showSilence(silence: Silence?) {
        silenceText.isShowing = silence != null
        endSilence.isShowing = silence != null
        if (silence == null) return

        val isSolo = silence.emptySolos.isNotEmpty()
        val causes = if (isSolo) silence.emptySolos else silence.mutes
        val (ofOne, ofMany) =
            if (isSolo) {
                R.string.silence_solo to R.plurals.silence_solos
            } else {
                R.string.silence_mute to
                    R.plurals.silence_mutes
            }
        val (name, others) = causes.first().name to causes.size - 1
        silenceText.say(if (others == 0) screen.text(ofOne, name) else trouble.resources.getQuantityString(ofMany, others, name, others))
        endSilence.say(screen.text(if (isSolo) R.string.silence_end_solo else R.string.silence_unmute))
    }
}
