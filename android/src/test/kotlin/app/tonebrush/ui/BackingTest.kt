package app.tonebrush.ui

import android.content.pm.PackageManager
import android.graphics.Color
import android.view.KeyEvent
import app.tonebrush.R
import app.tonebrush.stage.Microphone
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import java.io.File
import java.nio.ByteBuffer
import java.nio.ByteOrder
import kotlin.math.PI
import kotlin.math.sin

/** Painting over a recording. */
class BackingTest : Tablet() {
    private fun sample(
        hertz: Double,
        frame: Int,
    ) = (9_000 * sin(2 * PI * hertz * frame / Microphone.RATE)).toInt().toShort()

    /** Four beats of A4, then four of E4. */
    private fun song(): File {
        val frames = 5 * Microphone.RATE
        val bytes = ByteBuffer.allocate(44 + 2 * frames).order(ByteOrder.LITTLE_ENDIAN)
        bytes
            .put("RIFF".toByteArray())
            .putInt(36 + 2 * frames)
            .put("WAVEfmt ".toByteArray())
            .putInt(16)
            .putInt(0x10001)
        bytes
            .putInt(Microphone.RATE)
            .putInt(2 * Microphone.RATE)
            .putInt(0x100002)
            .put("data".toByteArray())
            .putInt(2 * frames)
        repeat(frames) { bytes.putShort(sample(if (it < frames / 2) 440.0 else 329.63, it)) }
        return File(folder, "Song.wav").apply { writeBytes(bytes.array()) }
    }

    private fun isLit(
        beat: Double,
        name: String,
    ) = Color.luminance(colorAt(at(beat, name))) > 0.1

    private fun backing() = pieces().single().getJSONObject("backing")

    private fun openTheSong() {
        launch()
        listOf(R.id.sing, R.id.recording, R.id.backing_open).forEach(::tap)
        stage.answerPicker { song() }
        waitUntil { isLit(2.25, "A4") }
    }

    private fun keyOfPlayback(): Int {
        speaker.awaitSilence()
        val pressed = speaker.now
        tap(R.id.play)
        return speaker.listen(0.3, speaker.nextSound(pressed)).key
    }

    @Test
    fun `the library knows a piece by its recording until it has notes`() {
        val recordings = { shown().filter { it.id == R.id.card_recording }.map { text(it.id, within = it) } }
        val visitTheLibrary = {
            pieces()
            tap(R.id.library)
            waitUntil { shows("Open now") }
        }
        openTheSong()
        tap(R.id.panel_close)
        visitTheLibrary()
        assertEquals(listOf(backing().getString("name")), recordings())

        stage.press(KeyEvent.KEYCODE_ESCAPE)
        tap(at(4.1, "E4"))
        visitTheLibrary()
        waitUntil { recordings().isEmpty() }
    }

    @Test
    fun `a recording lies under its own notes, is heard, and can be traced`() {
        openTheSong()
        assertEquals(
            listOf(false, false, true, false),
            listOf(2.25 to "E4", 2.25 to "B4", 6.25 to "E4", 9.25 to "E4").map {
                isLit(it.first, it.second)
            },
        )
        assertEquals(69, keyOfPlayback())
        tap(R.id.panel_close)
        tap(at(4.1, "E4"))
        assertEquals(listOf(Note(64.0, 4.0)), notes())
    }

    @Test
    fun `it is moved and trimmed by a finger, and its speed and pitch change apart`() {
        openTheSong()
        drag(at(3.0, "C4"), at(5.0, "C4"))
        drag(at(10.0, "C4"), at(8.0, "C4"))
        assertEquals(listOf(2.0, 3.75), listOf("start", "to").map { Math.round(backing().getDouble(it) * 100) / 100.0 })

        enter(view(R.id.stepper_value, view(R.id.backing_speed)), "50")
        repeat(2) { tap(view(R.id.stepper_up, view(R.id.backing_pitch))) }
        assertEquals(listOf(false, true, false), listOf(1.25 to "B4", 9.25 to "B4", 9.25 to "A4").map { isLit(it.first, it.second) })
        tap(ruler(9.0))
        assertEquals(71, keyOfPlayback())

        enter(view(R.id.stepper_value, view(R.id.backing_speed)), "5")
        assertEquals("The speed is 5 %, but must be from 25 to 400 %.", text(R.id.refusal))
        tap(R.id.backing_remove)
        assertFalse(pieces().single().has("backing") || isLit(9.25, "B4"))
        tap(R.id.undo)
        waitUntil { isLit(9.25, "B4") }
    }

    @Test
    fun `a missing recording is named, and the notes still play`() {
        openTheSong()
        tap(R.id.panel_close)
        tap(at(0.1, "C4"))
        stage.quit()
        File(folder, "home/audio").deleteRecursively()
        launch()
        waitUntil { view(R.id.trouble).isShown }
        assertTrue(text(R.id.trouble).startsWith("“Song.wav” cannot be heard, because it is not on this device."))
        assertEquals(60, keyOfPlayback())
    }

    @Test
    fun `the microphone is asked for when it is needed, and what it hears is kept even if the app is left`() {
        launch()
        listOf(R.id.sing, R.id.recording, R.id.backing_record).forEach(::tap)
        val asked = shadowOf(stage.activity).lastRequestedPermission
        stage.activity.onRequestPermissionsResult(
            asked.requestCode,
            asked.requestedPermissions,
            intArrayOf(PackageManager.PERMISSION_DENIED),
        )
        pass(50)
        assertTrue(message.orEmpty().startsWith("Tonebrush may not use the microphone."))

        var frame = 0
        Microphone.allow()
        Microphone.hears {
            { samples ->
                Thread.sleep(5)
                samples.indices.forEach { samples[it] = sample(392.0, frame++) }
                samples.size
            }
        }
        tap(R.id.backing_record)
        waitUntil { text(R.id.backing_about) >= "Listening… 00:02" && view(R.id.backing_stop).isShown }
        stage.controller
            .pause()
            .stop()
            .restart()
            .resume()
        waitUntil { isLit(2.25, "G4") }
        assertEquals("My recording", backing().getString("name"))
        assertEquals(67, keyOfPlayback())
    }
}
