package app.tonebrush.shipped

import android.content.ComponentCallbacks2
import android.os.Build
import app.tonebrush.R
import app.tonebrush.stage.Reading
import app.tonebrush.stage.Script
import app.tonebrush.ui.Speaker
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File

/** The shipped library on the speakers that tablets have. */
class SpeakerTest : ShippedTablet() {
    private fun playAnA() {
        keep("A", """{"instrument": "flute", "pitch": 69, "start": 0, "length": 64, "loudness": 0.7}""", isOpen = true)
        launch()
        tap(R.id.play)
    }

    private fun playOnFourSpeakers() {
        keep("A", """{"instrument": "flute", "pitch": 69, "start": 0, "length": 64, "loudness": 0.7}""")
        File(folder, "home/settings.json").writeText("""{"open": "0", "four_speakers": true}""")
        launch()
        tap(R.id.play)
    }

    private fun heard() = speaker.listen(0.3, speaker.nextSound(speaker.now))

    @Test
    fun `a device at 44,100 Hz plays in tune`() {
        Script.RATE.set(44_100)
        playAnA()
        // The file is read as if it were at the usual rate.
        val sound = heard()
        assertTrue(sound.levelAt(440.0 * Speaker.RATE / 44_100) > 10 * sound.levelAt(440.0))
    }

    @Test
    fun `a device at 96,000 Hz plays in tune`() {
        Script.RATE.set(96_000)
        playAnA()
        assertEquals(57, heard().key)
    }

    @Test
    fun `the buffer begins at two bursts, whatever their size`() {
        Script.BURST_FRAMES.set(1_922)
        playAnA()
        assertEquals(69, heard().key)
        assertEquals(3_844, Reading.BUFFER_FRAMES.value)
    }

    @Test
    fun `callbacks may be of any size`() {
        Script.HAS_UNEVEN_CALLBACKS.set()
        playAnA()
        assertEquals(69, heard().key)
    }

    @Test
    fun `a device that grants one channel plays`() {
        Script.CHANNELS.set(1)
        playAnA()
        assertEquals(69, heard().key)
    }

    @Test
    fun `a device that grants six channels plays on the first two`() {
        Script.CHANNELS.set(6)
        playAnA()
        assertEquals(69, heard().key)
    }

    @Test
    fun `four channels are named front and rear, where Android lets them be`() {
        playOnFourSpeakers()
        assertEquals(69, heard().key)
        assertEquals(4, Reading.ASKED_CHANNELS.value)
        assertEquals(if (Build.VERSION.SDK_INT >= 32) 0b110011L else 0L, Reading.ASKED_CHANNEL_MASK.value)
    }

    @Test
    fun `a device that refuses four channels plays on two`() {
        Script.REFUSES_FOUR_CHANNELS.set()
        playOnFourSpeakers()
        assertEquals(69, heard().key)
        assertEquals(2, Reading.ASKED_CHANNELS.value)
    }

    @Test
    fun `a device that grants two channels for four plays on those`() {
        Script.CHANNELS.set(2)
        playOnFourSpeakers()
        assertEquals(69, heard().key)
    }

    @Test
    fun `each rise in underruns adds a burst to the buffer`() {
        launch()
        assertEquals(2 * 192, Reading.BUFFER_FRAMES.value)
        for ((underruns, bursts) in listOf(3 to 3L, 4 to 4L)) {
            Script.UNDERRUNS.set(underruns)
            waitUntil { Reading.BUFFER_FRAMES.value == bursts * 192 }
        }
    }

    @Test
    fun `an opening that fails with a positive code is said to have failed, and sound comes when it can`() {
        playAnA()
        Script.OPEN_ERROR.set(1)
        Script.LOSE_AFTER_FRAMES.set()
        waitUntil { view(R.id.trouble).isShown }
        Script.OPEN_ERROR.set(0)
        waitUntil { !view(R.id.trouble).isShown }
        assertEquals(69, heard().key)
    }

    @Test
    fun `the speaker is given back in the background, and taken again`() {
        playAnA()
        stage.controller.pause().stop()
        waitUntil { Reading.OPEN_STREAMS.value == 0L }
        stage.controller.restart().resume()
        pass(100)
        assertFalse(isPlaying)
        tap(R.id.play)
        assertEquals(69, heard().key)
    }

    @Test
    fun `every thread that renders the piece asks for the priority of audio`() {
        val wanted = Reading.THREADS_AT_AUDIO_PRIORITY.value + 1 + Runtime.getRuntime().availableProcessors()
        launch()
        waitUntil { Reading.THREADS_AT_AUDIO_PRIORITY.value == wanted }
    }

    @Test
    fun `memory pressure in the background frees the recordings, and they play again afterwards`() {
        playAnA()
        heard()
        stage.controller.pause().stop()
        waitFor(1_000)
        val before = Reading.HEAP_BYTES.value
        waitUntil {
            stage.activity.onTrimMemory(ComponentCallbacks2.TRIM_MEMORY_BACKGROUND)
            Reading.HEAP_BYTES.value < before - 5_000_000
        }
        println("Trimming took the heap from $before to ${Reading.HEAP_BYTES.value} bytes")

        stage.controller.restart().resume()
        pass(100)
        tap(R.id.play)
        assertEquals(69, heard().key)
    }
}
