package app.tonebrush.ui

import android.graphics.Insets
import android.graphics.Rect
import android.media.AudioManager
import android.os.Build
import android.os.Bundle
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.WindowInsets
import app.tonebrush.R
import app.tonebrush.stage.Microphone
import app.tonebrush.stage.Pointer
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.util.ReflectionHelpers
import java.io.File
import kotlin.math.sin

/** What Android asks of any app, and what it does to one. */
class AndroidRulesTest : Tablet() {
    private fun hum(amplitude: Int) {
        Microphone.allow()
        Microphone.hears {
            var frame = 0
            { samples ->
                Thread.sleep(10)
                for (place in samples.indices) samples[place] = (amplitude * sin(frame++ * 0.0627)).toInt().toShort()
                samples.size
            }
        }
    }

    /** Returns false if the app leaves Back to the system, which can then show where it leads. */
    private fun goBack(): Boolean {
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU) {
            stage.press(KeyEvent.KEYCODE_BACK)
            return !stage.activity.isFinishing
        }
        val callback = ReflectionHelpers.callInstanceMethod<Any?>(stage.root.findOnBackInvokedDispatcher(), "getTopCallback")
        val isOurs = callback != null && callback.javaClass.name.startsWith("app.tonebrush.")
        if (isOurs) {
            callback.javaClass
                .getMethod("onBackInvoked")
                .apply { isAccessible = true }
                .invoke(callback)
            pass(50)
        }
        return isOurs
    }

    private val isUnbuffered: Boolean
        get() = ReflectionHelpers.getField(ReflectionHelpers.getField<Any>(stage.root, "mAttachInfo"), "mUnbufferedDispatchRequested")

    /** Saves the screen's state, ends the app, and starts it from that state. */
    private fun killAndRestore() {
        val saved = Bundle()
        stage.controller
            .pause()
            .stop()
            .saveInstanceState(saved)
            .destroy()
        launch(saved = saved, tool = null)
    }

    @Test
    fun `the music ducks while another app speaks, and comes back`() {
        keep("A", """{"instrument": "sine", "pitch": 69, "start": 0, "length": 64, "loudness": 0.7}""", isOpen = true)
        launch()
        tap(R.id.play)
        val listener = shadowOf(application.getSystemService(AudioManager::class.java)).lastAudioFocusRequest.listener
        val full = speaker.listen(0.2, speaker.nextSound(speaker.now) + Speaker.RATE).peak

        listener.onAudioFocusChange(AudioManager.AUDIOFOCUS_LOSS_TRANSIENT_CAN_DUCK)
        waitUntil { speaker.listen(0.2).peak / full in 0.15..0.25 }
        assertTrue(isPlaying)
        listener.onAudioFocusChange(AudioManager.AUDIOFOCUS_GAIN)
        waitUntil { speaker.listen(0.2).peak / full > 0.8 }
    }

    @Test
    fun `a quiet voice is recorded through a turn of the screen, and plays as loud as any recording`() {
        // It peaks at -30 dB, which is a voice of about 79 dB in the room.
        hum(amplitude = 1_036)
        launch()
        listOf(R.id.sing, R.id.recording, R.id.backing_record).forEach(::tap)
        waitFor(200)
        stage.reshape(800, 1280, isDark = true)
        waitFor(200)
        tap(R.id.backing_stop)
        waitUntil { pieces().any { it.has("backing") } }
        tap(R.id.panel_close)
        val from = speaker.now
        tap(R.id.play)
        waitUntil { !isPlaying || speaker.listen(0.1).peak > 0.4 }
        assertEquals(0.5, speaker.listen(0.5, speaker.nextSound(from)).peak, 0.03)
    }

    @Test
    fun `Back closes one thing at a time, and is left to the system when nothing is open`() {
        // The manifest says so, but Robolectric does not read that part of it.
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU) application.applicationInfo.setEnableOnBackInvokedCallback(true)
        launch()
        listOf(R.id.more, R.id.more_settings).forEach { tap(bringIntoSight(view(it))) }
        assertTrue(goBack() && view(R.id.more_menu).isShown)
        assertTrue(goBack() && !view(R.id.panel).isShown)
        pass(400)
        tap(R.id.perform)
        assertTrue(goBack() && view(R.id.canvas).isShown)
        assertFalse(goBack())
    }

    @Test
    fun `no control lies under the system's bars or a cut-out`() {
        launch(891, 411)
        val insets =
            WindowInsets
                .Builder()
                .setInsets(WindowInsets.Type.statusBars(), Insets.of(0, 24, 0, 0))
                .setInsets(WindowInsets.Type.navigationBars(), Insets.of(0, 0, 48, 0))
                .setInsets(WindowInsets.Type.displayCutout(), Insets.of(40, 0, 0, 0))
                .build()
        for (button in listOf(R.id.more, R.id.panel_close, R.id.perform)) {
            tap(button)
            view(R.id.root).dispatchApplyWindowInsets(insets)
            pass(50)
            val controls = shown().filter { it.isClickable && it.getGlobalVisibleRect(Rect()) }
            assertEquals(emptyList<Any>(), controls.filterNot { Rect(40, 24, 891 - 48, 411).contains(boundsOf(it)) })
        }
    }

    @Test
    fun `a brush asks for its moves at once, and a pinch does not`() {
        launch(tool = R.id.draw)
        val (first, second) = at(1.0, "C4") to at(4.0, "C5").run { Pointer(x, y, id = 1) }
        down(first)
        stage.touch(MotionEvent.ACTION_POINTER_DOWN or (1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT), first, second)
        for (step in 1..20) {
            pass(16)
            stage.touch(MotionEvent.ACTION_MOVE, first, Pointer(second.x + 5 * step, second.y, id = 1))
            assertFalse(isUnbuffered)
        }
        stage.touch(MotionEvent.ACTION_CANCEL, first, second)

        down(first)
        pass(200)
        stage.touch(MotionEvent.ACTION_MOVE, at(2.0, "E4"))
        assertTrue(isUnbuffered)
    }

    @Test
    fun `a turn of the screen in the middle of a stroke leaves no sound hanging`() {
        launch(tool = R.id.draw)
        tap("Violin")
        down(at(1.0, "C4"))
        moveAlong(at(1.0, "C4"), at(3.0, "G4"))
        assertFalse(speaker.listen(0.2).isSilent)
        stage.reshape(800, 1280, isDark = true)
        speaker.awaitSilence()
    }

    @Test
    fun `after the process is killed the piece, the tool and the open panel are back`() {
        launch()
        tap(at(1.1, "E4"))
        listOf(R.id.erase, R.id.tempo).forEach(::tap)
        killAndRestore()
        assertEquals(listOf(Note(64.0, 1.0)), notes())
        assertTrue(view(R.id.erase).isSelected && view(R.id.panel).isShown)
    }

    @Test
    fun `a recording that is chosen after the process was killed behind the picker is played`() {
        val file =
            File(folder, "arm.csv").apply {
                writeText("time,emg\n" + (0 until 3_000).joinToString("\n") { "${it / 1000.0},${it % 7}" })
            }
        launch()
        tap(R.id.perform)
        view(R.id.open_signal).performClick()
        val request = shadowOf(stage.activity).nextStartedActivityForResult
        killAndRestore()
        assertTrue(view(R.id.perform_screen).isShown)
        stage.activity.startActivityForResult(request.intent, request.requestCode)
        stage.answerPicker { file }
        waitUntil { shows("arm.csv") }
    }

    @Test
    fun `a card is drawn only while it has something new to show`() {
        launch()
        tap(R.id.perform)
        assertFalse(asksToBeDrawn(view(R.id.face)))
        playAs("Glide")
        assertFalse(asksToBeDrawn(view(R.id.face)))
        down(centreOf(view(R.id.face)))
        waitUntil { asksToBeDrawn(view(R.id.face)) }
        up(centreOf(view(R.id.face)))

        playWith("Recording")
        tap("Muscle")
        waitUntil { view(R.id.player_vitals).isShown && asksToBeDrawn(view(R.id.player_vitals)) }
        tap(R.id.perform_mute)
        assertFalse(listOf(R.id.player_vitals, R.id.face).any { asksToBeDrawn(view(it)) })
    }

    @Test
    fun `a search for straps ends after two minutes, and can be begun again`() {
        Radio.allow()
        Radio.switchOn()
        launch()
        tap(R.id.perform)
        playWith("Strap")
        pass(100_000)
        assertTrue(shows("Looking for straps."))
        pass(21_000)
        assertTrue(shows("has stopped looking"))
        tap("Find straps")
        waitUntil { shows("WT901 pretend") }
    }
}
