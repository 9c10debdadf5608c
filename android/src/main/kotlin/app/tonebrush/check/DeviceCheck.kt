package app.tonebrush.check

import android.app.Activity
import android.content.Context
import android.os.Handler
import android.os.Looper
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.StudioException
import java.util.EnumMap
import kotlin.concurrent.thread

/** What can be checked, and its name. */
enum class Subject(
    val title: Int,
) {
    SPEAKER(R.string.check_speaker),
    TOUCH(R.string.check_touch),
    MICROPHONE(R.string.check_microphone),
    BLUETOOTH(R.string.check_bluetooth),
}

/** Runs the checks of the device, one at a time, and keeps what each found. It outlives a rotation. Main thread only. */
class DeviceCheck(
    private val context: Context,
    private val model: StudioModel,
) {
    private val mainThread = Handler(Looper.getMainLooper())
    private val findings = Findings(context)
    private val results = EnumMap<Subject, String>(Subject::class.java)

    /** The check that goes on once the user has answered Android's question. */
    private var waiting: Subject? = null

    /** The thread of the check that is running. */
    private var worker: Thread? = null

    var onChange: () -> Unit = {}

    val touches = TouchTally()

    var running: Subject? = null
        private set

    /** Whether the user heard the speaker's check as it should sound, if they have said. */
    var wasHeard: Boolean? = null
        set(value) {
            field = value
            onChange()
        }

    /** What was found, in sentences, or null if it has not been tried. */
    fun resultOf(subject: Subject) = if (subject == Subject.TOUCH) findings.ofTouches(touches) else results[subject]

    /** Asks first for whatever permission the check needs. */
    fun start(
        subject: Subject,
        activity: Activity,
    ) {
        val isBlocked = obstacleTo(subject) != null
        waiting = subject.takeIf { isBlocked && it != Subject.SPEAKER }
        if (isBlocked && subject == Subject.MICROPHONE) model.microphone.ask(activity)
        if (isBlocked && subject == Subject.BLUETOOTH) bluetooth.remedy(activity)
        run(subject)
    }

    /** The user has answered a question of Android's. */
    fun onAnswered() {
        waiting?.let(::run)
        waiting = null
    }

    /** Ends the check that is running or waiting, and keeps no result of it. */
    fun stop() {
        waiting = null
        if (running == null) return
        worker?.interrupt()
        model.studio.stopCheck()
        worker = null
        running = null
        onChange()
    }

    private val bluetooth get() = model.perform.bluetooth

    /** A check that is not allowed finds just that. */
    private fun run(subject: Subject) {
        if (running != null) return
        val obstacle = obstacleTo(subject)
        if (obstacle != null) return finish(subject, context.getString(obstacle))

        running = subject
        results -= subject
        if (subject == Subject.SPEAKER) wasHeard = null
        onChange()
        worker =
            thread(name = "check") {
                val (result, own) = measure(subject) to Thread.currentThread()
                mainThread.post { if (worker === own) finish(subject, result) }
            }
    }

    private fun obstacleTo(subject: Subject): Int? =
        when (subject) {
            Subject.SPEAKER -> R.string.speaker_busy.takeUnless { model.claimSpeaker() }
            Subject.TOUCH -> null
            Subject.MICROPHONE -> R.string.microphone_refused.takeUnless { model.microphone.isAllowed }
            Subject.BLUETOOTH -> bluetooth.access.obstacle
        }

    /** Takes some seconds, on a thread of its own. */
    private fun measure(subject: Subject): String =
        try {
            when (subject) {
                Subject.SPEAKER -> findings.ofSpeaker(model.studio.checkSpeaker())
                Subject.MICROPHONE -> findings.ofMicrophone(measureMicrophone())
                else -> findings.ofStraps(model.studio.checkStraps())
            }
        } catch (refusal: StudioException) {
            model.sentence(refusal.reason)
        }

    private fun finish(
        subject: Subject,
        result: String,
    ) {
        running = null
        results[subject] = result
        onChange()
    }
}
