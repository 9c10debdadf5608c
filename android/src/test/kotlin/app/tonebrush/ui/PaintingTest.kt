package app.tonebrush.ui

import android.view.KeyEvent
import android.view.MotionEvent
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test

class PaintingTest : Tablet() {
    @Before
    fun start() = launch()

    @Test
    fun `a touch sounds its row at once, and a tap leaves the note on the grid`() {
        assertTrue(speaker.listen(0.05).isSilent)
        val touched = speaker.now
        down(at(2.3, "A4"))
        assertEquals(69, speaker.listen(0.2, speaker.nextSound(touched)).key)
        up(at(2.3, "A4"))

        assertEquals(listOf(Note(69.0, 2.0)), notes())
        assertEquals(0xFF5AB8F0.toInt(), colorAt(at(2.2, "A4")))
    }

    @Test
    fun `a held violin outlasts its recording, and ends with the touch`() {
        tap("Violin")
        down(at(1.0, "E5"))
        val late = speaker.listen(0.3, speaker.now + 6 * Speaker.RATE)
        assertEquals(76, late.key)
        assertTrue(late.peak > 0.03)

        up(at(1.0, "E5"))
        speaker.awaitSilence()
    }

    @Test
    fun `a drag along a row paints one long note, however it wobbles`() {
        val (from, to) = at(1.1, "G4") to at(4.8, "G4")
        down(from)
        moveAlong(from, Pointer(to.x, to.y - 17))
        up(to)
        assertEquals(listOf(Note(67.0, 1.0, 4.0)), notes())
    }

    @Test
    fun `a drag across rows paints a run, sounds each note, and is one undo step`() {
        down(at(0.5, "C4"))
        moveAlong(at(0.5, "C4"), at(4.5, "G4"))
        assertEquals(67, speaker.listen(0.3, speaker.now + Speaker.RATE / 2).key)
        up(at(4.5, "G4"))
        assertEquals(listOf(60.0, 62.0, 64.0, 65.0, 67.0), notes().map { it.pitch })
        assertEquals(listOf(0.5, 1.0, 2.0, 3.0, 4.0), notes().map { it.start })

        tap(R.id.undo)
        assertEquals(emptyList<Note>(), notes())
        tap(R.id.redo)
        assertEquals(5, notes().size)
    }

    @Test
    fun `dragging a note moves it and sounds its new pitch`() {
        tap(at(2.1, "C4"))
        down(at(2.2, "C4"))
        moveAlong(at(2.2, "C4"), at(5.3, "F4"))
        assertEquals(65, speaker.listen(0.3, speaker.now + Speaker.RATE / 2).key)
        up(at(5.3, "F4"))
        assertEquals(listOf(Note(65.0, 5.0)), notes())
    }

    @Test
    fun `a note stops at the start of the canvas, and its handle resizes it`() {
        tap(at(2.1, "C4"))
        drag(at(2.5, "C4"), at(-1.0, "C4"))
        drag(at(1.2, "C4"), at(3.2, "C4"))
        assertEquals(listOf(Note(60.0, 0.0, 3.0)), notes())
    }

    @Test
    fun `a note held at the screen's edge scrolls the canvas along`() {
        tap(at(2.1, "C4"))
        down(at(2.2, "C4"))
        moveAlong(at(2.2, "C4"), at(21.5, "C4"))
        pass(3_400)
        up(at(21.5, "C4"))
        // The canvas waits for 0.4 s, and then takes 3 s and 540 dp to come to its full speed.
        assertEquals(21.0 + 540 / 56.0, notes().single().start, 1.0)
    }

    @Test
    fun `a double tap on empty canvas adds one note and opens nothing`() {
        doubleTap(Pointer(at(2.45, "C5").x, at(2.45, "C5").y + 8))
        assertEquals(listOf(Note(72.0, 2.0)), notes())
        assertFalse(view(R.id.panel).isShown)
    }

