package app.tonebrush.stage

import android.bluetooth.BluetoothDevice
import android.bluetooth.BluetoothGatt
import android.bluetooth.BluetoothGattCallback
import android.bluetooth.BluetoothGattCharacteristic
import android.bluetooth.BluetoothGattDescriptor
import android.content.Context
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadows.ShadowBluetoothDevice
import org.robolectric.shadows.ShadowBluetoothGatt

/** Makes a [GattLink] of each connection to a pretend strap. */
@Implements(BluetoothDevice::class)
class StrapDeviceShadow : ShadowBluetoothDevice() {
    @RealObject
    private lateinit var device: BluetoothDevice

    @Implementation
    override fun connectGatt(
        context: Context?,
        isAutomatic: Boolean,
        callback: BluetoothGattCallback,
    ) = connectGatt(context, isAutomatic, callback, BluetoothDevice.TRANSPORT_AUTO)

    @Implementation
    override fun connectGatt(
        context: Context?,
        isAutomatic: Boolean,
        callback: BluetoothGattCallback,
        transport: Int,
    ): BluetoothGatt {
        val air = Radio.air
        if (air?.forbidsConnecting == true) throw SecurityException("Need android.permission.BLUETOOTH_CONNECT permission")
        val gatt = super.connectGatt(context, isAutomatic, callback, transport)
        air?.straps?.find { it.address == device.address }?.let { it.links += GattLink(air, it, gatt, callback, transport) }
        return gatt
    }
}

/** Hands each request to its [GattLink]. Robolectric's own would answer inside the call, which Android never does. */
@Implements(BluetoothGatt::class)
class StrapGattShadow : ShadowBluetoothGatt() {
    @RealObject
    private lateinit var gatt: BluetoothGatt

    private val link get() = Radio.air?.linkOf(gatt)

    @Implementation
    override fun requestMtu(mtu: Int) = link?.requestMtu() == true

    @Implementation
    override fun discoverServices() = link?.discoverServices() == true

    @Implementation
    override fun getServices() = link?.services.orEmpty()

    @Implementation
    override fun setCharacteristicNotification(
        characteristic: BluetoothGattCharacteristic,
        isOn: Boolean,
    ) = true

    @Implementation
    override fun readCharacteristic(characteristic: BluetoothGattCharacteristic) = link?.read(characteristic) == true

    @Implementation
    override fun writeCharacteristic(characteristic: BluetoothGattCharacteristic) = link?.write(characteristic) == true

    @Implementation
    override fun writeDescriptor(descriptor: BluetoothGattDescriptor) = link?.write(descriptor) == true

    @Implementation
    override fun disconnect() {
        link?.cut()
    }

    @Implementation
    override fun close() {
        super.close()
        link?.close()
    }
}
