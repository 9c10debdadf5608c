package app.tonebrush.system

import android.content.Context
import android.hardware.Sensor
import android.hardware.SensorEvent
import android.hardware.SensorEventListener
import android.hardware.SensorManager
import android.os.Handler
import android.os.HandlerThread
import app.tonebrush.service

/** The device's own acceleration, in g. [onSample] runs on a thread of its own, so that drawing delays no note. */
class Accelerometer(
    context: Context,
    private val onSample: (seconds: Double, x: Double, y: Double, z: Double) -> Unit,
) : SensorEventListener {
    private val sensors = context.service<SensorManager>()
    private val sensor: Sensor? = sensors.getDefaultSensor(Sensor.TYPE_ACCELEROMETER)
    private var thread: HandlerThread? = null

    val exists get() = sensor != null

    var isOn: Boolean
        get() = thread != null
        set(value) {
            if (value && thread == null && sensor != null) {
                val started = HandlerThread("accelerometer").apply { start() }
                sensors.registerListener(this, sensor, PERIOD_MICROSECONDS, Handler(started.looper))
                thread = started
            } else if (!value && thread != null) {
                sensors.unregisterListener(this)
                thread?.quit()
                thread = null
            }
        }

    override fun onSensorChanged(event: SensorEvent) {
        val (x, y, z) = event.values.map { it.toDouble() / SensorManager.STANDARD_GRAVITY }
        onSample(event.timestamp / NANOSECONDS, x, y, z)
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
