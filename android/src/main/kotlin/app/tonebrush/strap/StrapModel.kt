package app.tonebrush.strap

import android.content.Context
import android.os.SystemClock
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.CalibratedNotice
import app.tonebrush.engine.Kind
import app.tonebrush.engine.Origin
import app.tonebrush.engine.Question
import app.tonebrush.engine.StageState
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.TakePlacement
import app.tonebrush.engine.has
import app.tonebrush.system.Access
import app.tonebrush.system.Bluetooth
import app.tonebrush.system.MotionSensors
import java.io.File

/** A recording that waits for the user to say what it does not. */
data class Enquiry(
    val file: File,
    val question: Question,
    val kind: Kind?,
)

/** The stage as the Strap screen sees it. Like its [StudioModel], it outlives a rotation. Main thread only. */
class StrapModel(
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
    private val offeredCalibration = mutableSetOf<Int>()

    val bluetooth = Bluetooth(context)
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
    var isAdjusting = false

    /** The parameter whose route is open in Adjust. */
    var openedRoute: String? = null

    /** The source whose signal is to be saved once the user has chosen where. */
    var savingPlayer = 0

    /** Calls [watcher] now and on every change, while the Strap screen is shown. */
    fun watch(watcher: (StageState) -> Unit) {
        watchers += watcher
        state?.let(watcher)
    }

    fun detach() {
        watchers.clear()
        onTakeKept = {}
    }

    fun enter() {
        hasSearchEnded = false
        searchBeganAt = SystemClock.uptimeMillis()
        model.act {
            openStage()
            setStagePaused(false)
            state = stageState()
            search(state?.has(Origin.STRAP) == false)
        }
        checkAccess()
    }

    fun leave() {
        if (isRecordingSound) stopTake()
        state = null
        enquiry = null
        motion.isOn = false
        // Closing would wait for the take, so it is left until that has been kept.
        model.act { if (isKeepingTake) setStagePaused(true) else kept = closeStage() ?: kept }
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
        motion.isOn = false
    }

    fun pause() {
        if (state != null) model.act { setStagePaused(true) }
    }

    fun pauseUntilWoken() {
        beforeStandby = state
        pause()
        if (state?.isSearching == true) model.act { search(false) }
    }

    fun search() {
        hasSearchEnded = false
        model.act { search(true) }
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
        kind: Kind? = null,
        rate: String? = null,
    ) = model.inBackground({ addRecording(file.path, kind, rate) }) { question ->
        ask(Enquiry(file, question, kind).takeIf { question != Question.NONE })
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
        motion.isOn = isAwake && new.has(Origin.TABLET)
        if (new != old) {
            publish()
            if (new.notices.isNotEmpty()) {
                say(
                    if (new.notices.all { it is CalibratedNotice }) R.string.calibrated else R.string.not_calibrated,
                )
            }
        }

        if (isAwake && new.players.isNotEmpty() && !new.isPaused && !model.claimSpeaker()) {
            studio.setStagePaused(true)
            say(R.string.speaker_busy)
        }
        offerCalibration(new)
        endLongSearch(new)
        // Bluetooth can be switched from the quick settings, with the app still in sight.
        if (isAwake && SystemClock.uptimeMillis() - accessCheckedAt > ACCESS_MILLISECONDS) checkAccess()
    }

    /** Nothing tells a muscle's range but its owner, so a new one is guided unasked, once, unless others are playing. */
    private fun offerCalibration(state: StageState) {
        val player = state.players.singleOrNull()?.takeIf { it.senses.muscle && it.wantsCalibration } ?: return
        if (state.takeSeconds == null && offeredCalibration.add(player.id)) studio.calibrate(true)
    }

    /** Scanning drains the battery, and takes air time from the straps that are playing. */
    private fun endLongSearch(state: StageState) {
        val now = SystemClock.uptimeMillis()
        if (!state.isSearching) searchBeganAt = now
        if (now - searchBeganAt > LONGEST_SEARCH_MILLISECONDS) {
            hasSearchEnded = true
            studio.search(false)
        }
    }

    private val isRecordingSound get() = state?.run { takeSeconds != null && sceneWithId(scene).isSound } == true

    private fun announce(take: TakePlacement?) {
        kept = take ?: kept
        onTakeKept(take)
    }

    private fun say(message: Int) = model.tell(context.getString(message))

    /** A watcher may act, so each is given the state as it is by then. */
    private fun publish() = watchers.toList().forEach { watcher -> state?.let(watcher) }

    private companion object {
        const val ACCESS_MILLISECONDS = 1_000L
        const val LONGEST_SEARCH_MILLISECONDS = 120_000L
    }
}
