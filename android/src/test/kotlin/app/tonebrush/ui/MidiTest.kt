package app.tonebrush.ui

import android.bluetooth.BluetoothManager
import android.bluetooth.le.ScanRecord
import android.bluetooth.le.ScanResult
import android.bluetooth.le.ScanSettings
import app.tonebrush.R
import app.tonebrush.stage.MidiDeviceShadow
import app.tonebrush.stage.MidiInfoShadow
import app.tonebrush.stage.MidiInputShadow
import app.tonebrush.stage.MidiManagerShadow
import app.tonebrush.stage.MidiOutputShadow
import app.tonebrush.stage.PretendKeyboard
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config

/** MIDI keyboards on USB and on Bluetooth, and MIDI out. The keyboards are pretend ones behind Android's classes. */
@Config(
    shadows = [MidiManagerShadow::class, MidiInfoShadow::class, MidiDeviceShadow::class, MidiOutputShadow::class, MidiInputShadow::class],
)
class MidiTest : Tablet() {
    private val midi = MidiManagerShadow.install()
    private val keyboard = PretendKeyboard("Keys", 7)
    private val adapter = checkNotNull(application.getSystemService(BluetoothManager::class.java)).adapter

    private fun assertPlays(
        key: Int,
        heard: Int,
    ) {
        waitUntil { keyboard.listeners.isNotEmpty() }
        speaker.awaitSilence()
        keyboard.play(0x90, key, 100)
        assertEquals(heard, keyHeard())
    }

    /** Waits for a scan, and answers it with the keyboard's name. */
    @Suppress("DEPRECATION")
    private fun advertise() {
        val scanner = shadowOf(adapter.bluetoothLeScanner)
        waitUntil { scanner.scanCallbacks.isNotEmpty() }
        val record = ScanRecord.parseFromBytes(byteArrayOf(5, 9) + "Keys".toByteArray())
        val result = ScanResult(adapter.getRemoteDevice("00:11:22:33:44:55"), record, -50, 0)
        scanner.scanCallbacks.forEach { it.onScanResult(ScanSettings.CALLBACK_TYPE_ALL_MATCHES, result) }
        pass(200)
    }

    @Test
    fun `a keyboard plays in the key as soon as it is plugged in, and unplugging it leaves no note hanging`() {
        launch()
        tap(R.id.perform)
        playWith("MIDI")
        assertTrue(shows("No MIDI keyboard is connected."))
        midi.plug(keyboard)
        assertPlays(66, heard = 67)
        assertFalse(shows("No MIDI keyboard is connected."))

        midi.unplug(keyboard)
        speaker.awaitSilence()
        assertEquals(0, keyboard.openings)
    }

    @Test
    fun `a keyboard on Bluetooth is found, and is looked for unasked after a restart`() {
        midi.wireless = keyboard
        Radio.allow()
        Radio.switchOn()
        launch()
        tap(R.id.perform)
        playWith("MIDI")
        tap("Look on Bluetooth")
        advertise()
        tap("Keys")
        assertPlays(72, heard = 72)

        stage.quit()
        assertEquals(0, keyboard.openings)
        midi.unplug(keyboard)
        launch()
        tap(R.id.perform)
        advertise()
        assertPlays(64, heard = 64)
    }

    @Test
    fun `what is played is sent to the chosen instrument, and leaving ends its note`() {
        midi.plug(keyboard)
        launch()
        listOf(R.id.perform, R.id.perform_options).forEach(::tap)
        tap(bringIntoSight(labelled("Keys")))
        down(step(0))
        waitUntil { keyboard.received.size == 3 }
        view(R.id.to_canvas).performClick()
        assertEquals(listOf(0x90, 60, 0x80, 60), listOf(0, 1, 3, 4).map(keyboard.received::get))
        assertEquals(0, keyboard.openings)
    }
}
