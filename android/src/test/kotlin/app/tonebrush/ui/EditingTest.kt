package app.tonebrush.ui

import android.view.KeyEvent
import android.view.View
import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test

/** Selections, the key, the metre, the snap, the mixer and the keyboard. */
class EditingTest : Tablet() {
    private fun paintATune() {
        launch()
        listOf(0.1 to "C4", 1.1 to "E4", 2.1 to "G4").forEach { (beat, name) -> tap(at(beat, name)) }
    }

    private fun selectTheTune() {
        paintATune()
        tap(R.id.select)
        tap(R.id.select_all)
    }

    private fun press(vararg labels: String) = labels.forEach { tap(bringIntoSight(labelled(it, view(R.id.panel)))) }

    private fun pitches() = notes().map { it.pitch }

    @Test
    fun `a lasso catches notes, which then move together in one step`() {
        paintATune()
        tap(R.id.select)
        val loop = listOf(at(0.6, "F4"), at(2.0, "B4"), at(4.0, "G4"), at(2.0, "C4"), at(0.8, "E4"))
        down(loop.first())
        loop.zipWithNext(::moveAlong)
        assertNotEquals("the lasso is not drawn", colorAt(at(6.25, "A4")), colorAt(at(2.25, "A4")))
        up(loop.last())
        assertEquals("Edit 2 notes", text(R.id.edit_note))

        drag(at(1.3, "E4"), at(5.3, "F4"))
        assertEquals(listOf(Note(60.0, 0.0), Note(65.0, 5.0), Note(69.0, 6.0)), notes())
        tap(R.id.undo)
        tap(R.id.select_delete)
        assertEquals(listOf(Note(60.0, 0.0)), notes())
    }

    @Test
    fun `a phrase is duplicated, copied, and pasted at the playhead`() {
        selectTheTune()
        assertFalse(view(R.id.select_paste).isEnabled)
        listOf(R.id.select_duplicate, R.id.select_copy).forEach(::tap)
        tap(ruler(13.1))
        tap(R.id.select_paste)
        assertEquals(listOf(0.0, 4.0, 13.0), notes().filter { it.pitch == 60.0 }.map { it.start })
        assertEquals(9, notes().size)
    }

    @Test
    fun `a selection is transposed, stretched and given to another part`() {
        selectTheTune()
        drag(at(3.2, "E4"), at(6.2, "E4"))
        tap(R.id.edit_note)
        press("Higher", "Move", "An octave lower", "A semitone higher", "Size and loudness", "Twice as long")
        tap(bringIntoSight(view(R.id.give_to_part)))
        press("Bass")
        assertEquals(listOf(51.0 to 0.0, 54.0 to 4.0, 58.0 to 8.0).map { (key, start) -> Note(key, start, 4.0, "bass") }, notes())
    }

    @Test
    fun `a selection is tidied, flipped and made taller, and fills bars and the loop`() {
        launch()
        tap(R.id.snap)
        tap("¼")
        listOf(0.3 to "C4", 1.8 to "E4", 3.05 to "G4").forEach { (beat, name) -> tap(at(beat, name)) }
        tap("1")
        listOf(R.id.panel_close, R.id.select, R.id.select_all, R.id.edit_note).forEach(::tap)
        press("Tidy the rhythm", "Line up with whole beats")
        assertEquals(listOf(Note(60.0, 0.0), Note(64.0, 2.0), Note(67.0, 3.0)), notes())
        press("Flip left-right", "Upside down", "Size and loudness", "Taller")
        assertEquals(listOf(Note(60.0, 0.0), Note(65.0, 1.0), Note(71.0, 3.0)), notes().sortedBy { it.start })

        fun startsOfC() = notes().filter { it.pitch == 60.0 }.map { it.start }.sorted()
        press("Fill with copies")
        assertFalse(view(R.id.fill_loop).isEnabled || view(R.id.fill_section).isEnabled)
        press("Fill 3 more bars")
        assertEquals(listOf(0.0, 4.0, 8.0, 12.0), startsOfC())
        tap(R.id.message_action)
        drag(ruler(8.0), ruler(12.0))
        listOf(R.id.select_all, R.id.edit_note).forEach(::tap)
        press("Fill with copies", "Fill the loop")
        assertEquals(listOf(0.0, 8.0), startsOfC())
    }

    @Test
    fun `a drawing's panel has it step or glide`() {
        launch(tool = null)
        drag(at(1.0, "C4"), at(5.0, "G4"))
        doubleTap(at(3.0, "E4").run { Pointer(x - 3, y - 4) })
        assertEquals("Drawing", text(R.id.panel_title))
        assertTrue(view(R.id.selection_steps).isSelected)
        assertEquals(listOf(60.0, 62.0, 64.0, 65.0, 67.0), pitches())

        press("Glide")
        assertTrue(view(R.id.selection_glides).isSelected)
        assertEquals(1, notes().size)
    }

