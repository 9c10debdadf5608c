package app.tonebrush.system

import android.content.Context
import android.content.pm.PackageManager
import android.media.midi.MidiDevice
import android.media.midi.MidiDeviceInfo
import android.media.midi.MidiManager
import android.media.midi.MidiReceiver
import android.os.Handler
import android.os.Looper
import app.tonebrush.service
import java.io.Closeable
import java.io.IOException

/** What the user knows a device by. */
val MidiDeviceInfo.name: String get() =
    properties
        .getString(MidiDeviceInfo.PROPERTY_NAME)
        .orEmpty()
        .trim()
        .ifEmpty { "MIDI $id" }

/**
 * Android's MIDI devices: those on USB, those of other apps, and those on Bluetooth once they are opened. Main thread only.
 * The two calls that list them have successors only from Android 13 on, and go on giving the MIDI 1.0 devices there.
 */
@Suppress("DEPRECATION")
class MidiDevices(
    context: Context,
    private val onChange: () -> Unit,
) {
    /** A device without MIDI has none. */
    val manager = if (context.packageManager.hasSystemFeature(PackageManager.FEATURE_MIDI)) context.service<MidiManager>() else null

    private val mainThread = Handler(Looper.getMainLooper())
    private val callback =
        object : MidiManager.DeviceCallback() {
            override fun onDeviceAdded(device: MidiDeviceInfo) = list()

            override fun onDeviceRemoved(device: MidiDeviceInfo) = list()
        }

    /** Empty unless it is watching. */
    var all = emptyList<MidiDeviceInfo>()
        private set

    var isWatching = false
        set(value) {
            if (field == value) return
            field = value
            if (value) manager?.registerDeviceCallback(callback, mainThread) else manager?.unregisterDeviceCallback(callback)
            list()
        }

    /** Hands all that [info] sends to [receive], on a thread of Android's, until the result is closed. */
    fun listenTo(
        info: MidiDeviceInfo,
        receive: (ByteArray) -> Unit,
    ) = open(info) { device ->
        val receiver =
            object : MidiReceiver() {
                override fun onSend(
                    bytes: ByteArray,
                    offset: Int,
                    count: Int,
                    timestamp: Long,
                ) = receive(bytes.copyOfRange(offset, offset + count))
            }
        (0 until info.outputPortCount).mapNotNull(device::openOutputPort).onEach { it.connect(receiver) }
    }

    /** Gives [use] the open device, unless the result is closed first. That closes what [use] returns, and then the device. */
    fun open(
        info: MidiDeviceInfo,
        use: (MidiDevice) -> List<Closeable>,
    ): Closeable {
        val opening = Opening(use)
        manager?.openDevice(info, opening, mainThread)
        return opening
    }

    private fun list() {
        all =
            manager
                ?.devices
                ?.takeIf { isWatching }
                .orEmpty()
                .toList()
        onChange()
    }
}

/** A device that Android opens in the background, and that may be given up before it has. */
class Opening(
    private val use: (MidiDevice) -> List<Closeable>,
) : MidiManager.OnDeviceOpenedListener,
    Closeable {
    private var opened = emptyList<Closeable>()
    private var isClosed = false

    override fun onDeviceOpened(device: MidiDevice?) {
        if (device == null) return
        opened = (if (isClosed) emptyList() else use(device)) + device
        if (isClosed) close()
    }

    override fun close() {
        isClosed = true
        for (part in opened) {
            try {
                part.close()
            } catch (_: IOException) {
                // It has been unplugged, so there is nothing left to close.
            }
        }
        opened = emptyList()
    }
}
