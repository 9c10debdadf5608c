package app.tonebrush.stage

import android.Manifest
import android.bluetooth.BluetoothManager
import android.location.LocationManager
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf

/** Android's switches for Bluetooth. The straps themselves are reached by the Rust, through BlueZ. */
object Radio {
    private val application get() = RuntimeEnvironment.getApplication()

    fun allow() =
        shadowOf(application).grantPermissions(
            Manifest.permission.BLUETOOTH_SCAN,
            Manifest.permission.BLUETOOTH_CONNECT,
            Manifest.permission.ACCESS_FINE_LOCATION,
        )

    fun switchOn() {
        shadowOf(checkNotNull(application.getSystemService(BluetoothManager::class.java)).adapter).setEnabled(true)
        shadowOf(application.getSystemService(LocationManager::class.java)).setLocationEnabled(true)
    }
}
