package app.tonebrush.ui

import android.view.MotionEvent
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.json.JSONArray
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File

/** The Glide brush, and a stylus. */
class GlideTest : Tablet() {
    private fun stylus(
        place: Pointer,
        pressure: Float,
        tool: Int = MotionEvent.TOOL_TYPE_STYLUS,
    ) = Pointer(place.x, place.y, id = 1, width = 2f, tool = tool, pressure = pressure)

    private fun valuesOf(curve: JSONArray) = List(curve.length()) { curve.getJSONArray(it).getDouble(1) }

    @Test
    fun `a glide is heard as it is drawn, and is one note that is drawn along its curve and goes out as MIDI`() {
        launch()
        tap(R.id.draw)
        tap("Violin")
        speaker.awaitSilence()
        val path = listOf(at(1.1, "E4"), at(3.0, "E4"), at(4.0, "B4"), at(6.9, "B4"))
        down(path[0])
        assertEquals(64, speaker.listen(0.4, speaker.nextSound(speaker.now)).key)
        path.zipWithNext(::moveAlong)
        speaker.listen(0.3)
        assertEquals(71, speaker.listen(0.4).key)
        up(path.last())

        assertEquals(listOf(Note(64.0, 1.0, 6.0, "violin")), notes())
        assertEquals(7.0, valuesOf(storedNotes()[0].getJSONArray("bend")).last(), 0.0)
        for (place in listOf(at(2.0, "E4"), at(3.5, "G4"), at(5.5, "B4"))) assertEquals(VIOLIN, colorAt(place))
        assertNotEquals(VIOLIN, colorAt(at(5.5, "E4")))

        tap(R.id.share)
        tap("MIDI")
        val saved = save { File(folder, "glide.mid") }
        assertTrue(saved.readBytes().run { decodeToString(0, 4) == "MThd" && 0xE0.toByte() in this })
        tap(R.id.undo)
        assertEquals(emptyList<Note>(), notes())
    }

    @Test
    fun `a stylus paints loudness, the hand beside it paints nothing, and its other end erases`() {
        launch()
        tap(R.id.draw)
        val hand = at(9.1, "C4")
        val secondPointer = 1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT
        down(hand)
        stage.touch(MotionEvent.ACTION_POINTER_DOWN or secondPointer, hand, stylus(at(1.1, "E4"), 0f))
        for (step in 1..4) stage.touch(MotionEvent.ACTION_MOVE, hand, stylus(at(0.9 + step, "E4"), step / 4f))
        stage.touch(MotionEvent.ACTION_POINTER_UP or secondPointer, hand, stylus(at(4.9, "E4"), 0f))
        up(hand)

        assertEquals(listOf(Note(64.0, 1.0, 4.0)), notes())
        val swell = valuesOf(storedNotes()[0].getJSONArray("swell"))
        // It begins with the pressure at which it began to move: a quarter, which is 0.25 + 0.75 / 4.
        assertEquals(listOf(0.438, 1.0, 1.0), listOf(swell.first(), swell.last(), storedNotes()[0].getDouble("loudness")))

        tap(stylus(at(3.0, "E4"), 0.5f, MotionEvent.TOOL_TYPE_ERASER))
        tap(R.id.notes)
        tap(stylus(at(7.1, "G4"), 0.2f))
        assertEquals(listOf(67.0 to 0.4), storedNotes().map { it.getDouble("pitch") to it.getDouble("loudness") })
    }

    private companion object {
        const val VIOLIN = 0xFFFF7373.toInt()
    }
}
