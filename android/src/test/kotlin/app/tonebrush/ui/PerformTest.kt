package app.tonebrush.ui

import android.app.ActivityManager
import android.media.AudioManager
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import java.io.File

/** The Perform screen, played by touch and by switch. */
class PerformTest : Tablet() {
    private val faces get() = shown().filter { it.id == R.id.face }

    private fun enter() {
        launch()
        tap(R.id.perform)
    }

    private fun keyOfTouch(place: Pointer): Int {
        speaker.awaitSilence()
        down(place)
        return keyHeard().also { up(place) }
    }

    private fun keyOfSwitch(code: Int = KeyEvent.KEYCODE_SPACE): Int {
        speaker.awaitSilence()
        stage.key(KeyEvent.ACTION_DOWN, code)
        // A key that is held repeats.
        stage.key(KeyEvent.ACTION_DOWN, code, repeats = 1)
        return keyHeard().also { stage.key(KeyEvent.ACTION_UP, code) }
    }

    @Test
    fun `there is a player by touch at once, and a take on an empty page begins at its start`() {
        enter()
        tap(R.id.record)
        assertEquals(listOf(60, 64, 62), listOf(0, 2, 1).map { keyOfTouch(step(it)) })
        tap(R.id.record)
        assertEquals("3 notes are on the canvas.", message)

        tap("Show me")
        assertEquals(listOf(60.0, 64.0, 62.0), notes().map { it.pitch })
        assertEquals(0.0, notes()[0].start, 1e-9)
        assertTrue(shows("Player 1") && shows("Violin"))
        tap(R.id.undo)
        assertEquals(emptyList<Note>(), notes())
    }

    @Test
    fun `a switch user plays Twinkle within six touches, even over a painting, and is back after a restart`() {
        launch()
        tap(at(1.1, "B4"))
        listOf("Perform", "Set up", "Switch", "Twinkle", "Done").forEach(::tap)
        assertEquals(listOf(60, 60, 67), List(3) { keyOfSwitch() })

        stage.quit()
        enter()
        assertEquals(listOf(60, 60, 67), listOf(KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_BUTTON_A, KeyEvent.KEYCODE_1).map(::keyOfSwitch))
    }

    @Test
    fun `someone who is put away comes back by their name in one touch, in the key of the painting`() {
        val inEMinor =
            listOf(
                66,
                64,
                67,
                64,
            ).joinToString { """{"instrument": "piano", "pitch": $it, "start": 0, "length": 4, "loudness": 0.7}""" }
        keep("Minor", inEMinor, isOpen = true)
        enter()
        tap("Set up")
        enter(view(R.id.player_name), "Zoë")
        repeat(3) { tap(view(R.id.stepper_down, view(R.id.player_steps))) }
        tap(view(R.id.stepper_up, view(R.id.player_octave)))
        tap(bringIntoSight(view(R.id.player_leave)))
        assertEquals(emptyList<View>(), faces)

        stage.quit()
        enter()
        tap(R.id.add_player)
        tap("Zoë")
        assertTrue(shows("2 notes"))
        assertEquals(listOf(76, 78), listOf(0, 1).map { keyOfTouch(step(it, of = 2, face = faces.last())) })
    }

    @Test
    fun `two children play on two cards at once, with two fingers on one`() {
        enter()
        tap(R.id.add_player)
        val fingers = listOf(step(0), step(2), step(1, face = faces[1])).mapIndexed { id, it -> Pointer(it.x, it.y, id) }
        tap(R.id.record)
        fingers.indices.forEach { last ->
            val action = if (last == 0) MotionEvent.ACTION_DOWN else MotionEvent.ACTION_POINTER_DOWN or (last shl 8)
            stage.touch(action, *fingers.take(last + 1).toTypedArray())
        }
        speaker.listen(0.3, speaker.nextSound(speaker.now))
        stage.touch(MotionEvent.ACTION_CANCEL, *fingers.toTypedArray())
        speaker.awaitSilence()
        tap(R.id.record)
        assertEquals(setOf(60.0 to "flute", 64.0 to "flute", 74.0 to "xylophone"), notes().map { it.pitch to it.instrument }.toSet())
    }

    @Test
    fun `six players fit on a phone either way up`() {
        enter()
        repeat(5) { tap(R.id.add_player) }
        assertFalse(view(R.id.add_player).isShown)
        for ((width, height) in listOf(411 to 891, 891 to 411)) {
            stage.reshape(width, height, isDark = true)
            pass(100)
            assertEquals(6, faces.count { boundsOf(it).run { width() >= 96 && height() >= 48 } })
            assertTargetsAreLarge()
        }
    }

