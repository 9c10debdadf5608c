package app.tonebrush.ui

import android.app.ActivityManager
import android.app.ApplicationExitInfo
import android.content.pm.PackageManager
import android.view.MotionEvent
import android.widget.ListView
import app.tonebrush.R
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.openStudio
import app.tonebrush.stage.Microphone
import app.tonebrush.stage.Pointer
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowActivityManager.ApplicationExitInfoBuilder
import java.io.File
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.locks.LockSupport
import kotlin.math.sin

/** Check this device, its report, and the privacy page. */
class DeviceCheckTest : Tablet() {
    private fun open(
        width: Int = 1280,
        height: Int = 800,
    ) {
        launch(width, height)
        listOf(R.id.more, R.id.more_settings, R.id.setting_check).forEach { tap(bringIntoSight(view(it))) }
    }

    private fun start(row: Int) = tap(bringIntoSight(view(R.id.check_try, within = view(row))))

    private fun sharedReport(): String {
        val file = File(folder, "report.txt")
        tap(bringIntoSight(view(R.id.check_share)))
        waitUntil { stage.answerPicker { file } }
        return file.readText()
    }

    @Test
    fun `the speaker is tried through a turn of the screen, and the answer goes into the report`() {
        open(411, 891)
        val from = speaker.now
        start(R.id.check_speaker)
        assertEquals(72, speaker.listen(0.3, speaker.nextSound(from)).key)
        stage.reshape(891, 411, isDark = true)
        waitUntil { shows("Did you hear all three") }
        speaker.awaitSilence()
        assertTargetsAreLarge()
        tap(bringIntoSight(view(R.id.check_not_heard)))
        assertTrue(view(R.id.check_advice).isShown)
        assertTrue("A sound was missing, or crackled.\n\nTouch\nNot tried." in sharedReport())
    }

    @Test
    fun `leaving the app or the panel stops a check, which then has no result`() {
        val reads = AtomicInteger()
        Microphone.allow()
        Microphone.hears { { samples -> samples.size.also { reads.incrementAndGet() }.also { LockSupport.parkNanos(200_000_000) } } }
        open()
        start(R.id.check_microphone)
        waitUntil { reads.get() > 0 }
        stage.controller.pause().stop()
        val readsOnLeaving = reads.get()
        waitFor(1_000)
        assertTrue(reads.get() <= readsOnLeaving + 1)

        stage.controller.restart().resume()
        pass(100)
        start(R.id.check_speaker)
        speaker.nextSound(0)
        tap(R.id.panel_close)
        speaker.awaitSilence()
        listOf(R.id.more, R.id.more_settings, R.id.setting_check).forEach { tap(bringIntoSight(view(it))) }
        assertFalse(view(R.id.check_speaker_result).isShown || view(R.id.check_microphone_result).isShown)
    }

    @Test
    fun `a missing speaker is named`() {
        launch(hasSpeaker = false)
        listOf(R.id.more, R.id.more_settings, R.id.setting_check).forEach { tap(bringIntoSight(view(it))) }
        start(R.id.check_speaker)
        waitUntil { shows("There is no sound: ") }
        assertTrue("there is no speaker" in sharedReport())
    }

    @Test
    fun `fingers are counted and timed, and paint nothing`() {
        open()
        val middle = centreOf(bringIntoSight(view(R.id.check_pad)))
        val fingers = {
            count: Int,
            step: Int,
            ->
            Array(count) { Pointer(middle.x + 30 * it + step, middle.y + step, id = it, width = 63f) }
        }
        for (count in 1..4) {
            val landing = MotionEvent.ACTION_POINTER_DOWN or (count - 1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)
            stage.touch(if (count == 1) MotionEvent.ACTION_DOWN else landing, *fingers(count, 0))
        }
        for (step in 1..20) {
            pass(8)
            stage.touch(MotionEvent.ACTION_MOVE, *fingers(4, step), millisecondsAgo = 3)
        }
        stage.touch(MotionEvent.ACTION_CANCEL, *fingers(4, 20))
        assertEquals(
            "It has felt 4 fingers at once.\nPositions a second: 125. They reach the app after 3 ms.\nThe widest touch was 10 mm.",
            text(R.id.check_touch_result),
        )
        assertEquals(emptyList<Note>(), notes())
    }

