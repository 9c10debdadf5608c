package app.tonebrush.shipped

import app.tonebrush.R
import app.tonebrush.engine.Studio
import app.tonebrush.engine.openStudio
import app.tonebrush.stage.Reading
import app.tonebrush.stage.Script
import app.tonebrush.stage.Shims
import app.tonebrush.ui.Speaker
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import java.util.concurrent.locks.LockSupport

/** The playhead beside what the pretend speaker makes heard. It is asked of the bridge, since a pixel is too coarse. */
class LatencyTest : ShippedTablet() {
    /** The frame of the speaker's file that is heard at this moment. */
    private val frameHeard get() = (System.nanoTime() - Reading.FILE_HEARD_AT_NANOSECONDS.value) * 1e-9 * Speaker.RATE

    /** A studio with no screen, and a piece that has a short, dry note on each of [BEATS]. */
    private fun openStudio(): Studio {
        val notes = BEATS.joinToString { """{"instrument": "xylophone", "pitch": 84, "start": $it, "length": 0.25, "loudness": 0.7}""" }
        keep("Clicks", notes)
        File(folder, "home/settings.json").writeText("""{"open": "0", "reverb": false}""")
        speaker = Speaker(File(folder, "speaker.wav")) { isSo -> while (!isSo()) Thread.sleep(1) }
        Shims.routeSpeaker(speaker.file.path)
        return openStudio(application, File(folder, "home").path, null).apply { wake() }
    }

    /**
     * Between which two frames the playhead passed [beat]. A busy machine can only put them further apart,
     * so it cannot make the test fail.
     */
    private fun Studio.passing(beat: Int): ClosedRange<Double> {
        var before = Double.NEGATIVE_INFINITY
        while (true) {
            val frame = frameHeard
            if (playhead() >= beat) return before..frameHeard
            before = frame
            LockSupport.parkNanos(200_000)
        }
    }

    /** For each note, the least and the most that the playhead can have been behind it, in milliseconds. */
    private fun lags(): List<Pair<Double, Double>> {
        val studio = openStudio()
        speaker.listen(1.0)
        val start = speaker.now
        studio.play()
        val passings = BEATS.map { studio.passing(it) }
        val onsets = speaker.listen((speaker.now - start).toDouble() / Speaker.RATE + 0.5, start).onsets.map { it + start }
        studio.close()

        assertTrue("$onsets", onsets.size == BEATS.count())
        val millisecond = Speaker.RATE / 1000
        return passings.zip(onsets) { passing, onset ->
            (passing.start - onset) / millisecond to
                (passing.endInclusive - onset) / millisecond
        }
    }

    private fun assertWithinTenMilliseconds(device: String) {
        val lags = lags()
        println("With $device, the playhead lagged by %.1f to %.1f ms".format(lags.minOf { it.first }, lags.maxOf { it.second }))
        assertTrue("$lags", lags.all { (least, most) -> least < 10 && most > -10 })
    }

    @Test(timeout = PATIENCE_MILLISECONDS)
    fun `with 200 ms of latency the playhead is within 10 ms of what is heard`() {
        Script.LATENCY_MILLISECONDS.set(200)
        assertWithinTenMilliseconds("200 ms of latency")
    }

    @Test(timeout = PATIENCE_MILLISECONDS)
    fun `the same in the long and uneven bursts of a Bluetooth speaker`() {
        Script.LATENCY_MILLISECONDS.set(200)
        Script.BURST_FRAMES.set(1_024)
        Script.HAS_UNEVEN_CALLBACKS.set()
        assertWithinTenMilliseconds("200 ms of latency and uneven bursts")
    }

    @Test(timeout = PATIENCE_MILLISECONDS)
    fun `a device that tells no latency still has a playhead, which runs ahead by that much`() {
        Script.LATENCY_MILLISECONDS.set(200)
        Script.HAS_TIMESTAMPS.set(0)
        val lags = lags()
        assertTrue("$lags", lags.count { (least, _) -> least < -150 } > BEATS.count() / 2)
    }

    @Test
    fun `the check of the device tells the latency and the underruns`() {
        Script.LATENCY_MILLISECONDS.set(200)
        launch()
        listOf(R.id.more, R.id.more_settings, R.id.setting_check).forEach { tap(bringIntoSight(view(it))) }
        val from = speaker.now
        tap(view(R.id.check_try, within = view(R.id.check_speaker)))
        speaker.nextSound(from)
        Script.UNDERRUNS.set(2)
        waitUntil { shows("There were 2 gaps") }
        val result = text(R.id.check_speaker_result)
        assertTrue(result, Regex("The sound comes (1[5-9]|2[0-4])[0-9] ms late. The playhead allows for that") in result)
        assertTrue(result, "Rate: 48000 Hz. Channels: 2. Burst: 192 frames. Buffer: 576 frames." in result)
    }

    private companion object {
        val BEATS = 1..5
        const val PATIENCE_MILLISECONDS = 60_000L
    }
}
