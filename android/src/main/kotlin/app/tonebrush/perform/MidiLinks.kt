package app.tonebrush.perform

import android.content.Context
import android.media.midi.MidiDeviceInfo
import android.media.midi.MidiInputPort
import app.tonebrush.StudioModel
import app.tonebrush.engine.StudioException
import app.tonebrush.system.BluetoothMidi
import app.tonebrush.system.MidiDevices
import app.tonebrush.system.name
import java.io.Closeable
import java.io.IOException
import kotlin.concurrent.thread

/** Keeps open the MIDI devices that players play with, and the one that is sent what they play. Main thread only. */
class MidiLinks(
    context: Context,
    model: StudioModel,
    private val onChange: () -> Unit,
) {
    private val studio = model.studio
    private val devices = MidiDevices(context, onChange)
    private val bluetooth = BluetoothMidi(context, devices.manager, onChange)

    /** By Android's id for the device, which is another each time that it is plugged in. */
    private val inputs = HashMap<Int, Closeable>()
    private var output: Pair<Int, Closeable>? = null

    /** The names that Bluetooth has been searched for unasked, since they were last here. */
    private val sought = mutableSetOf<String>()

    /** The name of the device that is to be sent what is played. If it is empty, none is. */
    var receiver = ""
        private set

    /** The names of the devices that can be played with, and of those that can be sent to. */
    val senders get() = devices.all.filter { it.outputPortCount > 0 }.map(::nameOf) + bluetooth.names
    val receivers get() = devices.all.filter { it.inputPortCount > 0 }.map(::nameOf)
    val isScanning get() = bluetooth.isScanning

    /** Whether the device of that name is here. An empty name stands for any. */
    fun has(name: String) = devices.all.any { it.outputPortCount > 0 && (name.isEmpty() || nameOf(it) == name) }

    fun scan() = bluetooth.scan()

    fun connect(name: String) = bluetooth.connect(name)

    fun sendTo(name: String) {
        receiver = name
        onChange()
    }

    /** Opens the devices that are [wanted] by name, and closes the others. One that goes missing is looked for on Bluetooth, once. */
    fun serve(
        wanted: List<String>,
        mayScan: Boolean,
    ) {
        devices.isWatching = true
        sought.removeAll(::has)
        for (name in wanted.filter { it.isNotEmpty() && !has(it) }) {
            if (mayScan && sought.add(name)) bluetooth.scan()
            bluetooth.connect(name)
        }

        val playing = devices.all.filter { it.outputPortCount > 0 && (nameOf(it) in wanted || "" in wanted) }
        for (id in inputs.keys - playing.map { it.id }.toSet()) inputs.remove(id)?.close()
        for (info in playing.filter { it.id !in inputs }) {
            val name = nameOf(info)
            val link = devices.listenTo(info) { bytes -> unlessClosed { studio.receiveMidi(name, bytes) } }
            inputs[info.id] = Closeable { link.close().also { studio.loseMidi(name) } }
        }

        val target = devices.all.find { it.inputPortCount > 0 && nameOf(it) == receiver }
        if (target?.id == output?.first) return
        output?.second?.close()
        output = target?.run { id to devices.open(this) { listOfNotNull(it.openInputPort(0)?.let(::Sending)) } }
    }

    fun stop() {
        (inputs.values + listOfNotNull(output?.second)).forEach(Closeable::close)
        inputs.clear()
        output = null
        sought.clear()
        bluetooth.stop()
        devices.isWatching = false
    }

    /** Carries what is played to [port] on a thread of its own, so that drawing delays no note. */
    private inner class Sending(
        private val port: MidiInputPort,
    ) : Closeable {
        @Volatile
        private var isOn = true

        private val sender =
            thread(name = "MIDI out") {
                unlessClosed {
                    do {
                        val isLast = !isOn
                        studio.nextMidi().takeIf { it.isNotEmpty() }?.let { port.send(it, 0, it.size) }
                    } while (!isLast)
                }
            }

        init {
            studio.sendMidi(true)
        }

        /** It waits for the ends of the last notes to be sent, which takes a fifth of a second at most. */
        override fun close() {
            studio.sendMidi(false)
            isOn = false
            sender.join()
            port.close()
        }
    }

    private fun nameOf(info: MidiDeviceInfo) = bluetooth.nameOf(info) ?: info.name

    private inline fun unlessClosed(action: () -> Unit) {
        try {
            action()
        } catch (_: StudioException) {
            // A last message may come after the studio has closed.
        } catch (_: IOException) {
            // The device has been unplugged, and Android is about to say so.
        }
    }
}
