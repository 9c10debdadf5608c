package app.tonebrush.stage

import android.bluetooth.BluetoothDevice
import android.content.Context
import android.content.pm.PackageManager
import android.media.midi.MidiDevice
import android.media.midi.MidiDeviceInfo
import android.media.midi.MidiInputPort
import android.media.midi.MidiManager
import android.media.midi.MidiOutputPort
import android.media.midi.MidiReceiver
import android.os.Bundle
import android.os.Handler
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadow.api.Shadow
import java.util.concurrent.CopyOnWriteArrayList

// Robolectric has no MIDI. These put pretend keyboards behind Android's classes for it.

/** A keyboard with one port each way. */
class PretendKeyboard(
    val name: String,
    val id: Int,
) {
    val info = make<MidiDeviceInfo>()
    val listeners = CopyOnWriteArrayList<MidiReceiver>()

    /** All that it has been sent. */
    val received = CopyOnWriteArrayList<Int>()

    /** How many times it is open. */
    var openings = 0

    /** Android hands on its own buffer, in which a message lies after a header. */
    fun play(vararg bytes: Int) =
        listeners.forEach { it.onSend(byteArrayOf(1) + bytes.map(Int::toByte) + 0.toByte(), 1, bytes.size, System.nanoTime()) }

    inline fun <reified T : Any> make(): T = Shadow.newInstanceOf(T::class.java).also { Shadow.extract<KeyboardPart>(it).keyboard = this }
}

open class KeyboardPart {
    lateinit var keyboard: PretendKeyboard
}

@Implements(MidiManager::class)
class MidiManagerShadow {
    private val plugged = mutableListOf<PretendKeyboard>()
    private val callbacks = mutableMapOf<MidiManager.DeviceCallback, Handler>()

    /** The keyboard that any Bluetooth device turns out to be. */
    var wireless: PretendKeyboard? = null

    fun plug(keyboard: PretendKeyboard) {
        plugged += keyboard
        callbacks.forEach { (callback, handler) -> handler.post { callback.onDeviceAdded(keyboard.info) } }
    }

    fun unplug(keyboard: PretendKeyboard) {
        plugged -= keyboard
        callbacks.forEach { (callback, handler) -> handler.post { callback.onDeviceRemoved(keyboard.info) } }
    }

    @Implementation
    fun getDevices() = plugged.map { it.info }.toTypedArray()

    @Implementation
    fun registerDeviceCallback(
        callback: MidiManager.DeviceCallback,
        handler: Handler,
    ) {
        callbacks[callback] = handler
    }

    @Implementation
    fun unregisterDeviceCallback(callback: MidiManager.DeviceCallback) {
        callbacks -= callback
    }

    @Implementation
    fun openDevice(
        info: MidiDeviceInfo,
        listener: MidiManager.OnDeviceOpenedListener,
        handler: Handler,
    ) {
        val keyboard = plugged.find { it.info === info }?.apply { openings++ }
        handler.post { listener.onDeviceOpened(keyboard?.make()) }
    }

    @Implementation
    fun openBluetoothDevice(
        @Suppress("UNUSED_PARAMETER") device: BluetoothDevice,
        listener: MidiManager.OnDeviceOpenedListener,
        handler: Handler,
    ) = openDevice(checkNotNull(wireless).also(::plug).info, listener, handler)

    companion object {
        /** Gives the tablet MIDI. It must be called before the app starts. */
        fun install(): MidiManagerShadow {
            shadowOf(RuntimeEnvironment.getApplication().packageManager).setSystemFeature(PackageManager.FEATURE_MIDI, true)
            val manager = Shadow.newInstanceOf(MidiManager::class.java)
            @Suppress("DEPRECATION")
            shadowOf(RuntimeEnvironment.getApplication()).setSystemService(Context.MIDI_SERVICE, manager)
            return Shadow.extract(manager)
        }
    }
}

@Implements(MidiDeviceInfo::class)
class MidiInfoShadow : KeyboardPart() {
    @Implementation
    fun getId() = keyboard.id

    @Implementation
    fun getProperties() = Bundle().apply { putString(MidiDeviceInfo.PROPERTY_NAME, keyboard.name) }

    @Implementation
    fun getInputPortCount() = 1

    @Implementation
    fun getOutputPortCount() = 1
}

@Implements(MidiDevice::class)
class MidiDeviceShadow : KeyboardPart() {
    @Implementation
    fun openOutputPort(number: Int) = keyboard.make<MidiOutputPort>().takeIf { number == 0 }

    @Implementation
    fun openInputPort(number: Int) = keyboard.make<MidiInputPort>().takeIf { number == 0 }

    @Implementation
    fun close() {
        keyboard.openings--
    }
}

@Implements(MidiOutputPort::class)
class MidiOutputShadow : KeyboardPart() {
    private val own = mutableListOf<MidiReceiver>()

    @Implementation
    fun onConnect(receiver: MidiReceiver) {
        own += receiver
        keyboard.listeners += receiver
    }

    @Implementation
    fun close() {
        keyboard.listeners -= own.toSet()
    }
}

@Implements(MidiInputPort::class)
class MidiInputShadow : KeyboardPart() {
    @Implementation
    fun onSend(
        bytes: ByteArray,
        offset: Int,
        count: Int,
        @Suppress("UNUSED_PARAMETER") timestamp: Long,
    ) {
        keyboard.received += bytes.drop(offset).take(count).map { it.toUByte().toInt() }
    }

    @Implementation
    fun close() = Unit
}
