package app.tonebrush.shipped

import app.tonebrush.R
import app.tonebrush.stage.Reading
import app.tonebrush.stage.Script
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test
import java.io.File
import kotlin.random.Random

/** The shipped library loses its stream, as when headphones are plugged in or out, while a piece loops. */
class LossTest : ShippedTablet() {
    @Before
    fun play() {
        keep("A", """{"instrument": "flute", "pitch": 69, "start": 0, "length": 16, "loudness": 0.7}""", isOpen = true)
        launch()
        tap(R.id.loop)
        tap(R.id.play)
        awaitSound()
    }

    /** Until the latest stream has played more than a tenth of a second of the note, at any of the rates here. */
    private fun awaitSound() = waitUntil { Reading.AUDIBLE_FRAMES.value > 5_000 }

    /** Loses the stream with each of [mishaps] besides, and returns how many streams it took to bring the sound back. */
    private fun lose(
        vararg mishaps: Script,
        afterFrames: Int = 1,
    ) = change(Reading.OPENS) {
        val opens = Reading.OPENS.value
        mishaps.forEach { it.set() }
        if (Script.STOP_CALLING_BACK !in mishaps) Script.LOSE_AFTER_FRAMES.set(afterFrames)
        waitUntil { Reading.OPENS.value > opens && Reading.LATE_CALLBACKS_PENDING.value == 0L }
        awaitSound()
    }

    /** The same, and then the note must go on, on that very stream. */
    private fun streamsAfter(vararg mishaps: Script) =
        lose(*mishaps) +
            change(Reading.OPENS) {
                assertEquals(69, speaker.listen(0.3).key)
                assertTrue(isPlaying)
            }

    @Test
    fun `the piece goes on after a disconnect`() = assertEquals(1, streamsAfter())

    @Test
    fun `an error callback after the close does nothing`() = assertEquals(1, streamsAfter(Script.LATE_ERROR_CALLBACK))

    @Test
    fun `a data callback after the close is turned away, and leaves the new stream alone`() {
        val accepted = change(Reading.LATE_CALLBACKS_ACCEPTED) { assertEquals(1, streamsAfter(Script.LATE_DATA_CALLBACK)) }
        assertEquals(0, accepted)
    }

    @Test
    fun `callbacks that come after the whole studio has closed do nothing`() {
        Script.LATE_BY_MILLISECONDS.set(1_000)
        listOf(Script.LATE_DATA_CALLBACK, Script.LATE_ERROR_CALLBACK).forEach { it.set() }
        val accepted =
            change(Reading.LATE_CALLBACKS_ACCEPTED) {
                stage.quit()
                waitUntil { Reading.OPEN_STREAMS.value == 0L && Reading.LATE_CALLBACKS_PENDING.value == 0L }
            }
        assertEquals(0, accepted)
    }

    @Test
    fun `a disconnect while the next stream opens`() = assertEquals(2, streamsAfter(Script.LOSE_DURING_OPEN))

    @Test
    fun `a disconnect just before the next stream starts`() = assertEquals(2, streamsAfter(Script.LOSE_BEFORE_START))

    @Test
    fun `a disconnect while the stream closes, which makes the close fail`() = assertEquals(1, streamsAfter(Script.LOSE_DURING_CLOSE))

    @Test
    fun `a stream that stops calling back without a word`() = assertEquals(1, streamsAfter(Script.STOP_CALLING_BACK))

    @Test
    fun `a headset that is reported as a timeout, as Android 11 does`() {
        Script.LOSS_ERROR.set(-885)
        assertEquals(1, streamsAfter())
    }

    @Test
    fun `the piece goes on in tune at another rate, burst size and channel count`() {
        mapOf(Script.RATE to 96_000, Script.BURST_FRAMES to 960, Script.CHANNELS to 1).forEach { (knob, value) -> knob.set(value) }
        lose()
        // The file is read as if it were at the usual rate, which is half of this.
        assertEquals(57, speaker.listen(0.3).key)
    }

    @Test
    fun `after a thousand losses at random moments the sound has come back each time, and nothing has leaked`() {
        val random = Random(1)
        Script.SPEED.set(4)
        repeat(WARM_UP) { loseAtRandom(random) }
        val (heapBefore, handlesBefore) = holdings()

        val losses = change(Reading.LOSSES) { repeat(LOSSES) { loseAtRandom(random) } }
        val (heap, handles) = holdings()
        println("$losses losses changed the heap by ${heap - heapBefore} bytes")
        assertTrue(losses >= LOSSES)
        assertEquals(handlesBefore, handles)
        assertTrue("${heap - heapBefore} bytes", heap - heapBefore < LEAK_BYTES)
        assertEquals(1, Reading.OPEN_STREAMS.value)
    }

    private fun loseAtRandom(random: Random) {
        Script.RATE.set(listOf(44_100, 48_000).random(random))
        Script.BURST_FRAMES.set(listOf(96, 192, 240, 441).random(random))
        Script.CHANNELS.set(listOf(0, 0, 1, 4).random(random))
        Script.LATE_BY_MILLISECONDS.set(random.nextInt(30))
        val mishaps = CHANCES.filterValues { random.nextDouble() < it }.keys
        lose(*mishaps.toTypedArray(), afterFrames = 1 + random.nextInt(3_000))
    }

    /** The library's heap, and the process's open speaker files and native threads, once it rests on a usual stream. */
    private fun holdings(): Pair<Long, List<String>> {
        mapOf(Script.RATE to 48_000, Script.BURST_FRAMES to 192, Script.CHANNELS to 0).forEach { (knob, value) -> knob.set(value) }
        lose()
        tap(R.id.play)
        speaker.awaitSilence()
        val heap = Reading.HEAP_BYTES.value
        val entriesOf = { kind: String -> File("/proc/self/$kind").listFiles().orEmpty() }
        val files = entriesOf("fd").map { it.canonicalFile.name }.filter { it.startsWith("speaker") }
        // A thread that is given no name has that of the one that made it.
        val threads =
            entriesOf(
                "task",
            ).mapNotNull { runCatching { File(it, "comm").readText().trim() }.getOrNull() }.filter(THREADS::contains)
        tap(R.id.play)
        return heap to (files + threads).sorted()
    }

    private companion object {
        const val WARM_UP = 20
        const val LOSSES = 1_000

        /** Less than the smallest block of the heap, 24 bytes, for each loss. */
        const val LEAK_BYTES = 16 * LOSSES
        val THREADS = setOf("supervisor", "paced speaker", "playback", "voices")
        val CHANCES =
            mapOf(
                Script.LOSE_DURING_OPEN to 0.02,
                Script.LOSE_BEFORE_START to 0.02,
                Script.LOSE_DURING_CLOSE to 0.2,
                Script.LATE_DATA_CALLBACK to 0.3,
                Script.LATE_ERROR_CALLBACK to 0.3,
            )
    }
}
