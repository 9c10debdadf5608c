package app.tonebrush.stage

import android.Manifest
import android.bluetooth.BluetoothManager
import android.location.LocationManager
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import java.io.File

/** Android's switches for Bluetooth. This machine's library reaches the straps through BlueZ, and the shipped one through [air]. */
object Radio {
    private val application get() = RuntimeEnvironment.getApplication()
    private val adapter get() = checkNotNull(application.getSystemService(BluetoothManager::class.java)).adapter

    /** There from when Bluetooth is first switched on, if the library is the shipped one. */
    @Volatile
    var air: Air? = null
        private set

    var areStrapsAway = false
        set(value) {
            field = value
            air?.straps?.forEach { it.isInReach = !value }
            System.getenv("PRETEND_STRAPS_AWAY")?.let(::File)?.run { if (value) createNewFile() else delete() }
        }

    fun allow() =
        shadowOf(application).grantPermissions(
            Manifest.permission.BLUETOOTH_SCAN,
            Manifest.permission.BLUETOOTH_CONNECT,
            Manifest.permission.ACCESS_FINE_LOCATION,
        )

    fun switchOn() {
        shadowOf(adapter).setEnabled(true)
        shadowOf(application.getSystemService(LocationManager::class.java)).setLocationEnabled(true)
        if (Shims.arePresent && air == null) air = Air(adapter)
    }

    fun switchOff() = shadowOf(adapter).setEnabled(false)

    /** Leaves things as the next test expects them. */
    fun reset() {
        areStrapsAway = false
        air.also { air = null }?.close()
    }
}
