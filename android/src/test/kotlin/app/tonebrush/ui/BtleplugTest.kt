package app.tonebrush.ui

import android.bluetooth.BluetoothManager
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Test
import org.robolectric.Shadows.shadowOf

/** Our patch to btleplug's Java half, on Robolectric's stand-in for Android's Bluetooth. */
class BtleplugTest : Tablet() {
    private val address = "00:00:5E:00:53:01"
    private val device = checkNotNull(application.getSystemService(BluetoothManager::class.java)).adapter.getRemoteDevice(address)
    private val kind = Class.forName("com.nonpolynomial.btleplug.android.impl.Peripheral")
    private val peripheral =
        kind.constructors
            .single()
            .apply { isAccessible = true }
            .newInstance(null, address)

    private fun call(name: String) = kind.getMethod(name).apply { isAccessible = true }.invoke(peripheral)

    @Test
    fun `a connection that never answers is closed by a disconnect, and does not hold up the next`() {
        Radio.allow()
        Radio.switchOn()
        listOf("connect", "disconnect", "connect").forEach(::call)
        assertEquals(listOf(true, false), shadowOf(device).bluetoothGatts.map { shadowOf(it).isClosed })
    }
}
