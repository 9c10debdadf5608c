package app.tonebrush.shipped

import android.bluetooth.BluetoothDevice
import android.content.ComponentCallbacks2
import app.tonebrush.R
import app.tonebrush.stage.PretendStrap
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import kotlin.random.Random

/** The shipped library and btleplug's own Java, among pretend straps. */
class RadioTest : ShippedTablet() {
    private val air = Radio.switchOn().let { checkNotNull(Radio.air) }
    private val pulse = air.strapNamed("Pretend pulse")
    private val muscle = air.strapNamed("MyoWare pretend")

    private fun enter() {
        Radio.allow()
        launch()
        tap(R.id.perform)
        playWith("Strap")
    }

    private fun awaitStream(strap: PretendStrap) {
        val count = { strap.links.sumOf { it.notifications } }
        val before = count()
        waitUntil { count() > before + 1 && !view(R.id.card_advice).isShown }
    }

    private fun play(strap: PretendStrap) {
        enter()
        connect(strap.name)
        awaitStream(strap)
    }

    /** Connects the strap, hears it, and lets it go. Returns what was written to it. */
    private fun assertPlays(
        name: String,
        detail: String,
    ): List<String> {
        val strap = air.strapNamed(name)
        play(strap)
        waitUntil { text(R.id.player_detail).startsWith(detail) }
        if (detail.startsWith("Muscle")) waitUntil { shows("Rest, and keep still.") }.also { tap("Cancel") }
        speaker.nextSound(speaker.now)
        assertFalse(text(R.id.player_detail), "dropped" in text(R.id.player_detail))

        tap(bringIntoSight(view(R.id.player_remove)))
        waitUntil { strap.openLinks == 0 }
        assertEquals(listOf(BluetoothDevice.TRANSPORT_LE), strap.links.map { it.transport })
        return strap.links.single().writes
    }

    @Test
    fun `a heart-rate strap plays`() = assertEquals(emptyList<String>(), assertPlays("Pretend pulse", "Heart, "))

    @Test
    fun `a Polar H10 plays, and its ECG and motion are started and stopped`() {
        val commands = assertPlays("Polar H10 pretend", "Heart and motion, ").map { it.take(5) }
        assertTrue("$commands", commands.containsAll(listOf("02 00", "02 02", "03 00", "03 02")))
    }

    @Test
    fun `a Polar Verity Sense plays, and its motion is started and stopped`() {
        val commands = assertPlays("Polar Sense pretend", "Heart and motion, ").map { it.take(5) }
        assertTrue("$commands", commands.containsAll(listOf("02 02", "03 02")))
    }

    @Test
    fun `a WitMotion plays, and is asked for 100 Hz`() = assertTrue("ff aa 03 09 00" in assertPlays("WT901 pretend", "Motion, "))

    @Test
    fun `a MyoWare shield plays`() = assertEquals(emptyList<String>(), assertPlays("MyoWare pretend", "Muscle, "))

    @Test
    fun `a MyoWare that sends bytes plays`() = assertEquals(emptyList<String>(), assertPlays("MyoWare binary pretend", "Muscle, "))

    @Test
    fun `a Nordic UART plays`() = assertEquals(emptyList<String>(), assertPlays("UART pretend", "Muscle, "))

    @Test
    fun `an HM-10 plays`() = assertEquals(emptyList<String>(), assertPlays("HM-10 pretend", "Muscle, "))

    @Test
    fun `a scan result with no record is left out`() {
        enter()
        waitUntil { shows(pulse.name) }
        air.straps.forEach { air.advertise(it, null) }
        pass(100)
        connect(pulse.name)
        awaitStream(pulse)
    }

    @Test
    fun `garbled advertisements do no harm`() {
        val random = Random(1)
        enter()
        waitUntil { shows(pulse.name) }
        repeat(2_000) {
            val garbled = muscle.advertisement.apply { repeat(3) { set(random.nextInt(40), random.nextInt().toByte()) } }
            air.advertise(muscle, garbled)
        }
        pass(100)
        connect(pulse.name)
        awaitStream(pulse)
    }

    @Test
    fun `a strap that refuses to notify is told of, and asked less and less often`() {
        muscle.notifyStatus = INSUFFICIENT_AUTHENTICATION
        enter()
        connect(muscle.name)
        waitUntil { shows("It refuses to send.") }
        // The waits are of 2 and 4 seconds. A busy machine only makes for fewer tries.
        waitFor(4_000)
        assertTrue("${muscle.links.size} tries", muscle.links.size <= 3)

        muscle.notifyStatus = 0
        awaitStream(muscle)
        assertEquals(1, muscle.openLinks)
    }