    @Test
    fun `a second finger pans and leaves no note and no sound`() {
        val (first, second) = at(10.0, "C4") to at(12.0, "C4")
        val shifted = { by: Float -> arrayOf(Pointer(first.x - by, first.y), Pointer(second.x - by, second.y, id = 1)) }
        down(first)
        stage.touch(SECOND_DOWN, *shifted(0f))
        stage.touch(MotionEvent.ACTION_MOVE, *shifted(4 * 56f))
        stage.touch(SECOND_UP, *shifted(4 * 56f))
        up(shifted(4 * 56f)[0])

        speaker.awaitSilence()
        assertFalse(view(R.id.undo).isEnabled)
        tap(at(1.1, "C4"))
        assertEquals(listOf(Note(60.0, 5.0)), notes())
    }

    @Test
    fun `a pinch zooms each axis by its own spread`() {
        val centre = at(4.0, "C4")
        val spread = { x: Float, y: Float -> arrayOf(Pointer(centre.x - x, centre.y - y), Pointer(centre.x + x, centre.y + y, id = 1)) }
        down(spread(50f, 40f)[0])
        stage.touch(SECOND_DOWN, *spread(50f, 40f))
        stage.touch(MotionEvent.ACTION_MOVE, *spread(100f, 120f))
        stage.touch(SECOND_UP, *spread(100f, 120f))
        up(spread(100f, 120f)[0])

        // Four beats and six rows away before, and so two of each now.
        tap(at(8.2, "B4"))
        assertEquals(listOf(Note(64.0, 6.0)), notes())
    }

    @Test
    fun `a cancelled touch and a palm leave no note and no sound`() {
        tap("Flute")
        val place = at(3.0, "C5")
        down(place)
        stage.touch(MotionEvent.ACTION_CANCEL, place)
        val both = arrayOf(Pointer(900f, 600f, width = 300f), Pointer(place.x, place.y, id = 1))
        down(both[0])
        stage.touch(SECOND_DOWN, *both)
        stage.touch(SECOND_UP, *both, flags = MotionEvent.FLAG_CANCELED)
        up(both[0])
        down(place)
        stage.touch(MotionEvent.ACTION_MOVE, Pointer(place.x, place.y, width = 300f))
        up(place)

        speaker.awaitSilence()
        assertFalse(view(R.id.undo).isEnabled)
    }

    @Test
    fun `a finger paints while a palm rests on the canvas`() {
        val palm = Pointer(900f, 600f, width = 300f)
        val finger = at(1.1, "D4").let { Pointer(it.x, it.y, id = 1) }
        down(palm)
        stage.touch(SECOND_DOWN, palm, finger)
        stage.touch(SECOND_UP, palm, finger)
        up(palm)
        assertEquals(listOf(Note(62.0, 1.0)), notes())
    }

    @Test
    fun `the eraser takes what it crosses, in one undo step`() {
        listOf("C4", "D4", "E4", "C5").forEach { tap(at(1.1, it)) }
        tap(R.id.erase)
        drag(at(1.3, "A3"), at(1.3, "G4"))
        assertEquals(listOf(Note(72.0, 1.0)), notes())
        tap(R.id.undo)
        assertEquals(4, notes().size)
    }

    @Test
    fun `with snapping off a note lies where the finger was`() {
        tap(R.id.snap)
        tap("Off")
        tap(R.id.panel_close)
        tap(at(1.25, "C4").let { Pointer(it.x, it.y - 26.5f / 4) })
        assertEquals(1.25, notes().single().start, 1e-3)
        assertEquals(60.5, notes().single().pitch, 1e-3)
    }

    @Test
    fun `one finger and a mouse wheel can scroll too`() {
        tap(R.id.scroll)
        drag(at(6.0, "C4"), at(4.0, "C4"))
        stage.wheel(at(4.0, "C4"), -1f, KeyEvent.META_SHIFT_ON)
        tap(R.id.notes)
        tap(drum(0.1, 0))
        assertEquals(listOf(Note(36.0, 3.0, 0.5, "drums")), notes())
    }

    @Test
    fun `a wheel over a panel leaves the canvas where it is`() {
        tap(R.id.library)
        pass(50)
        stage.wheel(at(4.0, "C4"), -1f, KeyEvent.META_SHIFT_ON)
        tap(R.id.panel_close)
        tap(at(0.1, "C4"))
        assertEquals(0.0, notes().single().start, 0.0)
    }

    private companion object {
        const val SECOND_DOWN = MotionEvent.ACTION_POINTER_DOWN or (1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)
        const val SECOND_UP = MotionEvent.ACTION_POINTER_UP or (1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)
    }
}
