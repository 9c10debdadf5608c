package app.tonebrush.ui

import android.content.pm.PackageManager
import android.view.KeyEvent
import android.view.ViewGroup
import android.widget.ListView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Microphone
import app.tonebrush.stage.Pointer
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import java.io.File
import kotlin.math.PI
import kotlin.math.sin

/** Making instruments of one's own, and painting with them. */
class OwnSoundsTest : Tablet() {
    private val title get() = if (view(R.id.panel).isShown) text(R.id.panel_title) else null

    /** Records a second and a half, of which the first half second is silent. */
    private fun record(sound: (Double) -> Double) {
        var frame = 0
        Microphone.allow()
        Microphone.hears {
            { samples ->
                Thread.sleep(5)
                samples.indices.forEach {
                    val time = frame++.toDouble() / Microphone.RATE
                    samples[it] = (if (time in 0.5..1.5) 8_000 * sound(time) else 0.0).toInt().toShort()
                }
                samples.size
            }
        }
        tap(R.id.sounds_record)
        waitUntil { frame > 2 * Microphone.RATE && text(R.id.sounds_record) == "Stop" }
        tap(R.id.sounds_record)
    }

    /** Paints a note, and returns how it sounds when the piece is played. */
    private fun paintAndPlay(name: String): Sound {
        tap(at(0.1, name))
        speaker.awaitSilence()
        val pressed = speaker.now
        tap(R.id.play)
        return speaker.listen(0.3, speaker.nextSound(pressed) + Speaker.RATE / 10)
    }

    private fun within(
        id: Int,
        across: Float,
        down: Float,
    ) = boundsOf(bringIntoSight(view(id))).run { Pointer(left + across * width(), top + down * height()) }

    private fun storedTimbre(): JSONObject {
        pieces()
        val designs =
            JSONObject(
                File(folder, "home/instruments")
                    .listFiles()
                    .orEmpty()
                    .single()
                    .readText(),
            ).getJSONObject("instruments")
        return designs.getJSONObject(designs.keys().next()).getJSONObject("timbre")
    }

    @Test
    fun `a recording becomes a brush, and a note painted with it has its sound at another pitch`() {
        launch()
        tap(R.id.sounds)
        record { time -> sin(2 * PI * 300 * time) + sin(2 * PI * 2_100 * time) }
        waitUntil { title == "Edit sound" && view(R.id.editor_name).isLaidOut }
        assertEquals("Its root note is D4, 300.0 Hz. It holds for as long as you paint.", text(R.id.editor_about))
        enter(view(R.id.editor_name), "Hum")
        tap(R.id.editor_as_tone)
        waitUntil { text(R.id.editor_name) == "Hum tone" }

        stage.quit()
        launch()
        tap(bringIntoSight(labelled("Hum", view(R.id.palette))))
        val heard = paintAndPlay("A4")
        assertEquals(69, heard.key)
        // No built-in instrument has a seventh harmonic like this, and nothing in between.
        assertTrue(heard.levelAt(3_080.0) > 0.4 * heard.levelAt(440.0) && heard.levelAt(880.0) < 0.01 * heard.levelAt(440.0))
        assertEquals(1, pieces().single().getJSONObject("instruments").length())
    }

    @Test
    fun `a recording is trimmed on its waveform and given another root note, each as one step`() {
        launch()
        tap(R.id.sounds)
        // Only its first half has a second harmonic.
        record { time -> sin(2 * PI * 440 * time) + if (time < 1) 0.5 * sin(2 * PI * 880 * time) else 0.0 }
        val root = { text(R.id.stepper_reading, view(R.id.sampler_root)) }
        waitUntil { title == "Edit sound" && root() == "A4" }
        val untrimmed = storedTimbre().getString("audio")
        drag(within(R.id.sampler_wave, 0.04f, 0.45f), within(R.id.sampler_wave, 0.6f, 0.45f))
        waitUntil { storedTimbre().getString("audio") != untrimmed }
        repeat(2) { tap(bringIntoSight(view(R.id.stepper_up, view(R.id.sampler_root)))) }
        waitUntil { storedTimbre().getDouble("hz") > 490 }
        assertTargetsAreLarge()

        tap(R.id.undo)
        waitUntil { root() == "A♯4" }
        val heard = paintAndPlay("F4")
        assertEquals(64, heard.key)
        assertTrue(heard.levelAt(659.3) < 0.01 * heard.levelAt(329.6))
    }

    @Test
    fun `a refused microphone, a click and a damaged SoundFont each say what to do`() {
        launch()
        listOf(R.id.sounds, R.id.sounds_record).forEach(::tap)
        shadowOf(stage.activity).lastRequestedPermission.run {
            stage.activity.onRequestPermissionsResult(requestCode, requestedPermissions, intArrayOf(PackageManager.PERMISSION_DENIED))
        }
        pass(50)
        assertEquals("Tonebrush may not use the microphone. Allow it under Permissions in the settings.", message)

        record { time -> if (time < 0.51) sin(9_000 * time) else 0.0 }
        waitUntil { message == "“My sound” cannot be an instrument, because its sound lasts under 0.04 s. Record one that rings longer." }
        tap(R.id.sounds_open)
        stage.answerPicker { File(folder, "Half.sf2").apply { writeBytes(FONT.inputStream().use { it.readNBytes(100_000) }) } }
        waitUntil { message == "“Half.sf2” cannot be an instrument, because it is damaged: it is cut short. Download or copy it again." }
        assertEquals("Add a part", title)
    }

