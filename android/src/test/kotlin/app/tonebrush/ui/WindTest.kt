package app.tonebrush.ui

import android.animation.ValueAnimator
import android.graphics.Color
import android.hardware.Sensor
import android.hardware.SensorManager
import android.view.KeyEvent
import app.tonebrush.R
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.SensorBuilder
import org.robolectric.shadows.SensorEventBuilder
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter

/** The wind scene, played by a tablet that lies flat and is turned. */
class WindTest : Tablet() {
    private val sensors = shadowOf(application.getSystemService(SensorManager::class.java))
    private val accelerometer = sensor(Sensor.TYPE_ACCELEROMETER)
    private val gyroscope = sensor(Sensor.TYPE_GYROSCOPE)
    private var samples = 100L

    private fun sensor(type: Int) =
        SensorBuilder
            .newBuilder()
            .setType(type)
            .build()
            .also(sensors::addSensor)

    private fun scaleAnimations(scale: Float) =
        ReflectionHelpers.callStaticMethod<Any?>(ValueAnimator::class.java, "setDurationScale", ClassParameter(Float::class.java, scale))

    @Before
    fun enter() {
        scaleAnimations(1f)
        launch()
        tap(R.id.perform)
        playWith("This tablet")
        turn(0f, 0.2)
        playAs("Wind")
    }

    @After
    fun allowAnimations() {
        scaleAnimations(1f)
    }

    /** Every real sensor trembles, and one that does not is taken to have frozen. */
    private fun turn(
        radiansASecond: Float,
        seconds: Double,
    ) = repeat((seconds * 25).toInt()) {
        repeat(4) {
            val tremble = ++samples % 3 / 1000f
            val readings = mapOf(gyroscope to radiansASecond, accelerometer to 9.81f)
            for ((sensor, z) in readings) {
                val event = SensorEventBuilder.newBuilder(sensor, floatArrayOf(0f, 0f, z + tremble)).setTimestamp(samples * 10_000_000)
                sensors.sendSensorEventToListeners(event.build())
            }
        }
        pass(40)
        stage.draw()
    }

    /** It goes on turning meanwhile, since a sensor that pauses on a busy machine is taken to be lost. */
    private fun awaitWind() =
        waitUntil {
            turn(5f, 0.2)
            speaker.listen(0.1).peak > 0.02
        }

    /** How many bright pixels the upper half of the stage has. */
    private fun flying(): Int {
        val picture = stage.draw()
        val air = boundsOf(view(R.id.wind)).apply { inset(width() / 5, 0) }
        return (air.top + 70 until air.centerY()).sumOf { y ->
            (air.left until air.right).count {
                Color.luminance(picture.getPixel(it, y)) >
                    0.2
            }
        }
    }

    @Test
    fun `turning raises a wind and its particles, which settle when the player stops`() {
        turn(0f, 1.0)
        assertEquals(0, flying())
        turn(5f, 2.5)
        val risen = flying()
        assertTrue("$risen", risen > 300)
        awaitWind()
        turn(0f, 8.0)
        assertTrue(flying() < risen / 20)
    }

    @Test
    fun `without animations the wind is heard and nothing flies`() {
        scaleAnimations(0f)
        turn(5f, 2.5)
        assertEquals(0, flying())
        awaitWind()
    }

    @Test
    fun `the stage fills the screen until Back, also after a change of theme`() {
        listOf(R.id.perform_options, R.id.full_screen).forEach(::tap)
        stage.reshape(1280, 800, isDark = false)
        pass(100)
        assertFalse(view(R.id.record).isShown)
        assertTrue(boundsOf(view(R.id.wind)).run { width() > 1200 && height() > 700 })
        stage.press(KeyEvent.KEYCODE_ESCAPE)
        pass(100)
        assertTrue(view(R.id.record).isShown)
    }

    @Test
    fun `a take that is left by going to the canvas is kept too, through a turn of the screen`() {
        tap(R.id.record)
        turn(5f, 0.4)
        speaker.listen(0.3)
        view(R.id.to_canvas).performClick()
        stage.reshape(800, 1280, isDark = true)
        waitUntil { pieces().any { it.has("backing") } }
        assertTrue(view(R.id.canvas).isShown)
        speaker.awaitSilence()
    }

    @Test
    fun `a paused wind settles, and is then not drawn again`() {
        turn(5f, 1.0)
        assertTrue(asksToBeDrawn(view(R.id.wind)))
        tap(R.id.perform_mute)
        pass(9_000)
        assertFalse(asksToBeDrawn(view(R.id.wind)))
    }

    @Test
    fun `a take is kept as the recording of the piece`() {
        tap(R.id.record)
        repeat(5) {
            turn(5f, 0.4)
            speaker.listen(0.1)
        }
        view(R.id.record).performClick()
        assertFalse("it was kept on the main thread", view(R.id.record).isEnabled)
        waitUntil { message == "The sound is on the canvas, as its recording." }
        tap("Show me")
        assertTrue(pieces().single().has("backing"))
        speaker.awaitSilence()
        val from = speaker.now
        tap(R.id.play)
        assertTrue(speaker.listen(0.6, speaker.nextSound(from)).peak > 0.02)
    }
}
