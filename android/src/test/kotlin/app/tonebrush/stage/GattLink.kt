package app.tonebrush.stage

import android.bluetooth.BluetoothGatt
import android.bluetooth.BluetoothGattCallback
import android.bluetooth.BluetoothGattCharacteristic
import android.bluetooth.BluetoothGattDescriptor
import android.bluetooth.BluetoothProfile
import android.os.Build
import java.io.IOException
import java.util.HexFormat
import java.util.UUID
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.concurrent.thread

/**
 * One connection to a [PretendStrap]. As on Android, every answer comes later, from another thread, and a request that is
 * made before the last has been answered is turned down. The strap's firmware runs in a process of its own.
 *
 * btleplug listens by the callbacks that Android 13 deprecated, which Android still calls.
 */
@Suppress("DEPRECATION")
class GattLink(
    private val air: Air,
    private val strap: PretendStrap,
    val gatt: BluetoothGatt,
    private val app: BluetoothGattCallback,
    val transport: Int,
) {
    private val isBusy = AtomicBoolean()
    private val notifying = ConcurrentHashMap<UUID, BluetoothGattCharacteristic>()

    @Volatile
    private var firmware: Process? = null

    val services = strap.services()
    val writes = CopyOnWriteArrayList<String>()

    @Volatile
    var notifications = 0
        private set

    @Volatile
    var isClosed = false
        private set

    private var isWaiting = true

    /** Called often, on the binder thread. A connection waits for its strap to come within reach. */
    @Synchronized
    fun tend(isInReach: Boolean) {
        when {
            isClosed -> return
            isWaiting && isInReach -> connect()
            firmware != null && !isInReach -> lose()
        }
    }

    /** Ends it without a word, as switching Bluetooth off does. */
    @Synchronized
    fun cut() {
        firmware?.destroy()
        firmware = null
    }

    @Synchronized
    fun close() {
        isClosed = true
        cut()
    }

    fun requestMtu() = answer { app.onMtuChanged(gatt, MTU, strap.mtuStatus) }

    fun discoverServices() = answer { app.onServicesDiscovered(gatt, BluetoothGatt.GATT_SUCCESS) }

    /** Only the battery is ever read. */
    fun read(characteristic: BluetoothGattCharacteristic) =
        answer {
            characteristic.value = strap.battery
            app.onCharacteristicRead(gatt, characteristic, BluetoothGatt.GATT_SUCCESS)
        }

    fun write(characteristic: BluetoothGattCharacteristic): Boolean {
        val bytes = HEX.formatHex(characteristic.value)
        return answer {
            writes += bytes
            app.onCharacteristicWrite(gatt, characteristic, BluetoothGatt.GATT_SUCCESS)
            whileItRuns { firmware?.outputStream?.apply { write("$bytes\n".toByteArray()) }?.flush() }
        }
    }

    fun write(descriptor: BluetoothGattDescriptor) =
        answer {
            val isOn = descriptor.value[0] > 0 && strap.notifyStatus == BluetoothGatt.GATT_SUCCESS
            if (isOn) notifying[descriptor.characteristic.uuid] = descriptor.characteristic else notifying -= descriptor.characteristic.uuid
            app.onDescriptorWrite(gatt, descriptor, strap.notifyStatus)
        }

    private fun connect() {
        isWaiting = false
        if (strap.failures > 0) {
            strap.failures--
            return report(GATT_ERROR, BluetoothProfile.STATE_DISCONNECTED)
        }
        val process = ProcessBuilder(PretendStrap.PROGRAM, "--connect", strap.name).start()
        firmware = process
        thread(name = "firmware") { whileItRuns { process.inputStream.reader().forEachLine { line -> air.post { notify(line) } } } }
        report(BluetoothGatt.GATT_SUCCESS, BluetoothProfile.STATE_CONNECTED)
    }

    private fun lose() {
        cut()
        report(CONNECTION_TIMEOUT, BluetoothProfile.STATE_DISCONNECTED)
    }

    private fun report(
        status: Int,
        state: Int,
    ) = air.post { if (!isClosed) app.onConnectionStateChange(gatt, status, state) }

    private fun notify(line: String) {
        if (firmware == null) return
        val (uuid, bytes) = line.split('\t')
        val characteristic = notifying[UUID.fromString(uuid)] ?: return
        notifications++
        characteristic.value = HEX.parseHex(bytes)
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU) {
            app.onCharacteristicChanged(gatt, characteristic, characteristic.value)
        } else {
            app.onCharacteristicChanged(gatt, characteristic)
        }
    }

    /** Returns whether the request was taken. One on a link that is down is never answered. */
    private fun answer(callBack: () -> Unit): Boolean {
        if (!isBusy.compareAndSet(false, true)) return false
        air.post {
            isBusy.set(false)
            if (firmware != null) callBack()
        }
        return true
    }

    private fun whileItRuns(talk: () -> Unit) {
        try {
            talk()
        } catch (_: IOException) {
            // The link has been cut meanwhile.
        }
    }

    private companion object {
        const val GATT_ERROR = 133
        const val CONNECTION_TIMEOUT = 8
        const val MTU = 247
        val HEX: HexFormat = HexFormat.ofDelimiter(" ")
    }
}