    @Test
    fun `a dragged bar is drawn and heard, and Undo takes it back`() {
        launch()
        listOf(R.id.sounds, R.id.sounds_new_tone).forEach(::tap)
        assertTargetsAreLarge()
        val picture = { (1..90).map { colorAt(within(R.id.editor_portrait, it / 100f, 0.4f)) } }
        waitUntil { picture().distinct().size > 2 }
        val before = picture()

        drag(within(R.id.editor_bars, 0.53f, 0.7f), within(R.id.editor_bars, 0.53f, 0.02f))
        waitUntil { picture() != before }
        assertEquals(1.0, storedTimbre().getJSONArray("harmonics").getDouble(8), 0.0)
        assertTrue(paintAndPlay("A3").run { levelAt(1_980.0) > 0.5 * levelAt(220.0) })

        repeat(2) { tap(R.id.undo) }
        assertEquals(0.0, storedTimbre().getJSONArray("harmonics").getDouble(8), 0.0)
        waitUntil { picture() == before }
    }

    @Test
    fun `the envelope is moved by a finger, a key and a screen reader`() {
        launch(width = 411, height = 891)
        listOf(R.id.sounds, R.id.sounds_new_tone).forEach { tap(bringIntoSight(view(it))) }
        val last = { storedTimbre().getJSONArray("envelope").getJSONArray(4).run { getDouble(0) to getDouble(1) } }
        drag(within(R.id.editor_envelope, 0.7f, 0.1f), within(R.id.editor_envelope, 0.99f, 0.99f))
        assertEquals(8.0 to 0.0, last())

        view(R.id.editor_envelope).performAccessibilityAction(R.id.action_higher, null)
        assertEquals("point 5 at 8 seconds and 5 percent", view(R.id.editor_envelope).stateDescription)
        view(R.id.editor_envelope).requestFocusFromTouch()
        stage.press(KeyEvent.KEYCODE_DPAD_UP)
        assertEquals(8.0 to 0.1, last())
    }

    @Test
    fun `a bell has sliders and a colour, and can be deleted and brought back`() {
        launch()
        listOf(R.id.sounds, R.id.sounds_new_bell).forEach(::tap)
        boundsOf(view(R.id.knob_slider)).run { tap(Pointer(right - 2f, exactCenterY())) }
        assertEquals("8" to 8.0, text(R.id.knob_value) to storedTimbre().getDouble("ratio"))

        tap(bringIntoSight(view(R.id.editor_delete)))
        assertEquals("Add a part" to "“My bell” is deleted.", title to message)
        assertFalse(view(R.id.sounds_edit).isShown)
        listOf(R.id.message_action, R.id.sounds_edit).forEach(::tap)
        stage.reshape(1200, 800, isDark = true)
        pass(50)
        tap(at(1.1, "C4"))
        val before = colorAt(at(1.3, "C4"))
        tap(bringIntoSight((view(R.id.editor_inks) as ViewGroup).getChildAt(3)))
        assertNotEquals(before, colorAt(at(1.3, "C4")))
    }

    @Test
    fun `a sound of one's own replaces the one on trial, is edited from its part, and is deleted with that part`() {
        val palette = { shown(view(R.id.palette)).filterIsInstance<TextView>().map { it.text.toString() } }
        launch()
        val usual = palette()
        tap(R.id.sounds)
        chooseSound("Bell 2", "Simple tones")
        tap(bringIntoSight(view(R.id.sounds_new_bell)))
        assertEquals(usual + "My bell", palette())

        tap(bringIntoSight(labelled("My bell", view(R.id.palette))))
        listOf(R.id.part_edit_sound, R.id.editor_delete).forEach { tap(bringIntoSight(view(it))) }
        assertEquals("“My bell” is deleted." to usual, message to palette())
    }

    @Test
    fun `a preset of a SoundFont paints, and without its file plays on a stand-in until that is opened again`() {
        val openTheFont = {
            listOf(R.id.sounds, R.id.sounds_open).forEach { tap(bringIntoSight(view(it))) }
            stage.answerPicker { FONT }
            waitUntil { title == FONT.name }
        }
        launch()
        openTheFont()
        enter(view(R.id.presets_search), "clari")
        tap((view(R.id.presets_list) as ListView).getChildAt(0))
        tap("Paint with Clarinet")
        waitUntil { title == null }
        // A clarinet's low notes have next to no second harmonic, and a flute's have.
        val isClarinet = { sound: Sound -> sound.levelAt(220.0) > 0.005 && sound.levelAt(440.0) < 0.2 * sound.levelAt(1_100.0) }
        assertTrue(isClarinet(paintAndPlay("A3")))

        stage.quit()
        File(folder, "home/audio").deleteRecursively()
        launch()
        assertEquals(
            "“Clarinet” is played on the flute for now. It needs the SoundFont “FluidR3_GM.sf2”, but it is not on this device.",
            message,
        )
        assertFalse(isClarinet(paintAndPlay("A3")))
        openTheFont()
        assertTrue(isClarinet(paintAndPlay("A3")))

        tap(R.id.share)
        assertFalse(view(R.id.share_fonts).isShown)
        tap("Tonebrush")
        assertTrue(text(R.id.share_fonts).startsWith("The SoundFont FluidR3_GM.sf2 does not go along."))
    }

    private companion object {
        val FONT = File("/usr/share/sounds/sf2/FluidR3_GM.sf2")
    }
}