    @Test
    fun `the selection's panel does not hide it`() {
        launch()
        listOf(17.1, 19.1).forEach { tap(at(it, "C4")) }
        val ink = colorAt(at(17.2, "C4"))
        listOf(R.id.select, R.id.select_all, R.id.edit_note).forEach(::tap)
        val (image, row) = stage.draw() to at(0.0, "C4").y.toInt()
        assertTrue((0 until boundsOf(view(R.id.panel)).left).any { image.getPixel(it, row) == ink })
    }

    @Test
    fun `a new key changes the rows, and the notes follow only when asked`() {
        paintATune()
        tap(R.id.key)
        assertFalse(view(R.id.key_carry).isEnabled)
        tap("Minor")
        assertEquals("C minor" to listOf(60.0, 64.0, 67.0), text(R.id.key) to pitches())
        tap(R.id.key_carry)
        tap(at(4.1, "A4"))
        assertEquals(listOf(60.0, 63.0, 67.0, 68.0), pitches())
        assertEquals("minor", pieces().single().getJSONObject("scale").getString("mode"))

        tap("B♭")
        tap("Blues")
        assertEquals("B♭ blues", text(R.id.key))
    }

    @Test
    fun `the metre moves the bar lines, and the snap size the notes`() {
        launch()
        val barLine = colorAt(at(4.0, "E4"))
        tap(R.id.tempo)
        tap("3/4")
        assertEquals(listOf(true, false), listOf(3.0, 4.0).map { colorAt(at(it, "E4")) == barLine })

        tap(R.id.snap)
        tap("¼")
        tap(at(1.8, "E4"))
        assertEquals("Snap ¼" to listOf(Note(64.0, 1.75, 0.25)), text(R.id.snap) to notes())
        assertEquals(3, pieces().single().getJSONObject("metre").getInt("count"))
    }

    @Test
    fun `the mixer mutes, solos, levels and pans what is heard`() {
        launch()
        for ((instrument, name) in listOf("Violin" to "A4", "Flute" to "D5")) {
            tap(instrument)
            drag(at(0.1, name), at(3.9, name))
        }
        listOf(R.id.loop, R.id.mixer).forEach(::tap)
        val (violin, flute) = (view(R.id.mixer_strips) as ViewGroup).run { List(childCount, ::getChildAt) }

        fun heardAfter(change: () -> Unit): List<Boolean> {
            change()
            tap(R.id.start)
            speaker.awaitSilence()
            val pressed = speaker.now
            tap(R.id.play)
            val sound = speaker.listen(0.4, speaker.nextSound(pressed) + Speaker.RATE / 4)
            tap(R.id.play)
            return listOf(440.0, 587.3).map { sound.levelAt(it) > 0.004 }
        }

        fun slideToTheStart(slider: View) = drag(centreOf(slider), Pointer(boundsOf(slider).left.toFloat(), centreOf(slider).y))
        assertEquals(listOf(true, false), heardAfter { tap(view(R.id.strip_solo, violin)) })
        assertNotEquals("a silent note is not dimmed", 0xFF57D9A3.toInt(), colorAt(at(2.0, "D5")))
        assertEquals(listOf(false, true), heardAfter { listOf(view(R.id.undo), view(R.id.strip_mute, violin)).forEach(::tap) })
        assertEquals(
            listOf(true, false),
            heardAfter {
                tap(view(R.id.strip_mute, violin))
                slideToTheStart(view(R.id.strip_pan, violin))
                slideToTheStart(view(R.id.strip_level, flute))
            },
        )
        assertEquals(
            -1.0,
            pieces()
                .single()
                .getJSONObject("mix")
                .getJSONObject("violin")
                .getDouble("pan"),
            0.0,
        )
    }

    @Test
    fun `a keyboard alone writes, finds, moves, copies and deletes notes`() {
        launch()
        for (code in listOf(KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_DPAD_UP, KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_P)) stage.press(code)
        stage.press(KeyEvent.KEYCODE_DPAD_UP, KeyEvent.META_SHIFT_ON)
        stage.press(KeyEvent.KEYCODE_DPAD_RIGHT)
        assertEquals(listOf(Note(60.0, 0.0), Note(74.0, 1.5)), notes())

        for (code in listOf(KeyEvent.KEYCODE_A, KeyEvent.KEYCODE_C, KeyEvent.KEYCODE_V)) stage.press(code, KeyEvent.META_CTRL_ON)
        assertEquals(listOf(0.0, 1.5, 4.0, 5.5), notes().map { it.start })
        stage.press(KeyEvent.KEYCODE_FORWARD_DEL)
        assertEquals(2, notes().size)
        stage.press(KeyEvent.KEYCODE_Z, KeyEvent.META_CTRL_ON)
        stage.press(KeyEvent.KEYCODE_SPACE)
        assertTrue(notes().size == 4 && isPlaying)
    }

    @Test
    fun `keys that are typed into a field are no shortcuts`() {
        selectTheTune()
        tap(R.id.piece)
        stage.press(KeyEvent.KEYCODE_FORWARD_DEL)
        stage.press(KeyEvent.KEYCODE_SPACE)
        assertTrue(notes().size == 3 && !isPlaying)
    }
}
