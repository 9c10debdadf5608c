package app.tonebrush.stage

import android.bluetooth.BluetoothGattCharacteristic
import android.bluetooth.BluetoothGattDescriptor
import android.bluetooth.BluetoothGattService
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.UUID
import java.util.concurrent.CopyOnWriteArrayList

/** One of the straps of `rust/pretend`, as Android's Bluetooth meets it. [description] is its line of `pretend-straps --describe`. */
class PretendStrap(
    description: String,
    val address: String,
) {
    private val fields = description.split('\t')
    val name = fields[0]

    @Volatile
    var isInReach = true

    /** So many of the next connections fail with status 133. */
    @Volatile
    var failures = 0

    /** The status with which it answers a request to notify. */
    @Volatile
    var notifyStatus = 0

    @Volatile
    var mtuStatus = 0

    /** Some cheap modules lack the descriptor by which notifications are asked for. */
    @Volatile
    var hasDescriptors = true

    /** Every connection that has been tried, the latest last. */
    val links = CopyOnWriteArrayList<GattLink>()

    val openLinks get() = links.count { !it.isClosed }

    /** Its services, and then its name. */
    val advertisement: ByteArray
        get() {
            val services = fields[2].split(' ').filter(String::isNotEmpty).map(UUID::fromString)
            val bytes = ByteBuffer.allocate(ADVERTISEMENT_BYTES).order(ByteOrder.LITTLE_ENDIAN)
            services.forEach {
                bytes
                    .put(17)
                    .put(SERVICES)
                    .putLong(it.leastSignificantBits)
                    .putLong(it.mostSignificantBits)
            }
            return bytes
                .put((name.length + 1).toByte())
                .put(NAME)
                .put(name.toByteArray())
                .array()
        }

    val battery get() = byteArrayOf(fields[1].toByte())

    /** Android makes new objects for each connection. */
    fun services(): List<BluetoothGattService> =
        fields.drop(3).map { it.split(' ') }.groupBy { it[0] }.map { (uuid, characteristics) ->
            BluetoothGattService(UUID.fromString(uuid), BluetoothGattService.SERVICE_TYPE_PRIMARY).apply {
                characteristics.forEach { addCharacteristic(characteristic(it[1], flags = it.drop(2))) }
            }
        }

    private fun characteristic(
        uuid: String,
        flags: List<String>,
    ) = BluetoothGattCharacteristic(UUID.fromString(uuid), flags.sumOf { PROPERTIES.getValue(it) }, 0).apply {
        if (hasDescriptors && ("notify" in flags || "indicate" in flags)) addDescriptor(BluetoothGattDescriptor(CONFIGURATION, 0))
    }

    companion object {
        val PROGRAM: String? = System.getProperty("tonebrush.straps")

        private const val ADVERTISEMENT_BYTES = 62
        private const val SERVICES: Byte = 7
        private const val NAME: Byte = 9
        private val CONFIGURATION = UUID.fromString("00002902-0000-1000-8000-00805f9b34fb")
        private val PROPERTIES =
            mapOf(
                "read" to BluetoothGattCharacteristic.PROPERTY_READ,
                "write" to BluetoothGattCharacteristic.PROPERTY_WRITE,
                "write-without-response" to BluetoothGattCharacteristic.PROPERTY_WRITE_NO_RESPONSE,
                "notify" to BluetoothGattCharacteristic.PROPERTY_NOTIFY,
                "indicate" to BluetoothGattCharacteristic.PROPERTY_INDICATE,
            )

        private val descriptions by lazy {
            ProcessBuilder(PROGRAM, "--describe")
                .start()
                .inputStream
                .reader()
                .use { it.readLines() }
        }

        fun oneOfEach() = descriptions.mapIndexed { place, line -> PretendStrap(line, "00:00:5E:00:53:0$place") }
    }
}