    @Test
    fun `the microphone is asked for, measured, and leaves no recording`() {
        Microphone.hears {
            var frame = 0
            { samples ->
                // A second at -60 dB, and then -20 dB.
                for (place in samples.indices) {
                    samples[place] =
                        ((if (frame < Microphone.RATE) 46.8 else 4_634.0) * sin(frame++ * 0.1)).toInt().toShort()
                }
                samples.size
            }
        }
        open()
        start(R.id.check_microphone)
        assertTrue(shows("may not use the microphone"))
        val asked = shadowOf(stage.activity).lastRequestedPermission
        Microphone.allow()
        stage.activity.onRequestPermissionsResult(
            asked.requestCode,
            asked.requestedPermissions,
            intArrayOf(PackageManager.PERMISSION_GRANTED),
        )
        waitUntil { shows("It hears you well above the room.\nLoudest: -20 dB. Quietest: -60 dB.") }
        assertEquals(0, pieces().size)

        Microphone.hears { { samples -> samples.size } }
        start(R.id.check_microphone)
        waitUntil { shows("It hears nothing at all.") }
    }

    @Test
    fun `Bluetooth says what is in its way, and then counts the straps without naming them`() {
        Radio.allow()
        open()
        start(R.id.check_bluetooth)
        assertTrue(shows("Bluetooth is off."))
        shadowOf(stage.activity).nextStartedActivityForResult

        Radio.switchOn()
        start(R.id.check_bluetooth)
        waitUntil { shows("It found ") }
        val report = sharedReport()
        assertTrue(report, "polar_pmd" in report && "pretend" !in report && "00:00:5E" !in report)
    }

    @Test
    fun `the report has a panic, a crash and a kill from before, the latest first, and can be read before it is shared`() {
        launch()
        val other = openStudio(application, File(folder, "other").path, File(folder, "other.wav").path)
        assertThrows(StudioException::class.java) { other.panicOnPurpose("a slip") }
        other.close()
        Thread { error("a fall") }.apply { name = "doomed" }.apply { start() }.join()
        val kill =
            ApplicationExitInfoBuilder
                .newBuilder()
                .setReason(ApplicationExitInfo.REASON_CRASH_NATIVE)
                .setStatus(11)
                .setTimestamp(0)
        shadowOf(application.getSystemService(ActivityManager::class.java)).addApplicationExitInfo(kill.build())
        stage.quit()

        open()
        tap(bringIntoSight(view(R.id.check_read)))
        waitUntil { view(R.id.check_report).isShown }
        pass(1_000)
        val log = text(R.id.check_report).substringAfter("Log, the latest first")
        assertTrue(log, "a slip" in log && "thread doomed crashed: java.lang.IllegalStateException: a fall\n    at " in log)
        assertTrue(log, log.endsWith("1970-01-01T00:00:00Z ended by a crash in native code, status 11\n"))
        assertEquals(log, sharedReport().substringAfter("Log, the latest first"))
    }

    @Test
    fun `the privacy page is under Credits, with no marks of its format`() {
        launch()
        listOf(R.id.more, R.id.more_credits, R.id.credits_privacy).forEach { tap(bringIntoSight(view(it))) }
        waitUntil { shows("Tonebrush collects nothing.") }
        val text = (view(R.id.paragraphs) as ListView).adapter.run { (0 until count).joinToString { getItem(it).toString() } }
        assertTrue("What leaves the device" in text)
        assertFalse(text.any { it in "#*[`" })
    }
}
