package app.tonebrush.system

import android.Manifest
import android.app.Activity
import android.bluetooth.BluetoothAdapter
import android.bluetooth.BluetoothManager
import android.content.Context
import android.content.Intent
import android.content.pm.PackageManager
import android.location.LocationManager
import android.os.Build
import android.provider.Settings
import app.tonebrush.R
import app.tonebrush.service

/** What stands between the app and the straps. */
enum class Access {
    READY,
    MISSING,
    UNASKED,
    REFUSED,
    OFF,
    LOCATION_OFF,
    ;

    /** The sentence that says so, unless nothing does. */
    val obstacle: Int?
        get() =
            when (this) {
                READY -> null
                MISSING -> R.string.bluetooth_missing
                UNASKED, REFUSED -> if (Bluetooth.needsLocation) R.string.location_refused else R.string.bluetooth_refused
                OFF -> R.string.bluetooth_off
                LOCATION_OFF -> R.string.location_off
            }
}

/** The system's side of Bluetooth: its permissions and its switches. btleplug cannot see these. */
class Bluetooth(
    private val context: Context,
) {
    /** Set when the user has said no. Android does not tell that from never having asked. */
    var wasRefused = false

    val access: Access
        get() {
            val adapter = context.getSystemService(BluetoothManager::class.java)?.adapter ?: return Access.MISSING
            return when {
                PERMISSIONS.any { context.checkSelfPermission(it) != PackageManager.PERMISSION_GRANTED } -> {
                    if (wasRefused) Access.REFUSED else Access.UNASKED
                }

                !adapter.isEnabled -> {
                    Access.OFF
                }

                needsLocation && !context.service<LocationManager>().isLocationEnabled -> {
                    Access.LOCATION_OFF
                }

                else -> {
                    Access.READY
                }
            }
        }

    /** Shows the system's own way past what is in the way. Returns false if it has none. */
    fun remedy(activity: Activity): Boolean =
        when (access) {
            Access.READY, Access.MISSING -> false
            Access.UNASKED -> true.also { activity.requestPermissions(PERMISSIONS, 0) }
            Access.REFUSED -> activity.openAppSettings()
            Access.OFF -> activity.tryToStart(Intent(BluetoothAdapter.ACTION_REQUEST_ENABLE))
            Access.LOCATION_OFF -> activity.tryToStart(Intent(Settings.ACTION_LOCATION_SOURCE_SETTINGS))
        }

    companion object {
        /** Android 11 counts a scan as finding out where one is, and shows nothing while location is off. */
        val needsLocation = Build.VERSION.SDK_INT < Build.VERSION_CODES.S

        private val PERMISSIONS =
            if (needsLocation) {
                arrayOf(Manifest.permission.ACCESS_FINE_LOCATION)
            } else {
                arrayOf(Manifest.permission.BLUETOOTH_SCAN, Manifest.permission.BLUETOOTH_CONNECT)
            }
    }
}
