package app.tonebrush.check

import android.util.TypedValue
import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.say
import app.tonebrush.scrollIntoSight
import app.tonebrush.system.DeviceLog
import app.tonebrush.system.Documents

/** Tries the speaker, touch, the microphone and Bluetooth, and makes a report of what it found. */
class CheckPanel(
    private val screen: Screen,
    view: View,
    documents: Documents,
) : Panel(view, R.string.check_device) {
    private val model = screen.model
    private val check = model.deviceCheck
    private val reportText = view.requireViewById<TextView>(R.id.check_report)

    init {
        for ((subject, row) in ROWS) {
            val place = view.requireViewById<View>(row.id)
            place.requireViewById<TextView>(R.id.check_title).setText(subject.title)
            place.requireViewById<TextView>(R.id.check_hint).setText(row.hint)
            place.requireViewById<View>(R.id.check_try).apply {
                isShowing = subject != Subject.TOUCH
                contentDescription = screen.text(R.string.check_try_named, screen.text(subject.title))
                setOnClickListener { check.start(subject, screen.activity) }
            }
        }

        val pixelsPerMillimetre = TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_MM, 1f, view.resources.displayMetrics)
        view.requireViewById<TouchCheckView>(R.id.check_pad).onTouched = { event ->
            check.touches.add(event, pixelsPerMillimetre)
            showResults()
        }
        view.onClick(R.id.check_heard) { check.wasHeard = true }
        view.onClick(R.id.check_not_heard) { check.wasHeard = false }
        view.onClick(R.id.check_share) { withLog { documents.shareText(REPORT_NAME, screen.report(it)) } }
        view.onClick(R.id.check_read) { withLog(::showReport) }

        check.onChange = ::showResults
        showResults()
    }

    override fun onClose() {
        check.onChange = {}
        check.stop()
    }

    private fun showResults() {
        for ((subject, row) in ROWS) {
            val place = view.requireViewById<View>(row.id)
            val result = if (check.running == subject) screen.text(row.whileRunning) else check.resultOf(subject)
            view.requireViewById<TextView>(row.result).apply { say(result.orEmpty()) }.isShowing = result != null
            place.requireViewById<View>(R.id.check_try).isEnabled = check.running == null
        }
        view.requireViewById<View>(R.id.check_question).isShowing = check.resultOf(Subject.SPEAKER) != null
        view.requireViewById<View>(R.id.check_heard).isSelected = check.wasHeard == true
        view.requireViewById<View>(R.id.check_not_heard).isSelected = check.wasHeard == false
        view.requireViewById<View>(R.id.check_advice).isShowing = check.wasHeard == false
        // It would be out of date.
        reportText.isShowing = false
    }

    private fun showReport(log: List<DeviceLog.Entry>) {
        reportText.text = screen.report(log)
        reportText.isShowing = true
        reportText.scrollIntoSight(atOnce = false)
    }

    private fun withLog(use: (List<DeviceLog.Entry>) -> Unit) = model.inBackground({ model.log.entries() }, then = use)

    private class Row(
        val id: Int,
        val result: Int,
        val hint: Int,
        val whileRunning: Int = hint,
    )

    private companion object {
        const val REPORT_NAME = "tonebrush-report.txt"
        val ROWS =
            mapOf(
                Subject.SPEAKER to Row(R.id.check_speaker, R.id.check_speaker_result, R.string.check_speaker_hint, R.string.check_playing),
                Subject.TOUCH to Row(R.id.check_touch, R.id.check_touch_result, R.string.check_touch_hint),
                Subject.MICROPHONE to
                    Row(R.id.check_microphone, R.id.check_microphone_result, R.string.check_microphone_hint, R.string.check_listening),
                Subject.BLUETOOTH to
                    Row(R.id.check_bluetooth, R.id.check_bluetooth_result, R.string.check_bluetooth_hint, R.string.check_scanning),
            )
    }
}
