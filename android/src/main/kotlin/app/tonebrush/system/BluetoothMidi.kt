package app.tonebrush.system

import android.bluetooth.BluetoothDevice
import android.bluetooth.BluetoothManager
import android.bluetooth.le.ScanCallback
import android.bluetooth.le.ScanFilter
import android.bluetooth.le.ScanResult
import android.bluetooth.le.ScanSettings
import android.content.Context
import android.media.midi.MidiDeviceInfo
import android.media.midi.MidiManager
import android.os.Handler
import android.os.Looper
import android.os.ParcelUuid
import java.io.Closeable

/** Finds MIDI devices on Bluetooth. One that is connected here is among the [MidiDevices] until it is let go. Main thread only. */
class BluetoothMidi(
    context: Context,
    private val manager: MidiManager?,
    private val onChange: () -> Unit,
) {
    private val adapter = context.getSystemService(BluetoothManager::class.java)?.adapter
    private val mainThread = Handler(Looper.getMainLooper())
    private val found = LinkedHashMap<String, BluetoothDevice>()
    private val connected = HashMap<String, Closeable>()
    private val namesByAddress = HashMap<String, String>()
    private val endScan = Runnable(::stopScan)
    private val callback =
        object : ScanCallback() {
            override fun onScanResult(
                type: Int,
                result: ScanResult,
            ) {
                val name = result.scanRecord?.deviceName?.trim() ?: return
                if (isScanning && found.put(name, result.device) == null) onChange()
            }

            override fun onScanFailed(error: Int) = stopScan()
        }

    var isScanning = false
        private set

    val names get() = found.keys.toList()

    /** Looks for a while. Bluetooth's permissions must have been granted. */
    fun scan() {
        val scanner = adapter?.bluetoothLeScanner?.takeIf { !isScanning && manager != null } ?: return
        val filter = ScanFilter.Builder().setServiceUuid(MIDI_SERVICE).build()
        scanner.startScan(listOf(filter), ScanSettings.Builder().setScanMode(ScanSettings.SCAN_MODE_LOW_LATENCY).build(), callback)
        isScanning = true
        mainThread.postDelayed(endScan, SCAN_MILLISECONDS)
        onChange()
    }

    /** Connects the device of that name if the last scan has found it, in the place of any earlier link to it. */
    fun connect(name: String) {
        val device = found.remove(name) ?: return
        namesByAddress[device.address] = name
        val opening = Opening { emptyList() }
        connected.put(name, opening)?.close()
        manager?.openBluetoothDevice(device, opening, mainThread)
    }

    /** The name under which [info] was found. Android may give it a longer one once it is connected. */
    @Suppress("DEPRECATION") // The successor of getParcelable came with Android 13.
    fun nameOf(info: MidiDeviceInfo) =
        namesByAddress[info.properties.getParcelable<BluetoothDevice>(MidiDeviceInfo.PROPERTY_BLUETOOTH_DEVICE)?.address]

    fun stop() {
        stopScan()
        found.clear()
        connected.values.forEach(Closeable::close)
        connected.clear()
    }

    /** There is no scanner once Bluetooth has been switched off, and then the scan has ended anyway. */
    private fun stopScan() {
        if (!isScanning) return
        isScanning = false
        mainThread.removeCallbacks(endScan)
        adapter?.bluetoothLeScanner?.stopScan(callback)
        onChange()
    }

    private companion object {
        /** From the MIDI Association's specification of MIDI over Bluetooth Low Energy. */
        val MIDI_SERVICE: ParcelUuid = ParcelUuid.fromString("03B80E5A-EDE8-4B33-A751-6CE34EC4C700")
        const val SCAN_MILLISECONDS = 20_000L
    }
}
