package app.tonebrush.strap

import android.content.pm.ActivityInfo
import android.os.Bundle
import android.text.format.DateUtils
import android.view.View
import android.view.ViewGroup
import android.widget.Button
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.adjust.AdjustPanel
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.Origin
import app.tonebrush.engine.StageState
import app.tonebrush.engine.TakePlacement
import app.tonebrush.engine.at
import app.tonebrush.engine.has
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.system.BackKey
import app.tonebrush.system.Documents
import app.tonebrush.wind.WindView

/** Playing by a strap, the tablet, a finger or a recording. It takes the canvas's place in the window. */
class StrapScreen(
    private val screen: Screen,
    private val canvas: CanvasView,
    documents: Documents,
    saved: Bundle?,
) {
    private val model = screen.model
    private val strap = model.strap
    private val root = screen.find<View>(R.id.strap_screen)
    private val record = screen.find<Button>(R.id.record)
    private val calibrate = screen.find<View>(R.id.calibrate)
    private val pause = screen.find<Button>(R.id.strap_pause)
    private val back = BackKey(screen.activity, ::goBack)
    private val adjust = AdjustPanel(screen, documents)
    private val fullScreen = FullScreen(screen)

    val isOpen get() = strap.state != null

    /** What it uses the microphone for, if it does. */
    val microphoneUse get() = MicrophoneUse.VOICE.takeIf { adjust.isOpen }

    init {
        root.onClick(R.id.to_canvas, ::close)
        record.setOnClickListener { if (strap.state?.takeSeconds == null) model.act { startTake() } else strap.stopTake() }
        calibrate.setOnClickListener { model.act { calibrate(true) } }
        pause.setOnClickListener { model.act { setStagePaused(strap.state?.isPaused == false) } }

        screen.find<StageView>(R.id.stage).attach(model, screen.inks)
        screen.find<WindView>(R.id.wind).studio = model.studio
        Players(screen, documents)
        Sources(screen, documents)
        Scenes(screen)
        Prompt(screen)
        strap.onTakeKept = ::showTake
        strap.watch(::show)
        model.watch { root.requireViewById<View>(R.id.strap_no_speaker).isShowing = it.problems.speaker != null }
        model.watch { showTrouble() }
        // After a turn of the screen it is still open. After the process has been killed it is not.
        if (saved?.getBoolean(KEY) == true && !isOpen) strap.enter()
        swapScreens()
    }

    fun save(saved: Bundle) = saved.putBoolean(KEY, isOpen)

    fun open() {
        screen.messages.dismiss()
        strap.enter()
        swapScreens()
    }

    /** Undoes one thing that hides another, or else closes. */
    fun goBack() {
        when {
            fullScreen.isOn -> fullScreen.isOn = false
            adjust.isOpen -> adjust.isOpen = false
            else -> close()
        }
    }

    fun close() {
        if (fullScreen.isOn) fullScreen.isOn = false
        adjust.isOpen = false
        screen.messages.dismiss()
        strap.leave()
        swapScreens()
        revealTake()
    }

    fun cancelTouch() = screen.find<StageView>(R.id.stage).lift()

    private fun revealTake() {
        strap.kept?.let { canvas.post { canvas.reveal(it.at) } }
        strap.kept = null
    }

    private fun showTake(kept: TakePlacement?) {
        if (!isOpen) return revealTake()
        if (kept == null) return model.tell(screen.text(R.string.take_empty))
        val ofNotes = screen.activity.resources.getQuantityString(R.plurals.take_kept, kept.notes, kept.notes)
        screen.messages.offer(if (kept.notes == 0) screen.text(R.string.sound_kept) else ofNotes, R.string.see_take, ::close)
    }

    private fun swapScreens() {
        root.isShowing = isOpen
        screen.find<View>(R.id.painting).isShowing = !isOpen
        screen.messages.moveTo(screen.find<ViewGroup>(if (isOpen) R.id.stage_frame else R.id.canvas_frame))
        back.isArmed = isOpen
        holdOrientation(strap.state?.has(Origin.TABLET) == true)
    }

    private fun show(state: StageState) {
        val seconds = state.takeSeconds
        screen.find<View>(R.id.stage).isShowing = state.scene != "wind"
        screen.find<WindView>(R.id.wind).apply { isPaused = state.isPaused }.isShowing = state.scene == "wind"
        val isCalibrating = state.guidance != null
        record.say(seconds?.let { screen.text(R.string.stop_take, DateUtils.formatElapsedTime(it.toLong())) } ?: screen.text(recordLabel))
        record.isSelected = seconds != null
        record.isEnabled = !strap.isKeepingTake && (seconds != null || (state.players.isNotEmpty() && !isCalibrating))
        calibrate.isEnabled = state.canCalibrate && seconds == null && !isCalibrating
        pause.say(screen.text(if (state.isPaused) R.string.resume else R.string.pause))
        pause.isEnabled = state.players.isNotEmpty()
        pause.isSelected = state.isPaused && pause.isEnabled
        screen.find<TextView>(R.id.stage_hint).say(screen.text(hintFor(state)))
        showTrouble()
        holdOrientation(state.has(Origin.TABLET))
    }

    /** Says so if the take, or the piece that it has gone into, is not reaching the disk. */
    private fun showTrouble() {
        val trouble = strap.state?.takeFailure ?: model.state.problems.save
        screen.find<TextView>(R.id.take_trouble).apply { say(trouble?.let(model::sentence).orEmpty()) }.isShowing = trouble != null
    }

    private val recordLabel get() =
        when {
            strap.isKeepingTake -> R.string.keeping_take
            !root.resources.getBoolean(R.bool.is_wide) -> R.string.record
            strap.state?.let { sceneWithId(it.scene).isSound } == true -> R.string.record_sound
            else -> R.string.record_onto_canvas
        }

    /** A tablet that is tilted to play must not turn its screen. */
    private fun holdOrientation(holds: Boolean) {
        val wanted = if (holds) ActivityInfo.SCREEN_ORIENTATION_LOCKED else ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED
        if (screen.activity.requestedOrientation != wanted) screen.activity.requestedOrientation = wanted
    }

    private companion object {
        const val KEY = "strap screen"
    }
}

private fun hintFor(state: StageState): Int {
    val player = state.players.firstOrNull { it.isSuited } ?: return R.string.hint_choose
    return when {
        state.isPaused -> R.string.hint_paused
        player.origin == Origin.DEMONSTRATION && state.scene == "air-drum" -> R.string.hint_sample_hits
        player.origin == Origin.RECORDING || player.origin == Origin.DEMONSTRATION -> R.string.hint_recording
        state.scene == "wind" -> R.string.hint_wind
        state.scene == "pulse" -> if (state.leadsPiece == true) R.string.hint_lead else R.string.hint_pulse
        state.scene == "air-drum" -> R.string.hint_air_drum
        state.scene == "tune" -> if (player.origin == Origin.PAD) R.string.hint_pad_tune else R.string.hint_tune
        player.origin == Origin.PAD -> if (state.scene == "melody") R.string.hint_pad_melody else R.string.hint_pad
        !player.senses.muscle -> R.string.hint_tilt
        player.wantsCalibration -> R.string.hint_calibrate
        else -> R.string.hint_muscle
    }
}
