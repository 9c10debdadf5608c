package app.tonebrush.ui

import android.view.KeyEvent
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test

class NotePanelTest : Tablet() {
    private fun field(row: Int) = view(R.id.stepper_value, view(row))

    private fun values(id: Int) = listOf(R.id.note_pitch, R.id.note_start, R.id.note_length).map { text(id, view(it)) }

    private fun press(label: String) = tap(bringIntoSight(labelled(label, view(R.id.panel))))

    @Before
    fun openANote() {
        launch()
        tap("Guitar")
        tap(at(2.1, "B3"))
        doubleTap(at(2.2, "B3"))
    }

    @Test
    fun `a double tap on a note shows it in words`() {
        assertEquals("Guitar, B3", text(R.id.panel_title))
        assertEquals(listOf("B3", "Bar 1, beat 3", "1 beat"), values(R.id.stepper_reading))
        assertFalse(shows("Hz"))
        tap(R.id.note_in_hertz)
        assertEquals(listOf("246.94 Hz", "1.25 s", "0.63 s"), values(R.id.stepper_value))

        tap(drum(5.1, 1))
        doubleTap(drum(5.1, 1).run { Pointer(x, y - 4) })
        assertEquals("Drums, Snare", text(R.id.panel_title))
    }

    @Test
    fun `typed values are stored, and the new pitch is heard`() {
        tap(R.id.note_in_hertz)
        enter(field(R.id.note_start), "2,5")
        enter(field(R.id.note_length), "1.25 s")
        speaker.awaitSilence()
        val typed = speaker.now
        enter(field(R.id.note_pitch), "f#4")

        assertEquals(66, speaker.listen(0.3, speaker.nextSound(typed)).key)
        assertEquals(listOf(Note(66.0, 4.0, 2.0, "guitar")), notes())
        assertEquals("369.99 Hz", text(R.id.stepper_value, view(R.id.note_pitch)))
    }

    @Test
    fun `a value out of range is refused with the range`() {
        tap(R.id.note_in_hertz)
        enter(field(R.id.note_pitch), "20000")
        assertEquals("The pitch is 20000 Hz, but must be from 8.17 to 12544 Hz.", text(R.id.refusal))
        enter(field(R.id.note_length), "0")
        assertEquals("The length is 0 s, but must be from 0.01 to 600 s.", text(R.id.refusal))
        assertEquals(listOf(Note(59.0, 2.0, 1.0, "guitar")), notes())
    }

    @Test
    fun `a refused value moves no field, and can be typed over`() {
        tap(R.id.note_in_hertz)
        val lengthBefore = boundsOf(field(R.id.note_length))
        enter(field(R.id.note_pitch), "banana")
        assertEquals(lengthBefore, boundsOf(field(R.id.note_length)))
        stage.type("A4")
        stage.press(KeyEvent.KEYCODE_ENTER)
        assertEquals(69.0, notes().single().pitch, 0.0)
    }

    @Test
    fun `text left in a field goes to its own note when another is touched`() {
        listOf(R.id.note_duplicate, R.id.note_in_hertz).forEach(::tap)
        tap(field(R.id.note_pitch))
        stage.type("440")
        tap(at(2.2, "B3"))
        assertEquals(listOf(59.0, 69.0), notes().map { it.pitch })
    }

    @Test
    fun `steps, string, loudness and fit are picked by touch`() {
        tap(view(R.id.stepper_up, view(R.id.note_pitch)))
        tap(view(R.id.stepper_down, view(R.id.note_length)))
        assertEquals(listOf("C4", "Bar 1, beat 3", "0.5 beats"), values(R.id.stepper_reading))
        press("How it is played")
        assertFalse(labelled("E4").isEnabled)
        listOf("G3", "Fit the sound to the note").forEach(::press)
        val slider = boundsOf(bringIntoSight(view(R.id.note_loudness)))
        drag(centreOf(view(R.id.note_loudness)), Pointer(slider.right.toFloat(), slider.exactCenterY()))

        val note = storedNotes().single()
        assertEquals(listOf(60.0, 0.5, 55.0, 1.0), listOf("pitch", "length", "string", "loudness").map(note::getDouble))
        assertTrue(note.getBoolean("fit"))
        tap(R.id.undo)
        assertEquals(0.75, storedNotes().single().getDouble("loudness"), 0.0)
    }

    @Test
    fun `the note is given to another part of its kind`() {
        tap(bringIntoSight(view(R.id.give_to_part)))
        assertFalse(shown(view(R.id.panel)).any { it is TextView && it.text == "Drums" })
        press("Cello")
        assertEquals("Cello, B3", text(R.id.panel_title))
        assertEquals(listOf(Note(59.0, 2.0, 1.0, "cello")), notes())
    }

    @Test
    fun `a button opens the panel too, and deleting the note closes it`() {
        stage.press(KeyEvent.KEYCODE_ESCAPE)
        pass(50)
        assertFalse(view(R.id.panel).isShown)
        tap(R.id.edit_note)
        tap(R.id.note_delete)
        assertFalse(view(R.id.panel).isShown)
        assertEquals(emptyList<Note>(), notes())
    }
}
