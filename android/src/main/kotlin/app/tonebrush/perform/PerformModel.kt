package app.tonebrush.perform

import android.content.Context
import android.os.SystemClock
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.Kind
import app.tonebrush.engine.PlayerChoices
import app.tonebrush.engine.Question
import app.tonebrush.engine.SignalAnswers
import app.tonebrush.engine.SignalQuestion
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageOptions
import app.tonebrush.engine.StageState
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.TakePlacement
import app.tonebrush.engine.has
import app.tonebrush.engine.scene
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.system.Access
import app.tonebrush.system.Bluetooth
import app.tonebrush.system.MotionSensors
import java.io.File

/** A recording that waits for the user to say what it does not. */
data class Enquiry(
    val file: File,
    val asked: SignalQuestion,
    val answers: SignalAnswers,
)

/** What the panel beside the cards can show. */
enum class Page { WAYS, SET_UP, ADVANCED, PEOPLE, OPTIONS }

/** The stage as the Perform screen sees it. Like its [StudioModel], it outlives a rotation. Main thread only. */
class PerformModel(
    private val context: Context,
    private val model: StudioModel,
) {
    private val studio = model.studio
    private val watchers = mutableListOf<(StageState) -> Unit>()
    private var isAwake = false

    /** How things stood before a picker hid the screen. */
    private var beforeStandby: StageState? = null
    private var accessCheckedAt = 0L
    private var searchBeganAt = 0L

    /** Each player and sensor for whom a calibration has been started unasked. */
    private val offeredCalibration = mutableSetOf<Pair<Int, String>>()

    val bluetooth = Bluetooth(context)
    val midi = MidiLinks(context, model, ::publish)
    val motion =
        MotionSensors(context) { seconds, isTurning, x, y, z ->
            try {
                studio.addMotion(seconds, isTurning, x, y, z)
            } catch (_: StudioException) {
                // A last sample may come after the studio has closed.
            }
        }

    /** Null while the canvas is shown. */
    var state: StageState? = null
        private set

    var access = Access.UNASKED
        private set

    var enquiry: Enquiry? = null
        private set

    var page: Page? = null
        private set

    /** The kind of source whose choices Set up shows, if that is not the kind that the player has. */
    var browsing: SourceKind? = null
        private set

    /** The latest take, until the canvas has shown it. */
    var kept: TakePlacement? = null

    /** Whether a take of sound has been stopped, and is still on its way into the piece. */
    var isKeepingTake = false
        private set

    /** Told what has become of a take that was stopped: null if nothing was played. The screen may have turned since. */
    var onTakeKept: (TakePlacement?) -> Unit = {}

    /** Whether the last search ran out of time. */
    var hasSearchEnded = false
        private set

    var isFullScreen = false
        set(value) {
            field = value
            open(null)
        }

    var isLocked = false
        set(value) {
            field = value
            open(null)
        }

    /** The parameter whose route is open in Advanced. */
    var openedRoute: String? = null

    /** The source whose signal is to be saved once the user has chosen where. */
    var savingPlayer = 0

    /** Calls [watcher] now and on every change, while the Perform screen is shown. */
    fun watch(watcher: (StageState) -> Unit) {
        watchers += watcher
        state?.let(watcher)
    }

    fun detach() {
        watchers.clear()
        onTakeKept = {}
    }

    fun enter() {
        model.act {
            openStage()
            setStagePaused(false)
            state = stageState()
        }
        checkAccess()
    }

    fun leave() {
        open(null)
        if (isRecordingSound) stopTake()
        state = null
        enquiry = null
        // Closing would wait for the take, so it is left until that has been kept.
        model.act { if (isKeepingTake) setStagePaused(true) else kept = closeStage() ?: kept }
        stopInputs()
    }

    fun wake() {
        isAwake = true
        searchBeganAt = SystemClock.uptimeMillis()
        if (state != null) {
            model.act {
                openStage()
                if (beforeStandby?.isPaused == false) setStagePaused(false)
                if (beforeStandby?.isSearching == true) search(true)
            }
            checkAccess()
        }
        beforeStandby = null
    }

    /** The studio closes the stage by itself when it sleeps. */
    fun sleep() {
        isAwake = false
        stopInputs()
    }

    fun pause() {
        if (state != null) model.act { setStagePaused(true) }
    }

    fun pauseUntilWoken() {
        beforeStandby = state
        pause()
        if (state?.isSearching == true) model.act { search(false) }
    }

    /** Shows [newPage] for [player], or with no page closes the panel. */
    fun open(
        newPage: Page?,
        player: Int? = null,
    ) {
        val before = state?.selectedPlayer
        // The microphone is never on out of sight.
        if (page == Page.ADVANCED && newPage != page) model.microphone.stop()
        page = newPage
        if (state == null) return
        model.act {
            if (before?.isLearning == true) learnSwitches(before.id, false)
            selectPlayer(player)
        }
        browse(null)
    }

    /** Straps are looked for only while their list is in sight, since that takes air time from those that play. */
    fun browse(kind: SourceKind?) {
        browsing = kind
        hasSearchEnded = false
        model.act { search(kind == SourceKind.STRAP) }
        publish()
    }

    /** Changes the choices of the player who is being set up. */
    fun choose(change: PlayerChoices.() -> PlayerChoices) {
        state?.selectedPlayer?.let { model.act { setChoices(it.id, it.choices.change()) } }
    }

    fun setOptions(change: StageOptions.() -> StageOptions) {
        state?.let { model.act { setStageOptions(it.options.change()) } }
    }

    /** Notes are on the canvas at once. A sound is finished and copied in the background, since it may be half an hour long. */
    fun stopTake() {
        if (!isRecordingSound) return model.act { announce(stopTake()) }
        if (isKeepingTake) return
        isKeepingTake = true
        model.inBackground({ stopTake() }, busyWith = context.getString(R.string.keeping_take), ::announce)
        // This runs after a failure too.
        model.inBackground({}) {
            isKeepingTake = false
            if (state == null) model.act { closeStage() } else publish()
        }
        publish()
    }

    /** Plays [file], or asks what must be known first. After a refused answer, the question stands. */
    fun play(
        file: File,
        answers: SignalAnswers = SignalAnswers(kind = null, rate = null, channel = null),
    ) = model.inBackground({ addSignal(file.path, answers) }) { asked ->
        val isPlaying = asked.question == Question.NONE && asked.channels.isEmpty()
        if (isPlaying) browsing = null
        ask(Enquiry(file, asked, answers).takeUnless { isPlaying })
    }

    fun ask(new: Enquiry?) {
        enquiry = new
        publish()
    }

    fun checkAccess() {
        accessCheckedAt = SystemClock.uptimeMillis()
        access = bluetooth.access
        if (state != null) model.act { allowRadio(access == Access.READY) }
        publish()
    }

    fun refresh() {
        val old = state ?: return
        val new = studio.stageState()
        state = new
        if (isAwake) {
            motion.isOn = new.has(SourceKind.TABLET)
            midi.serve(new.players.filter { it.source == SourceKind.MIDI }.map { it.name }, mayScan = access == Access.READY)
        }
        if (new != old) publish()

        if (isAwake && new.players.isNotEmpty() && !new.isPaused && !model.claimSpeaker()) {
            studio.setStagePaused(true)
            model.tell(context.getString(R.string.speaker_busy))
        }
        offerCalibration(new)
        endLongSearch(new)
        // Bluetooth can be switched from the quick settings, with the app still in sight.
        if (isAwake && SystemClock.uptimeMillis() - accessCheckedAt > ACCESS_MILLISECONDS) checkAccess()
    }

    private fun stopInputs() {
        motion.isOn = false
        midi.stop()
    }

    /** Nothing tells a muscle's range but its owner, so a new one is guided unasked, once, unless the music is under way. */
    private fun offerCalibration(state: StageState) {
        val player = state.players.firstOrNull { it.senses.muscle && it.wantsCalibration } ?: return
        val isQuiet = state.takeSeconds == null && !state.isPlaying && !isLocked
        if (isQuiet && offeredCalibration.add(player.id to player.name)) studio.calibrate(player.id, true)
    }

    /** Scanning drains the battery. */
    private fun endLongSearch(state: StageState) {
        val now = SystemClock.uptimeMillis()
        if (!state.isSearching) searchBeganAt = now
        if (now - searchBeganAt > LONGEST_SEARCH_MILLISECONDS) {
            hasSearchEnded = true
            studio.search(false)
        }
    }

    private val isRecordingSound get() = state?.run { takeSeconds != null && players.any { it.scene.isSound } } == true

    private fun announce(take: TakePlacement?) {
        kept = take ?: kept
        onTakeKept(take)
    }

    /** A watcher may act, so each is given the state as it is by then. */
    private fun publish(): Unit = watchers.toList().forEach { watcher -> state?.let(watcher) }

    private companion object {
        const val ACCESS_MILLISECONDS = 1_000L
        const val LONGEST_SEARCH_MILLISECONDS = 120_000L
    }
}
