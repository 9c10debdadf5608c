package app.tonebrush.ui

import android.view.View
import android.widget.SeekBar
import android.widget.Switch
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import java.net.DatagramPacket
import java.net.DatagramSocket
import java.net.InetAddress
import java.nio.ByteBuffer

/** Routes, presets and OSC, with the touch pad playing a melody. Every packet stays on loopback. */
class AdjustTest : Tablet() {
    private val panel get() = view(R.id.adjust_panel)

    private fun enter() {
        launch()
        tap(R.id.perform)
        tap("Set up")
        press(view(R.id.advanced))
    }

    private fun press(view: View) = tap(bringIntoSight(view))

    /** The key that the lowest row plays. */
    private fun lowestKey(): Int {
        val row = step(0)
        speaker.awaitSilence()
        // A message would lie in the way.
        while (message != null) pass(1_000)
        down(row)
        return keyHeard().also { up(row) }
    }

    private fun slide(
        knob: Int,
        share: Float,
    ) {
        val slider = bringIntoSight(view(R.id.knob_slider, view(knob))) as SeekBar
        val track = boundsOf(slider).apply { inset(slider.paddingLeft, 0) }
        drag(centreOf(slider), Pointer(track.left + share * track.width(), track.exactCenterY()))
    }

    /** The lowest row then plays the highest note. */
    private fun turnTheScaleOver() {
        press(labelled("Note", panel).parent.parent as View)
        slide(R.id.route_first, 1f)
        slide(R.id.route_last, 0f)
    }

    private fun open(file: File) {
        press(view(R.id.preset_open))
        stage.answerPicker { file }
    }

    @Test
    fun `a route takes another range and another feature, and is saved as a preset that outlasts the app`() {
        enter()
        assertEquals(60, lowestKey())
        turnTheScaleOver()
        assertEquals(64, lowestKey())
        // The finger is half way across.
        press(labelled("First", view(R.id.route_features)))
        assertEquals(62, lowestKey())
        press(labelled("Late", view(R.id.route_curves)))
        assertEquals(64, lowestKey())
        assertTargetsAreLarge()

        enter(bringIntoSight(view(R.id.preset_name)), "../Sideways")
        waitUntil { message == "“../Sideways” is saved." }
        val stored =
            JSONObject(
                File(folder, "home/presets")
                    .listFiles()
                    .orEmpty()
                    .single()
                    .readText(),
            )
        val route = stored.getJSONArray("routes").getJSONObject(0)
        assertEquals("../Sideways x [1,0] late", "${stored["name"]} ${route["from"]} ${route["range"]} ${route["curve"]}")

        press(view(R.id.preset_reset))
        assertEquals(60, lowestKey())
        stage.quit()
        enter()
        waitUntil { shows("../Sideways (Notes)") }
        press(view(R.id.preset_delete))
        waitUntil { !shows("../Sideways (Notes)") }
        tap("Undo")
        waitUntil { shows("../Sideways (Notes)") }
        press(view(R.id.preset_load))
        waitUntil { text(R.id.preset_name) == "../Sideways" }
        assertEquals(64, lowestKey())
    }

    @Test
    fun `a shared preset opens again, and a bad one is refused with its route`() {
        enter()
        turnTheScaleOver()
        val shared = File(folder, "Over.json")
        press(view(R.id.preset_share))
        waitUntil { stage.answerPicker { shared } }
        press(view(R.id.preset_reset))

        open(File(folder, "bad.json").apply { writeText(shared.readText().replace("effort", "mood")) })
        waitUntil { message?.contains("route 1") == true }
        assertTrue(message, message.orEmpty().run { "bad.json" in this && "mood" in this })
        assertFalse(view(R.id.preset_reset).isEnabled)

        open(shared)
        waitUntil { shows("Over (Notes)") }
        assertEquals(64, lowestKey())
    }

    @Test
    fun `another program joins only when OSC is switched on, and is sent the features`() {
        val loopback = InetAddress.getLoopbackAddress()
        val port = DatagramSocket(0, loopback).use { it.localPort }
        val effort =
            ByteBuffer
                .allocate(28)
                .put("/tonebrush/effort\u0000\u0000\u0000,f\u0000\u0000".toByteArray())
                .putFloat(1f)
                .array()
        enter()
        tap(R.id.perform_options)
        assertFalse(listOf(R.id.osc_listen, R.id.osc_send).any { (view(it) as Switch).isChecked })
        enter(bringIntoSight(view(R.id.osc_address)), "nowhere")
        press(view(R.id.osc_send))
        assertTrue(message, message.orEmpty().contains("nowhere") && !(view(R.id.osc_send) as Switch).isChecked)

        DatagramSocket(0, loopback).use { other ->
            other.soTimeout = 60_000
            enter(bringIntoSight(view(R.id.osc_port)), "$port")
            press(view(R.id.osc_listen))
            enter(bringIntoSight(view(R.id.osc_address)), "127.0.0.1:${other.localPort}")
            press(view(R.id.osc_send))
            listOf("junk".toByteArray(), effort).forEach { other.send(DatagramPacket(it, it.size, loopback, port)) }
            // The second player has the cello, and without a profile ten steps.
            assertEquals(64, keyHeard())
            waitUntil { shows("Dropped messages: 1") }

            // The file picker covers the app, which Android then stops.
            view(R.id.open_signal).performClick()
            stage.controller.pause().stop()
            stage.controller.restart().resume()
            pass(200)
            assertTrue(listOf(R.id.osc_listen, R.id.osc_send).all { (view(it) as Switch).isChecked })

            val packets = generateSequence { DatagramPacket(ByteArray(4096), 4096).also(other::receive) }
            assertTrue(packets.take(500).any { "/tonebrush/2/effort" in String(it.data, 0, it.length) })
        }
        tap(R.id.to_canvas)
        assertEquals("the port is free again", port, DatagramSocket(port, loopback).use { it.localPort })
    }
}
