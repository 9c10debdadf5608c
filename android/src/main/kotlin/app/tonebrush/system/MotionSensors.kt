package app.tonebrush.system

import android.content.Context
import android.hardware.Sensor
import android.hardware.SensorEvent
import android.hardware.SensorEventListener
import android.hardware.SensorManager
import android.os.Handler
import android.os.HandlerThread
import app.tonebrush.service

/**
 * The device's own acceleration in g, and its turning in degrees a second. [onSample] runs on a thread
 * of its own, so that drawing delays no note.
 */
class MotionSensors(
    context: Context,
    private val onSample: (seconds: Double, isTurning: Boolean, x: Double, y: Double, z: Double) -> Unit,
) : SensorEventListener {
    private val sensors = context.service<SensorManager>()
    private val sensor: Sensor? = sensors.getDefaultSensor(Sensor.TYPE_ACCELEROMETER)
    private val gyroscope: Sensor? = sensors.getDefaultSensor(Sensor.TYPE_GYROSCOPE)
    private var thread: HandlerThread? = null

    val exists get() = sensor != null

    var isOn: Boolean
        get() = thread != null
        set(value) {
            if (value && thread == null && sensor != null) {
                val started = HandlerThread("motion").apply { start() }
                val handler = Handler(started.looper)
                listOfNotNull(sensor, gyroscope).forEach { sensors.registerListener(this, it, PERIOD_MICROSECONDS, handler) }
                thread = started
            } else if (!value && thread != null) {
                sensors.unregisterListener(this)
                thread?.quit()
                thread = null
            }
        }

    override fun onSensorChanged(event: SensorEvent) {
        val isTurning = event.sensor.type == Sensor.TYPE_GYROSCOPE
        val unit = if (isTurning) Math.toRadians(1.0) else SensorManager.STANDARD_GRAVITY.toDouble()
        val (x, y, z) = event.values.map { it / unit }
        onSample(event.timestamp / NANOSECONDS, isTurning, x, y, z)
    }

    override fun onAccuracyChanged(
        sensor: Sensor?,
        accuracy: Int,
    ) = Unit

    private companion object {
        /** 100 Hz. Above 200 Hz would need a permission. */
        const val PERIOD_MICROSECONDS = 10_000
        const val NANOSECONDS = 1e9
    }
}
