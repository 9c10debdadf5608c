package app.tonebrush.ui

import android.bluetooth.BluetoothAdapter
import android.content.pm.PackageManager
import android.hardware.Sensor
import android.hardware.SensorManager
import android.os.Build
import android.provider.Settings
import android.view.KeyEvent
import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.SensorBuilder
import org.robolectric.shadows.SensorEventBuilder
import java.io.File
import kotlin.math.cos
import kotlin.math.sin

/** Playing by a sensor. The straps are pretend ones on a private bus, reached through the real btleplug. */
class StrapTest : Tablet() {
    private val sensors = shadowOf(application.getSystemService(SensorManager::class.java))
    private val accelerometer =
        SensorBuilder
            .newBuilder()
            .setType(Sensor.TYPE_ACCELEROMETER)
            .build()
            .also(sensors::addSensor)
    private var sensorNanoseconds = 1_000_000_000L

    private fun enter(
        width: Int = 1280,
        height: Int = 800,
    ) {
        launch(width, height)
        tap(R.id.perform)
    }

    private fun offered(): List<CharSequence> {
        tap(R.id.card_way)
        return shown().filter { it.id == R.id.option_name }.map { (it as TextView).text }.also { tap(R.id.side_done) }
    }

    /** Holds the tablet at [degrees] for [seconds] by the sensor's clock, which here runs far ahead of the real one. */
    private fun tilt(
        degrees: Double,
        seconds: Double,
    ) = repeat((seconds * 100).toInt()) {
        val angle = Math.toRadians(degrees)
        val values = floatArrayOf(0f, 9.81f * sin(angle).toFloat(), 9.81f * cos(angle).toFloat())
        sensorNanoseconds += 10_000_000
        val event =
            SensorEventBuilder
                .newBuilder(accelerometer, values)
                .setTimestamp(sensorNanoseconds)
        sensors.sendSensorEventToListeners(event.build())
    }

    /** Records whatever [play] does, and returns the keys on the canvas. */
    private fun record(play: () -> Unit): List<Double> {
        tap(R.id.record)
        play()
        tap(R.id.record)
        return notes().map { it.pitch }
    }

    /** Records one flex of the pretend muscle, uncalibrated, and returns the keys on the canvas. */
    private fun recordAMuscle(): List<Double> {
        Radio.allow()
        Radio.switchOn()
        enter()
        connect("MyoWare pretend")
        waitUntil { shows("Rest, and keep still.") }
        tap("Cancel")
        return record { speaker.awaitSilence().also { keyHeard() } }
    }

    private fun assertSavesTheMuscle(button: View) {
        val saved = File(folder, "arm.csv")
        tap(bringIntoSight(button))
        stage.answerPicker { saved }
        waitUntil { message?.contains("arm.csv") == true }
        assertTrue(saved.readLines().count { ",level," in it } > 20)
    }

    @Test
    fun `a muscle strap goes from Connect to notes on the canvas and a saved signal, and is remembered`() {
        assertTrue(recordAMuscle().isNotEmpty())
        assertSavesTheMuscle(view(R.id.player_save))

        stage.quit()
        enter()
        tap("Set up")
        waitUntil { shows("Muscle, ") }
        tap("Disconnect")
        assertFalse(shows("MyoWare pretend"))
    }

    @Test
    fun `a take's signal can still be saved after Disconnect`() {
        recordAMuscle()
        tap("Disconnect")
        assertSavesTheMuscle(labelled("Save signal: MyoWare pretend"))
    }

    @Test
    fun `a Polar offers no drumming, and its heart plays the painting`() {
        Radio.allow()
        Radio.switchOn()
        launch()
        drag(at(0.1, "A4"), at(8.0, "A4"))
        tap(R.id.perform)
        connect("Polar H10 pretend")
        waitUntil { shows("85 %") }
        assertEquals(listOf("Notes", "The tune", "Chords", "Drums", "Glide", "Quartet", "Pulse", "Wind"), offered())

        tap(R.id.perform_mute)
        playAs("Pulse")
        speaker.awaitSilence()
        tap("Unmute")
        assertEquals(69, keyHeard())
        tap("Set up")
        assertTrue(shows("beats a minute") && labelled("Play my painting").isSelected)

        repeat(2) { stage.press(KeyEvent.KEYCODE_ESCAPE) }
        pass(200)
        assertFalse(isPlaying)
        assertEquals("96 bpm", text(R.id.tempo))
    }

