package app.tonebrush.stage

import android.bluetooth.BluetoothAdapter
import android.bluetooth.BluetoothGatt
import android.bluetooth.le.ScanCallback
import android.bluetooth.le.ScanRecord
import android.bluetooth.le.ScanResult
import android.bluetooth.le.ScanSettings
import android.os.Handler
import android.os.Looper
import org.robolectric.Shadows.shadowOf
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.ScheduledThreadPoolExecutor
import java.util.concurrent.ThreadPoolExecutor
import java.util.concurrent.TimeUnit

/** Pretend straps around Android's Bluetooth, which the shipped library reaches through btleplug's own Java. */
class Air(
    private val adapter: BluetoothAdapter,
) {
    private val mainThread = Handler(Looper.getMainLooper())
    private val binder = ScheduledThreadPoolExecutor(1, { Thread(it, "binder") }, ThreadPoolExecutor.DiscardPolicy())

    /** What a callback has thrown on the binder thread. On a device, any of these would end the app. */
    private val escaped = CopyOnWriteArrayList<Throwable>()

    val straps = PretendStrap.oneOfEach()

    /** Whether connecting throws, as it does once the permission has been taken away. */
    @Volatile
    var forbidsConnecting = false

    val scans: Set<ScanCallback> get() = adapter.bluetoothLeScanner?.let { shadowOf(it).scanCallbacks }.orEmpty()

    init {
        binder.scheduleWithFixedDelay({ guarded(::tendLinks) }, 0, LINK_MILLISECONDS, TimeUnit.MILLISECONDS)
        binder.scheduleWithFixedDelay({ guarded(::advertiseAll) }, 0, ADVERTISING_MILLISECONDS, TimeUnit.MILLISECONDS)
    }

    fun strapNamed(name: String) = straps.single { it.name == name }

    fun linkOf(gatt: BluetoothGatt) = straps.flatMap { it.links }.find { it.gatt === gatt }

    /** Android hands scan results to the main thread. With no [bytes], the result has no record. */
    @Suppress("DEPRECATION")
    fun advertise(
        strap: PretendStrap,
        bytes: ByteArray?,
    ) {
        val result = ScanResult(adapter.getRemoteDevice(strap.address), ScanRecord.parseFromBytes(bytes), RSSI, 0)
        mainThread.post { scans.forEach { it.onScanResult(ScanSettings.CALLBACK_TYPE_ALL_MATCHES, result) } }
    }

    fun post(callBack: () -> Unit) = binder.execute { guarded(callBack) }

    /** Fails if a callback has thrown. */
    fun close() {
        binder.shutdownNow()
        binder.awaitTermination(1, TimeUnit.MINUTES)
        straps.flatMap { it.links }.forEach(GattLink::close)
        escaped.firstOrNull()?.let { throw it }
    }

    private fun tendLinks() {
        for (strap in straps) {
            strap.links.forEach { if (adapter.isEnabled) it.tend(strap.isInReach) else it.cut() }
        }
    }

    /** A strap that is connected does not advertise. */
    private fun advertiseAll() {
        if (scans.isEmpty() || !adapter.isEnabled) return
        straps.filter { it.isInReach && it.openLinks == 0 }.forEach { advertise(it, it.advertisement) }
    }

    private fun guarded(callBack: () -> Unit) {
        runCatching(callBack).onFailure(escaped::add)
    }

    private companion object {
        const val LINK_MILLISECONDS = 20L
        const val ADVERTISING_MILLISECONDS = 200L
        const val RSSI = -50
    }
}