    @Test
    fun `a strap that lacks the descriptor for notifications is told of`() {
        muscle.hasDescriptors = false
        enter()
        connect(muscle.name)
        waitUntil { shows("It refuses to send.") && muscle.openLinks == 0 }
    }

    @Test
    fun `a strap that refuses a larger MTU plays`() {
        muscle.mtuStatus = REQUEST_NOT_SUPPORTED
        play(muscle)
        assertEquals(1, muscle.links.size)
    }

    @Test
    fun `status 133 is tried again, and each failed link is closed`() {
        muscle.failures = 5
        play(muscle)
        assertEquals(6 to 1, muscle.links.size to muscle.openLinks)
    }

    @Test
    fun `a strap that goes out of reach is told of, and comes back unasked`() {
        play(muscle)
        muscle.isInReach = false
        waitUntil { shows("It went out of reach") }
        speaker.awaitSilence()
        muscle.isInReach = true
        awaitStream(muscle)
        assertEquals(1, muscle.openLinks)
    }

    @Test
    fun `Bluetooth that is switched off is told of, and the strap comes back with it`() {
        play(muscle)
        Radio.switchOff()
        waitUntil { shows("Bluetooth is off") && muscle.openLinks == 0 }
        Radio.switchOn()
        awaitStream(muscle)
        assertEquals(1, muscle.openLinks)
    }

    @Test
    fun `nothing is scanned for without permission`() {
        launch()
        tap(R.id.perform)
        playWith("Strap")
        tap("Find straps")
        waitFor(1_000)
        assertEquals(0, air.scans.size)
        Radio.allow()
        waitUntil { shows(pulse.name) }
    }

    @Test
    fun `a connection that Android forbids is told of, and made once it is allowed`() {
        air.forbidsConnecting = true
        enter()
        connect(muscle.name)
        waitUntil { shows("ermission") }
        air.forbidsConnecting = false
        awaitStream(muscle)
    }

    @Test
    fun `a strap that has gone leaves the list, and the others stay`() {
        enter()
        waitUntil { shows(pulse.name) && shows(muscle.name) }
        pulse.isInReach = false
        waitUntil { !shows(pulse.name) }
        assertTrue(shows(muscle.name))
    }

    @Test
    fun `leaving the app closes every link and ends the scan`() {
        play(muscle)
        if (shows("Cancel")) tap("Cancel")
        listOf(R.id.side_done, R.id.add_player).forEach(::tap)
        connect(pulse.name)
        waitUntil { pulse.links.any { it.notifications > 0 } }
        playWith("Strap")
        waitUntil { air.scans.isNotEmpty() && muscle.openLinks == 1 }
        stage.quit()
        waitUntil { muscle.openLinks + pulse.openLinks == 0 && air.scans.isEmpty() }
    }

    @Test
    fun `a strap stays connected through a turn of the screen and behind the file picker, but not for ever`() {
        play(muscle)
        stage.reshape(800, 1280, isDark = true)
        pass(100)
        val visitThePicker = {
            view(R.id.open_signal).performClick()
            stage.controller.pause().stop()
        }
        visitThePicker()
        waitFor(1_500)
        stage.controller.restart().resume()
        awaitStream(muscle)
        assertEquals(1 to "Mute", muscle.links.size to text(R.id.perform_mute))

        visitThePicker()
        pass(6 * 60_000)
        waitUntil { muscle.openLinks == 0 }
        stage.controller.restart().resume()
        awaitStream(muscle)

        visitThePicker()
        stage.activity.onTrimMemory(ComponentCallbacks2.TRIM_MEMORY_BACKGROUND)
        waitUntil { muscle.openLinks == 0 }
    }

    @Test
    fun `a search rests behind the file picker`() {
        enter()
        waitUntil { shows(pulse.name) }
        view(R.id.open_signal).performClick()
        stage.controller.pause().stop()
        waitUntil { air.scans.isEmpty() }
        stage.controller.restart().resume()
        waitUntil { air.scans.isNotEmpty() }
    }

    private companion object {
        const val INSUFFICIENT_AUTHENTICATION = 5
        const val REQUEST_NOT_SUPPORTED = 6
    }
}
