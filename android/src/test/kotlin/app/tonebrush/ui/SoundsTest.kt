package app.tonebrush.ui

import android.view.View
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test

/** Adding a part from the list of sounds, and numbered notation. */
class SoundsTest : Tablet() {
    private fun palette() = shown(view(R.id.palette)).filterIsInstance<TextView>().map { it.text.toString() }.toList()

    private fun type(text: String) {
        listOf(R.id.more, R.id.more_notation, R.id.notation_text).forEach(::tap)
        stage.type(text)
        tap(R.id.notation_add)
    }

    @Test
    fun `a sound is heard on touch and adds a part, and trying others adds no more until that is painted in`() {
        launch()
        val usual = palette()
        tap(R.id.sounds)
        speaker.awaitSilence()
        val touched = speaker.now
        chooseSound("Model guitar", "Simple tones")
        assertEquals(60, speaker.listen(0.3, speaker.nextSound(touched)).key)
        assertEquals(usual + "Model guitar", palette())

        chooseSound("Drums")
        stage.reshape(1280, 800, isDark = false)
        pass(400)
        chooseSound("Bell 2", "Simple tones")
        assertEquals(usual + "Bell 2", palette())
        tap(at(1.1, "E4"))
        chooseSound("Flute")
        assertEquals(usual.take(6) + "Flute" + usual.drop(6) + "Bell 2", palette())
        assertEquals(listOf("bell-2"), notes().map { it.instrument })
    }

    @Test
    fun `the list starts with thirteen sounds, and the rest of General MIDI is behind More`() {
        launch()
        tap(R.id.sounds)
        val sounds =
            shown(
                view(R.id.panel),
            ).filter { (it.parent as View).id == R.id.family_instruments }.map { (it as TextView).text.toString() }
        assertEquals(13, sounds.size)
        assertTrue(sounds.containsAll(listOf("Recorder", "Glockenspiel", "Ukulele", "Voices")))

        chooseSound("Clarinet", "Reeds")
        assertTargetsAreLarge()
        tap(at(0.1, "A4"))
        speaker.awaitSilence()
        val pressed = speaker.now
        tap(R.id.play)
        val heard = speaker.listen(0.3, speaker.nextSound(pressed) + Speaker.RATE / 10)
        assertEquals(69 to listOf("clarinet"), heard.key to notes().map { it.instrument })
    }

    @Test
    fun `a new piece starts with the instruments that are switched on`() {
        launch()
        listOf(R.id.sounds, R.id.sounds_keep).forEach(::tap)
        chooseSound("Bell 2", "Simple tones")
        assertEquals("Start new pieces with Bell 2", text(R.id.sounds_keep))
        tap(R.id.sounds_keep)
        chooseSound("Flute")

        stage.quit()
        launch()
        tap(R.id.library)
        tap(labelled("New painting", view(R.id.panel)))
        waitUntil { "Bell 2" in palette() }
        assertEquals(listOf("Guitar", "Bass", "Violin", "Cello", "Flute", "Trumpet", "Xylophone", "Drums", "Bell 2"), palette())
    }

    @Test
    fun `typed numbers become notes in their key in one step, and notes become numbers`() {
        launch()
        tap("Flute")
        type("Hop\n1=D 3/4 4=120\n1 q3 q5 1'")
        assertEquals(listOf(62.0 to 0.0, 66.0 to 1.0, 69.0 to 1.5, 74.0 to 2.0), notes().map { it.pitch to it.start })
        assertEquals(listOf("Hop", "D major", "120 bpm"), listOf(R.id.piece_title, R.id.key, R.id.tempo).map { text(it) })

        listOf(R.id.more, R.id.more_notation, R.id.notation_clear, R.id.notation_show).forEach(::tap)
        assertEquals("title=Hop\n1=D 3/4 4=120\ninstrument=flute\n1 q3 q5 1' |\n", text(R.id.notation_text))
        tap(R.id.notation_add)
        assertEquals(3.0, notes()[4].start, 0.0)
        repeat(2) { tap(R.id.undo) }
        assertEquals("C major" to 0, text(R.id.key) to notes().size)
    }

    @Test
    fun `a fault is named and pointed at, and the text is kept`() {
        launch()
        type("🌧 song\n1 2\n3 4x 5")
        assertEquals(
            "At line 3, column 4, a note from 1 to 7, a rest (0), a dash or a bar line was expected, and not “x”.",
            text(R.id.refusal),
        )
        assertEquals("x", (view(R.id.notation_text) as EditText).run { text.substring(selectionStart, selectionEnd) })
        stage.reshape(1200, 800, isDark = true)
        assertEquals("🌧 song\n1 2\n3 4x 5", text(R.id.notation_text))
        assertFalse(view(R.id.undo).isEnabled)
    }

    @Test
    fun `the rows can be named by syllables or numbers`() {
        launch()
        val labels = { stage.draw().run { (400..600).flatMap { y -> (20..70).map { getPixel(it, y) } } } }
        val letters = labels()
        listOf(R.id.more, R.id.more_settings).forEach(::tap)
        tap("do re mi")
        assertNotEquals(letters, labels())
        tap("C D E")
        assertEquals(letters, labels())
    }
}
