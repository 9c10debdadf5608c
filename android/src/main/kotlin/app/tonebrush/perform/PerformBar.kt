package app.tonebrush.perform

import android.text.format.DateUtils
import android.view.View
import android.widget.Button
import android.widget.ImageButton
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.StageState
import app.tonebrush.engine.isEmpty
import app.tonebrush.panel.keyName
import app.tonebrush.say

/** The top of the Perform screen: the piece, its transport and Record. All of it is dead while the screen is locked. */
class PerformBar(
    private val screen: Screen,
    close: () -> Unit,
) {
    private val model = screen.model
    private val perform = model.perform
    private val canvas = button<View>(R.id.to_canvas) { close() }
    private val start = button<View>(R.id.perform_start) { model.act { rewindStage() } }
    private val play = button<ImageButton>(R.id.perform_play, ::togglePlay)
    private val loop = button<View>(R.id.perform_loop) { model.act { setLooping(model.state.looped == null) } }
    private val click = button<View>(R.id.perform_click) { perform.setOptions { copy(hasClick = !hasClick) } }
    private val mute = button<Button>(R.id.perform_mute) { model.act { setStagePaused(!it.isPaused) } }
    private val options = button<View>(R.id.perform_options) { perform.open(Page.OPTIONS.takeIf { _ -> perform.page != Page.OPTIONS }) }
    private val record = button<Button>(R.id.record) { if (it.takeSeconds == null) model.act { startTake() } else perform.stopTake() }

    init {
        perform.watch(::show)
        model.watch { perform.state?.let(::show) }
    }

    private fun <T : View> button(
        id: Int,
        action: (StageState) -> Unit,
    ) = screen.find<T>(id).apply { setOnClickListener { perform.state?.let(action) } }

    private fun togglePlay(state: StageState) {
        val hasBeat = state.options.hasClick || model.timeline.chords.isNotEmpty()
        when {
            state.isPlaying -> model.act { pauseStage() }
            model.state.isEmpty && !hasBeat -> model.tell(screen.text(R.string.nothing_to_play_along))
            else -> model.act { setStagePaused(false).also { playStage() } }
        }
    }

    private fun show(state: StageState) {
        val seconds = state.takeSeconds
        val key = screen.keyName(state.key.mode, state.tonic)
        screen.find<TextView>(R.id.perform_title).say(screen.nameOf(model.state.title))
        screen.find<TextView>(R.id.perform_detail).say(screen.text(R.string.two_facts, key, screen.tempoName(model.state.bpm)))

        play.setImageResource(if (state.isPlaying) R.drawable.icon_pause else R.drawable.icon_play)
        play.contentDescription = screen.text(if (state.isPlaying) R.string.pause else R.string.play)
        loop.isSelected = model.state.looped != null
        click.isSelected = state.options.hasClick
        mute.isSelected = state.isPaused
        mute.say(screen.text(if (state.isPaused) R.string.unmute_players else R.string.mute_players))
        options.isSelected = perform.page == Page.OPTIONS

        val label = if (perform.isKeepingTake) R.string.keeping_take else R.string.record
        val elapsed = seconds?.let { screen.text(R.string.stop_take, DateUtils.formatElapsedTime(it.toLong())) }
        record.say(state.countIn?.let { screen.text(R.string.counting_in, it) } ?: elapsed ?: screen.text(label))
        record.isSelected = seconds != null

        val isFree = !perform.isLocked
        listOf(canvas, click, mute, options).forEach { it.isEnabled = isFree }
        listOf(start, play, loop).forEach { it.isEnabled = isFree && seconds == null }
        play.alpha = if (play.isEnabled) 1f else DIMMED
        record.isEnabled = isFree && !perform.isKeepingTake && (seconds != null || (state.players.isNotEmpty() && state.guidance == null))
    }

    private companion object {
        const val DIMMED = 0.4f
    }
}
