package app.tonebrush.ui

import android.view.KeyEvent
import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Test

/** The palette of parts, a part's panel and strip, and the switch on the Draw brush. */
class PartsTest : Tablet() {
    private val title get() = if (view(R.id.panel).isShown) text(R.id.panel_title) else null
    private val silence get() = if (view(R.id.silence).isShown) text(R.id.silence) else null

    private fun wordsIn(id: Int) = shown(view(id)).filterIsInstance<TextView>().map { it.text.toString() }

    private fun part(name: String) = bringIntoSight(labelled(name, view(R.id.palette)))

    private fun hold(button: View) {
        down(centreOf(button))
        pass(800)
        up(centreOf(button))
    }

    private fun strip(index: Int) = (view(R.id.mixer_strips) as ViewGroup).getChildAt(index)

    private fun openATrio() {
        val note = { instrument: String, start: Int, pitch: Int ->
            """{"instrument": "$instrument", "start": $start, "length": 1, "pitch": $pitch, "loudness": 1}"""
        }
        keep(
            "Trio",
            listOf(note("violin", 0, 69), note("violin", 1, 67), note("flute", 2, 72), note("drums", 0, 36)).joinToString(),
            isOpen = true,
        )
        launch()
    }

    @Test
    fun `a part gets another sound in three touches, and is offered only sounds of its kind`() {
        openATrio()
        repeat(2) { tap(part("Violin")) }
        tap(labelled("Flute", view(R.id.part_sounds)))
        assertEquals(listOf("drums", "flute", "flute", "flute"), notes().map { it.instrument }.sorted())
        assertEquals(2, wordsIn(R.id.palette).count { it == "Flute" })
        assertFalse("Drums" in wordsIn(R.id.part_sounds))

        tap(part("Drums"))
        assertEquals("Drums" to listOf("Drums"), title to wordsIn(R.id.part_sounds))
        tap(part("Cello"))
        assertTrue(wordsIn(R.id.part_sounds).containsAll(listOf("Drums", "Flute")))
        tap(part("Cello"))
        assertNull(title)
    }

    @Test
    fun `a typed name is kept however the field is left`() {
        openATrio()
        hold(part("Violin"))
        val ways =
            mapOf(
                "<b>Tune</b>" to { tap(part("Flute")) },
                "Bird" to { stage.reshape(1280, 800, isDark = false) },
                "Lark" to { tap(R.id.panel_close) },
            )
        for ((name, leave) in ways) {
            tap(R.id.part_name)
            (view(R.id.part_name) as EditText).selectAll()
            stage.type(name)
            leave()
            pass(400)
            assertTrue(name, name in wordsIn(R.id.palette))
        }
        tap(R.id.mixer)
        assertEquals(listOf("<b>Tune</b>", "Lark", "Drums"), List(3) { text(R.id.strip_name, strip(it)) })
    }

    @Test
    fun `a part is hidden, locked, selected and removed from its panel`() {
        openATrio()
        hold(part("Violin"))
        listOf(R.id.part_hide, R.id.part_lock, R.id.part_remove).forEach(::tap)
        assertEquals("hidden, locked", part("Violin").stateDescription)
        assertEquals("“Violin” is locked. To unlock it, hold its picture on the palette.", message)

        listOf(R.id.part_lock, R.id.part_select).forEach(::tap)
        assertNull(part("Violin").stateDescription)
        assertEquals("Edit 2 notes" to true, text(R.id.edit_note) to view(R.id.select).isSelected)

        tap(part("Violin"))
        tap(R.id.part_remove)
        assertEquals("“Violin” is removed." to 2, message to notes().size)
        assertFalse("Violin" in wordsIn(R.id.palette))
        tap(R.id.message_action)
        assertTrue("Violin" in wordsIn(R.id.palette) && notes().size == 4)
    }

    @Test
    fun `touching a part keeps Select in hand, and ends Erase and Scroll`() {
        launch()
        for ((tool, afterwards) in listOf(R.id.select to R.id.select, R.id.erase to R.id.notes, R.id.scroll to R.id.notes)) {
            tap(tool)
            tap(part("Flute"))
            assertTrue(view(afterwards).isSelected)
            assertNull(title)
        }
    }

    @Test
    fun `a solo or a mute that leaves nothing to hear is named, and one button ends it`() {
        openATrio()
        tap(R.id.mixer)
        tap(view(R.id.strip_solo, strip(1)))
        assertEquals(listOf("solo", "silent", null), listOf(part("Flute").stateDescription, part("Violin").stateDescription, silence))
        tap(view(R.id.strip_mute, strip(1)))
        assertEquals("Nothing can be heard: “Flute” is muted.", silence)
        tap("Unmute")
        assertNull(silence)

        hold(part("Flute"))
        tap(R.id.part_select)
        stage.press(KeyEvent.KEYCODE_DEL)
        pass(50)
        assertEquals("Nothing can be heard: “Flute” is on solo, and has no notes.", silence)
        tap("End solo")
        speaker.awaitSilence()
        val pressed = speaker.now
        tap(R.id.play)
        assertTrue(speaker.listen(0.3, speaker.nextSound(pressed)).levelAt(440.0) > 0.004)

        tap(R.id.mixer)
        repeat(2) { tap(view(R.id.strip_mute, strip(it))) }
        assertEquals("Nothing can be heard: “Violin” and 1 other are muted.", silence)
    }

    @Test
    fun `the switch on Draw makes drawings glide, and moves no other tool`() {
        launch()
        val erase = boundsOf(view(R.id.erase))
        assertFalse(view(R.id.brush_glide).isShown)
        tap(R.id.draw)
        assertEquals("Steps" to erase, text(R.id.brush_glide) to boundsOf(view(R.id.erase)))

        tap(R.id.brush_glide)
        drag(at(1.0, "C4"), at(5.0, "C5"))
        assertEquals("Glide" to 1, text(R.id.brush_glide) to notes().size)
        listOf(R.id.select, R.id.select_all).forEach(::tap)
        assertEquals("Edit drawing", text(R.id.edit_note))

        repeat(2) { stage.press(KeyEvent.KEYCODE_G) }
        drag(at(7.0, "C4"), at(11.0, "C5"))
        assertEquals("Steps", text(R.id.brush_glide))
        assertEquals(listOf(60.0, 62.0, 64.0, 65.0, 67.0), notes().filter { it.start > 6 }.map { it.pitch }.take(5))
        listOf(R.id.select, R.id.select_all).forEach(::tap)
        assertEquals("Edit selection", text(R.id.edit_note))
    }
}