    @Test
    fun `permission is asked for only when straps are looked for, and each obstacle says what to do`() {
        enter()
        val activity = shadowOf(stage.activity)
        playWith("Strap")
        assertEquals(null, activity.lastRequestedPermission)
        tap("Find straps")
        val asked = activity.lastRequestedPermission.requestedPermissions
        assertEquals(if (Build.VERSION.SDK_INT > 30) "BLUETOOTH_SCAN" else "ACCESS_FINE_LOCATION", asked[0].substringAfterLast('.'))

        stage.activity.onRequestPermissionsResult(0, asked, IntArray(asked.size) { PackageManager.PERMISSION_DENIED })
        pass(50)
        assertTrue(shows("may not look for straps"))
        tap("Open settings")
        assertEquals(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, activity.nextStartedActivity.action)

        Radio.allow()
        waitUntil { shows("Bluetooth is off") }
        tap("Switch it on")
        assertEquals(BluetoothAdapter.ACTION_REQUEST_ENABLE, activity.nextStartedActivity.action)
        Radio.switchOn()
        waitUntil { shows("WT901 pretend") }
    }

    @Test
    fun `a calibration fits a small tilt of the tablet to the whole scale, and is remembered`() {
        enter()
        playWith("This tablet")
        tilt(20.0, 1.0)
        pass(200)
        tap(R.id.calibrate)
        tilt(20.0, 3.0)
        pass(200)
        assertEquals("Rest, and keep still.", text(R.id.prompt_text))
        tilt(20.0, 2.3)
        pass(200)
        assertTrue(text(R.id.prompt_text).startsWith("Now tilt"))
        tilt(25.0, 4.6)
        tilt(20.0, 1.0)
        pass(200)
        assertEquals("Ready", text(R.id.prompt_count))
        pass(5_000)
        assertFalse(view(R.id.prompt).isShown)

        stage.quit()
        assertEquals(0, sensors.listeners.size)
        enter()
        tilt(20.0, 1.0)
        assertEquals(listOf(64.0), record { listOf(25.0, 20.0).forEach { tilt(it, 2.0) } })
    }

    @Test
    fun `a calibration with no movement says to try again, and why`() {
        enter()
        playWith("This tablet")
        tilt(20.0, 1.0)
        pass(200)
        tap(R.id.calibrate)
        tilt(20.0, 10.5)
        pass(200)
        assertEquals("Try again", text(R.id.prompt_count))
        assertTrue(text(R.id.prompt_text), text(R.id.prompt_text).startsWith("The signal never changed."))
        tilt(20.0, 0.1)
        tap(R.id.prompt_again)
        assertEquals("Rest, and keep still.", text(R.id.prompt_text))
    }

    @Test
    fun `a recording that does not tell its kind or its rate is asked about`() {
        val file = File(folder, "arm.txt").apply { writeText((0 until 300).joinToString("\n") { if (it % 150 < 50) "100" else "900" }) }
        enter()
        playWith("Recording")
        tap(R.id.open_signal)
        stage.answerPicker { file }
        waitUntil { shows("What is “arm.txt” a recording of?") }
        tap(labelled("Muscle", within = view(R.id.prompt)))
        waitUntil { shows("How many samples") }
        enter(view(R.id.prompt_rate), "0")
        waitUntil { message?.contains("must be from 0.1 to 100000") == true }
        enter(view(R.id.prompt_rate), "100")
        waitUntil { !view(R.id.prompt).isShown }
        assertEquals(64, keyHeard())
        assertEquals(listOf("Notes", "The tune", "Chords", "Drums", "Glide", "Quartet", "Blocks"), offered())
    }

    @Test
    fun `a recording with more channels than would play says what was found, and offers each`() {
        enter()
        playWith("Recording")
        tap(R.id.open_signal)
        stage.answerPicker { File("tests/samples/signals/delsys-trigno.csv") }
        waitUntil { shows("is read as a muscle, with 1259.3 samples a second in V, from Sensor 1: EMG 1") }
        assertTargetsAreLarge()
        tap(labelled("Sensor 1: ACC.X 1", within = view(R.id.prompt)))
        waitUntil { !view(R.id.prompt).isShown && message?.contains("is read as motion") == true }
    }

    @Test
    fun `a sample says that it is generated, and a take survives a turn of the screen and leaving the app`() {
        enter(411, 891)
        playWith("Recording")
        tap(bringIntoSight(labelled("Heart rate")))
        waitUntil { shows("Generated signal") }
        assertTargetsAreLarge()
        tap(R.id.record)
        stage.reshape(891, 411, isDark = true)
        pass(100)
        assertTrue(view(R.id.record).isSelected)
        speaker.listen(1.5)

        stage.controller.pause().stop()
        assertTrue(library.listFiles().orEmpty().any { it.isFile && "drums" in it.readText() })
        stage.controller.restart().resume()
    }
}