    @Test
    fun `chords are set by touch on the canvas, and a player follows them`() {
        launch()
        listOf(R.id.band, R.id.chords).forEach(::tap)
        tap("F")
        tap(Pointer(at(5.0, "C4").x, centreOf(view(R.id.chord_strip)).y))
        tap("Am")
        listOf("Back", "Done").forEach(::tap)
        val chords = pieces().single().getJSONArray("chords")
        val roots = List(chords.length(), chords::getJSONObject).map { it.getDouble("beat") to it.getJSONObject("to").getInt("root") }
        assertEquals(listOf(0.0 to 5, 4.0 to 9), roots)
        assertTrue(view(R.id.chord_strip).isShown)

        listOf(R.id.perform, R.id.card_set_up).forEach(::tap)
        tap(bringIntoSight(view(R.id.follows_chords)))
        assertEquals(65, keyOfTouch(step(0)))
        tap(R.id.perform_play)
        speaker.listen(2.8)
        assertEquals(72, keyOfTouch(step(1)))
    }

    @Test
    fun `a take is counted in, and lands on the beat over the painting`() {
        launch()
        tap(at(0.1, "C4"))
        listOf(R.id.perform, R.id.perform_options).forEach(::tap)
        tap("Beat")
        speaker.awaitSilence()
        tap(R.id.record)
        val clicks = speaker.listen(2.3, speaker.nextSound(speaker.now - Speaker.RATE / 4) - 1_000).onsets
        assertEquals(4, clicks.size)
        speaker.listen(1.2)
        tap(step(2))
        speaker.listen(1.2)
        tap(R.id.record)
        val played = notes().last()
        assertEquals(64.0, played.pitch, 0.0)
        assertTrue("$played", played.start >= 1 && Math.abs(played.start - Math.rint(played.start)) < 1e-6)
    }

    @Test
    fun `the lock holds against Back, the buttons and a short press, and the card still plays`() {
        enter()
        tap(R.id.perform_lock)
        val system = checkNotNull(application.getSystemService(ActivityManager::class.java))
        listOf(R.id.to_canvas, R.id.record, R.id.perform_unlock).forEach(::tap)
        stage.press(KeyEvent.KEYCODE_ESCAPE)
        assertTrue(view(R.id.perform_unlock).isShown && !view(R.id.record).isSelected && !shows("Set up"))
        assertEquals(ActivityManager.LOCK_TASK_MODE_LOCKED, system.lockTaskModeState)
        assertEquals(60, keyOfTouch(step(0)))

        down(centreOf(view(R.id.perform_unlock)))
        pass(3_300)
        up(centreOf(view(R.id.perform_lock)))
        assertEquals(ActivityManager.LOCK_TASK_MODE_NONE, system.lockTaskModeState)
        tap(R.id.to_canvas)
        assertTrue(view(R.id.canvas).isShown)
    }

    @Test
    fun `the ceiling holds on the canvas after a restart`() {
        enter()
        tap(R.id.perform_options)
        tap("Quiet")
        stage.quit()

        launch()
        val from = speaker.now
        tap(at(1.1, "C4"))
        assertTrue(speaker.listen(0.3, speaker.nextSound(from)).peak in 0.02..0.036)
    }

    @Test
    fun `a refused name is not held against the next player`() {
        enter()
        tap("Set up")
        enter(view(R.id.player_name), " ")
        assertTrue(view(R.id.refusal, view(R.id.set_up)).isShown)
        listOf("Done", "Set up").forEach(::tap)
        assertFalse(view(R.id.refusal, view(R.id.set_up)).isShown)
    }

    @Test
    fun `full screen shows that a take is running`() {
        enter()
        listOf(R.id.record, R.id.perform_options, R.id.full_screen).forEach(::tap)
        keyOfTouch(step(1))
        assertTrue(text(R.id.full_screen_take).startsWith("Stop "))
        tap(R.id.full_screen_take)
        assertFalse(view(R.id.full_screen_take).isShown)
        assertEquals(listOf(62.0), notes().map { it.pitch })
    }

    @Test
    fun `a sitting is summed up and shared, and a screen reader can play`() {
        enter()
        keyOfTouch(step(0))
        speaker.awaitSilence()
        faces[0].performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null)
        assertEquals(62, keyHeard())
        pass(1_000)
        tap("Set up")
        assertTrue(shows("2 efforts"))

        val table = File(folder, "table.csv")
        tap(bringIntoSight(view(R.id.export_sittings)))
        waitUntil { stage.answerPicker { table } }
        assertEquals(listOf("Player 1", "2"), table.readLines()[1].split(',').slice(listOf(0, 5)))
        stage.quit()
        val stored = { JSONObject(File(folder, "home/settings.json").readText()).getJSONObject("stage") }
        assertEquals(
            1,
            stored()
                .getJSONArray("profiles")
                .getJSONObject(0)
                .getJSONArray("sittings")
                .length(),
        )
    }

    @Test
    fun `another app that takes the speaker mutes the players`() {
        enter()
        down(step(2))
        keyHeard()
        val audio = shadowOf(application.getSystemService(AudioManager::class.java))
        audio.lastAudioFocusRequest.listener.onAudioFocusChange(AudioManager.AUDIOFOCUS_LOSS)
        speaker.awaitSilence()
        assertTrue(text(R.id.perform_mute) == "Unmute" && shows("The players are muted."))
    }
}
