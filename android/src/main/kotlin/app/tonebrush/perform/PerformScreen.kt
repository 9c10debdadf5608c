package app.tonebrush.perform

import android.content.pm.ActivityInfo
import android.os.Bundle
import android.view.KeyEvent
import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageState
import app.tonebrush.engine.TakePlacement
import app.tonebrush.engine.at
import app.tonebrush.engine.has
import app.tonebrush.isShowing
import app.tonebrush.say
import app.tonebrush.system.BackKey
import app.tonebrush.system.Documents

/** A card for each player, over the running piece. It takes the canvas's place in the window. */
class PerformScreen(
    private val screen: Screen,
    private val canvas: CanvasView,
    documents: Documents,
    saved: Bundle?,
) {
    private val model = screen.model
    private val perform = model.perform
    private val root = screen.find<View>(R.id.perform_screen)
    private val back = BackKey(screen.activity, ::goBack)
    private val cards = Cards(screen)
    private val panel = SidePanel(screen, documents)
    private val fullScreen = FullScreen(screen)
    private val lock = ScreenLock(screen)
    private val switches = Switches(screen)

    val isOpen get() = perform.state != null

    /** What it uses the microphone for, if it does. */
    val microphoneUse get() = MicrophoneUse.VOICE.takeIf { perform.page == Page.ADVANCED }

    init {
        PerformBar(screen, ::close)
        Prompt(screen)
        screen.find<BarsView>(R.id.perform_bars).attach(model)
        perform.onTakeKept = ::showTake
        perform.watch(::show)
        model.watch { showTrouble() }
        // After a turn of the screen it is still open. After the process has been killed it is not.
        if (saved?.getBoolean(KEY) == true && !isOpen) perform.enter()
        swapScreens()
    }

    fun save(saved: Bundle) = saved.putBoolean(KEY, isOpen)

    fun open() {
        screen.messages.dismiss()
        screen.doubleTaps.isArmed = true
        perform.enter()
        swapScreens()
    }

    /** Undoes one thing that hides another, or else closes. */
    fun goBack() {
        when {
            perform.isLocked -> lock.showHint()
            perform.isFullScreen -> fullScreen.set(false)
            perform.page != null -> panel.goBack()
            else -> close()
        }
    }

    fun close() {
        if (perform.isLocked) lock.set(false)
        if (perform.isFullScreen) fullScreen.set(false)
        letGo()
        screen.messages.dismiss()
        perform.leave()
        swapScreens()
        revealTake()
    }

    /** Ends every touch and every press of a switch, as when the screen turns or goes out of sight under them. */
    fun letGo() {
        cards.letGo()
        switches.letGo()
    }

    /** Returns whether the key is a player's switch, or one that the lock holds back. */
    fun takes(event: KeyEvent) = isOpen && (switches.takes(event) || lock.takes(event))

    private fun revealTake() {
        perform.kept?.let { canvas.post { canvas.reveal(it.at) } }
        perform.kept = null
    }

    private fun showTake(kept: TakePlacement?) {
        if (!isOpen) return revealTake()
        if (kept == null) return model.tell(screen.text(R.string.take_empty))
        val ofNotes = screen.activity.resources.getQuantityString(R.plurals.take_kept, kept.notes, kept.notes)
        screen.messages.offer(if (kept.notes == 0) screen.text(R.string.sound_kept) else ofNotes, R.string.see_take) {
            if (!perform.isLocked) close()
        }
    }

    private fun swapScreens() {
        root.isShowing = isOpen
        screen.find<View>(R.id.painting).isShowing = !isOpen
        // The cards have their buttons at the bottom.
        screen.messages.moveTo(screen.find<ViewGroup>(if (isOpen) R.id.stage_frame else R.id.canvas_frame), isAtTop = isOpen)
        back.isArmed = isOpen
        if (isOpen) switches.listen()
        holdOrientation(perform.state?.has(SourceKind.TABLET) == true)
    }

    private fun show(state: StageState) {
        showTrouble()
        holdOrientation(state.has(SourceKind.TABLET))
    }

    /** Says why nothing is heard, or that the take or the piece that it has gone into is not reaching the disk. */
    private fun showTrouble() {
        val problems = model.state.problems
        val trouble =
            (perform.state?.takeFailure ?: problems.save)?.let(model::sentence)
                ?: problems.speaker?.let { screen.text(R.string.no_speaker) }
                ?: screen.text(R.string.players_muted).takeIf { perform.state?.isPaused == true }
        screen.find<TextView>(R.id.perform_trouble).apply { say(trouble.orEmpty()) }.isShowing = trouble != null
    }

    /** A tablet that is tilted to play must not turn its screen. */
    private fun holdOrientation(holds: Boolean) {
        val wanted = if (holds) ActivityInfo.SCREEN_ORIENTATION_LOCKED else ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED
        if (screen.activity.requestedOrientation != wanted) screen.activity.requestedOrientation = wanted
    }

    private companion object {
        const val KEY = "perform screen"
    }
}
