package app.tonebrush.backing

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.State
import app.tonebrush.panel.Panels
import app.tonebrush.panel.keyName

/** Offers once to set a piece with no notes to the tempo and key of its recording. The recording's panel always does. */
class RecordingOffer(
    private val screen: Screen,
    private val panels: Panels,
) {
    private val model = screen.model

    init {
        model.watch(::offer)
    }

    private fun offer(state: State) {
        val backing = state.backing ?: return
        val beat = backing.beat?.takeIf { model.offeredRecording != state.key to backing.name } ?: return
        model.offeredRecording = state.key to backing.name
        if (beat.isFollowed || state.noteCount > 0 || backing.all.size > 1 || state.isSimpleMode || panels.isOpen) return

        val words =
            screen.text(
                R.string.recording_offer,
                backing.name,
                screen.tempoName(beat.bpm),
                screen.keyName(beat.scale.mode, beat.tonic),
            )
        screen.messages.offer(words, R.string.follow_recording) { model.act { followRecording() } }
    }
}
