package app.tonebrush.ui

import android.bluetooth.BluetoothAdapter
import android.content.pm.PackageManager
import android.hardware.Sensor
import android.hardware.SensorManager
import android.media.AudioManager
import android.os.Build
import android.provider.Settings
import android.view.KeyEvent
import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Pointer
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

/** The Strap screen. The straps are pretend ones on a private bus, reached through the real btleplug. */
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
        tap(R.id.strap)
    }

    private val offered get() = shown().filter { it.id == R.id.scene_name && (it.parent as View).alpha == 1f }.map { (it as TextView).text }

    /** The middle of one of the melody's ten rows. */
    private fun row(step: Int) = boundsOf(view(R.id.stage)).run { Pointer(exactCenterX(), bottom - (step + 0.5f) * height() / 10) }

    private fun keyHeard(): Int = speaker.listen(0.3, speaker.nextSound(speaker.now) + Speaker.RATE / 5).key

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
        tap(button)
        stage.answerPicker { saved }
        waitUntil { message?.contains("arm.csv") == true }
        assertTrue(saved.readLines().count { ",level," in it } > 20)
    }

    @Test
    fun `the touch pad is heard, and its take lands after the painting as one undo step`() {
        launch()
        tap(at(1.1, "E4"))
        tap(R.id.strap)
        tap("Touch pad")
        assertEquals(listOf("Melody", "The tune", "Glide", "Quartet"), offered)
        record {
            for ((step, key) in listOf(0 to 60, 4 to 67, 7 to 72)) {
                speaker.awaitSilence()
                down(row(step))
                assertEquals(key, keyHeard())
                up(row(step))
            }
        }
        assertEquals("3 notes are on the canvas.", message)

        tap("Show me")
        assertEquals(listOf(64.0 to "piano", 60.0 to "flute", 67.0 to "flute", 72.0 to "flute"), notes().map { it.pitch to it.instrument })
        assertEquals(4.0, notes()[1].start, 1e-9)
        assertEquals(0xFF57D9A3.toInt(), colorAt(at(4.4, "C4")))
        tap(R.id.undo)
        assertEquals(listOf(Note(64.0, 1.0)), notes())
    }

    @Test
    fun `the tune is Twinkle on an empty page, and full screen shows that it is being recorded`() {
        enter()
        listOf("Touch pad", "The tune").forEach(::tap)
        listOf(R.id.record, R.id.full_screen).forEach(::tap)
        for (key in listOf(60, 60, 67)) {
            speaker.awaitSilence()
            down(row(5))
            assertEquals(key, keyHeard())
            up(row(5))
        }
        assertTrue(text(R.id.full_screen_take).startsWith("Stop "))
        tap(R.id.full_screen_take)
        assertFalse(view(R.id.full_screen_take).isShown)
        assertEquals(listOf(60.0, 60.0, 67.0), notes().map { it.pitch })
    }

    @Test
    fun `notes are in the key of the painting, and their number is remembered`() {
        val inEMinor = """{"instrument": "piano", "pitch": 66, "start": 0, "length": 1, "loudness": 0.7},
            {"instrument": "piano", "pitch": 64, "start": 1, "length": 4, "loudness": 0.7},
            {"instrument": "piano", "pitch": 67, "start": 1, "length": 4, "loudness": 0.7}"""
        keep("Minor", inEMinor, isOpen = true)
        enter()
        tap("Touch pad")
        repeat(8) { tap(R.id.fewer_steps) }
        assertFalse(view(R.id.fewer_steps).isEnabled)

        stage.quit()
        enter()
        tap("Touch pad")
        assertEquals("2 notes", text(R.id.steps))
        for ((place, key) in listOf(0 to 64, 9 to 66)) {
            speaker.awaitSilence()
            down(row(place))
            assertEquals(key, keyHeard())
            up(row(place))
        }
    }

    @Test
    fun `a muscle strap goes from Connect to notes on the canvas and a saved signal, and is remembered`() {
        assertTrue(recordAMuscle().isNotEmpty())
        assertSavesTheMuscle(view(R.id.player_save))

        stage.quit()
        enter()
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
        tap(R.id.strap)
        connect("Polar H10 pretend")
        waitUntil { shows("85 %") }
        assertEquals(listOf("Melody", "The tune", "Glide", "Quartet", "Pulse", "Wind"), offered)

        tap("Air drum")
        assertTrue(message.orEmpty().endsWith("Other straps are too slow."))

        tap(R.id.strap_pause)
        tap("Pulse")
        speaker.awaitSilence()
        tap("Resume")
        assertEquals(69, keyHeard())
        assertTrue(shows("beats a minute") && view(R.id.lead_piece).isSelected)

        stage.press(KeyEvent.KEYCODE_ESCAPE)
        pass(200)
        assertFalse(isPlaying)
        assertEquals("96 bpm", text(R.id.tempo))
    }

    @Test
    fun `permission is asked for only when straps are looked for, and each obstacle says what to do`() {
        enter()
        val activity = shadowOf(stage.activity)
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
        tap("This tablet")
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
        assertTrue(message.orEmpty().startsWith("Calibrated."))

        stage.quit()
        assertEquals(0, sensors.listeners.size)
        enter()
        tap("This tablet")
        tilt(20.0, 1.0)
        assertEquals(listOf(76.0), record { listOf(25.0, 20.0).forEach { tilt(it, 2.0) } })
    }

    @Test
    fun `a recording that does not tell its kind or its rate is asked about`() {
        val file = File(folder, "arm.txt").apply { writeText((0 until 300).joinToString("\n") { if (it % 150 < 50) "100" else "900" }) }
        enter()
        tap("A recording")
        tap(R.id.open_signal)
        stage.answerPicker { file }
        waitUntil { shows("What is “arm.txt” a recording of?") }
        tap(labelled("Muscle", within = view(R.id.prompt)))
        waitUntil { shows("How many samples") }
        enter(view(R.id.prompt_rate), "0")
        waitUntil { message?.contains("must be from 0.1 to 100000") == true }
        enter(view(R.id.prompt_rate), "100")
        waitUntil { !view(R.id.prompt).isShown }
        assertEquals(76, keyHeard())
        assertEquals(listOf("Melody", "The tune", "Glide", "Quartet", "Blocks"), offered)
    }

    @Test
    fun `a sample says that it is generated, and a take survives a turn of the screen and leaving the app`() {
        enter(411, 891)
        tap(bringIntoSight(view(R.id.source_recording)))
        tap("Heart rate")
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

    @Test
    fun `another app that takes the speaker pauses the players`() {
        enter()
        tap("Touch pad")
        down(row(2))
        keyHeard()
        val audio = shadowOf(application.getSystemService(AudioManager::class.java))
        audio.lastAudioFocusRequest.listener.onAudioFocusChange(AudioManager.AUDIOFOCUS_LOSS)
        speaker.awaitSilence()
        assertEquals("Resume", text(R.id.strap_pause))
    }
}
