package app.tonebrush.ui

import android.view.View
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf

/** The panels of a bar and of the tempo, and what holds for typed values and for words in the panels that edit a piece. */
class BarsTest : Tablet() {
    private val title get() = text(R.id.panel_title)

    /** A fold's label goes on with its value. */
    private fun press(vararg labels: String) =
        labels.forEach { label ->
            tap(bringIntoSight(shown(view(R.id.panel)).first { it.isClickable && it is TextView && it.text.startsWith(label) }))
        }

    private fun step(
        stepper: Int,
        button: Int,
    ) = tap(bringIntoSight(view(button, view(stepper))))

    private fun typeTempo(text: String) {
        if (!view(R.id.panel).isShown) tap(R.id.tempo)
        tap(R.id.stepper_value)
        stage.type(text)
    }

    /** One note at the start of each of three bars. */
    private fun paintThreeBars() {
        launch()
        listOf(0.1 to "C4", 4.1 to "E4", 8.1 to "G4").forEach { (beat, name) -> tap(at(beat, name)) }
    }

    private fun valuesAtBar() =
        listOf(R.id.bar_metre, R.id.bar_key, R.id.bar_tempo).map { fold ->
            val heading = shown(view(fold)).first { it.isClickable } as TextView
            heading.text.toString().substringAfter("   ")
        }

    private fun tune() = notes().sortedBy { it.start }.map { it.pitch.toInt() to it.start.toInt() }

    @Test
    fun `the panel follows the ruler and its buttons, but not the music, and inserts and deletes bars`() {
        paintThreeBars()
        doubleTap(ruler(9.0))
        assertEquals("Bar 3", title)
        tap(ruler(3.0))
        tap(R.id.play)
        waitUntil { !isPlaying }
        assertEquals("Bar 1" to false, title to view(R.id.bar_earlier).isEnabled)

        press("Later bar", "Insert or delete bars")
        step(R.id.bar_count, R.id.stepper_up)
        press("Insert 2 bars")
        assertEquals(listOf(60 to 0, 64 to 12, 67 to 16), tune())
        enter(view(R.id.stepper_value, view(R.id.bar_count)), "0")
        assertEquals("The number of bars is “0”, but must be a whole number from 1 to 1000.", text(R.id.refusal, view(R.id.bar_count)))
        stage.type("3")
        press("Delete")
        assertEquals("3 bars are deleted." to listOf(60 to 0, 67 to 4), message to tune())
        tap(R.id.message_action)
        assertEquals(listOf(60 to 0, 64 to 12, 67 to 16), tune())
    }

    @Test
    fun `a section is named, repeated, moved, looped, filled and renamed`() {
        paintThreeBars()
        tap(R.id.bars)
        press("Section", "Verse", "Later bar", "Later bar", "Chorus", "Repeat it")
        assertEquals(listOf(60 to 0, 64 to 4, 67 to 8, 67 to 12), tune())
        press("Move earlier")
        assertEquals("Bar 1" to listOf(67 to 0, 60 to 4, 64 to 8, 67 to 12), title to tune())

        tap(ruler(9.0))
        assertEquals("Bar 2 to bar 3", text(R.id.section_bars))
        press("Loop it")
        assertTrue(view(R.id.loop).isSelected && view(R.id.section_loop).isSelected)
        press("Rename")
        stage.type("<b>Rain</b>")
        tap(ruler(9.0))
        assertTrue(shows("Section   <b>Rain</b>"))
        press("Remove the name")
        assertEquals("Bar 1 to bar 3", text(R.id.section_bars))

        tap(R.id.panel_close)
        doubleTap(at(8.2, "E4"))
        press("Fill with copies", "Fill the section")
        assertEquals(listOf(8, 9, 10, 11), tune().filter { it.first == 64 }.map { it.second })
    }

    @Test
    fun `the metre, the key and the tempo change from a bar on, and each change can be taken back`() {
        launch()
        doubleTap(ruler(5.0))
        press("Beats in a bar", "3/4", "Key", "G", "Tempo")
        enter(view(R.id.stepper_value, view(R.id.bar_tempo)), "72,5")
        tap(at(5.1, "F4"))
        assertEquals(listOf(66 to 5), tune())

        val opening = listOf("4/4", "C major", "96 bpm")
        tap(ruler(7.0))
        assertEquals("Bar 3" to listOf("3/4", "G major", "72.5 bpm"), title to valuesAtBar())
        press("Earlier bar", "Earlier bar")
        assertEquals(opening, valuesAtBar())
        press("Later bar", "Keep the earlier tempo", "Key", "Stay in C major", "Beats in a bar", "Stay in 4/4")
        assertEquals("Bar 2" to opening, title to valuesAtBar())
    }

    @Test
    fun `a tempo has decimals, swing is heard while it slides, and a pickup goes by half counts`() {
        paintThreeBars()
        tap(R.id.tempo)
        enter(view(R.id.stepper_value), "92.5")
        assertEquals("92.5 bpm", text(R.id.tempo))
        step(R.id.tempo_value, R.id.stepper_up)
        assertEquals("93 bpm", text(R.id.tempo))

        val middle = centreOf(view(R.id.tempo_swing))
        val end = Pointer(boundsOf(view(R.id.tempo_swing)).right - 1f, middle.y)
        assertTrue(shows("Swing: straight"))
        down(middle)
        moveAlong(middle, end)
        assertTrue(isPlaying)
        up(end)
        assertTrue(shows("Swing: heavy") && !isPlaying)
        tap(R.id.undo)
        assertTrue(shows("Swing: straight"))

        press("6/8")
        repeat(3) { step(R.id.tempo_pickup, R.id.stepper_up) }
        assertEquals("1.5 beats", text(R.id.stepper_reading, view(R.id.tempo_pickup)))
        assertEquals(0.75, pieces().single().getDouble("pickup"), 0.0)
        tap(R.id.bars)
        assertEquals("Pickup", title)
    }

    @Test
    fun `a typed value is applied however it is left, or the user is told why not`() {
        paintThreeBars()
        shadowOf(application.getSystemService(AccessibilityManager::class.java)).setEnabled(true)
        val tooSlow = "The tempo is 5 beats a minute, but must be from 10 to 1000 beats a minute."
        val waysToLeave =
            listOf(
                { tap(R.id.panel_close) },
                { tap(R.id.play) },
                { tap(at(2.1, "A4")) },
                { press("3/4") },
                { view(R.id.loop).performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null) },
                { stage.controller.pause().resume() },
                { stage.reshape(1280, 800, isDark = !stage.activity.resources.configuration.isNightModeActive) },
            )
        for ((place, leave) in waysToLeave.withIndex()) {
            for ((typed, told) in listOf("6$place" to null, "5" to tooSlow)) {
                typeTempo(typed)
                leave()
                pass(100)
                assertEquals("way $place", "6$place bpm" to told, text(R.id.tempo) to message)
            }
            tap(R.id.message_action)
        }
    }

    @Test
    fun `no word breaks or hides on a small phone with the largest font`() {
        RuntimeEnvironment.setFontScale(2f)
        launch()
        listOf(0.1 to "C4", 1.1 to "E4").forEach { (beat, name) -> tap(at(beat, name)) }
        doubleTap(at(1.2, "E4"))
        stage.reshape(320, 640, isDark = true)
        assertEveryFoldIsWhole()
        view(R.id.note_in_hertz).performClick()
        assertEveryFoldIsWhole()

        for (way in listOf(listOf(R.id.select, R.id.select_all, R.id.edit_note), listOf(R.id.tempo), listOf(R.id.key), listOf(R.id.snap))) {
            way.forEach { view(it).performClick() }
            assertEveryFoldIsWhole()
        }
        assertWordsAreWhole(view(R.id.select_bar))
        view(R.id.bars).performClick()
        press("Section", "Verse")
        assertEveryFoldIsWhole()
    }

    private fun assertEveryFoldIsWhole() {
        val body = view(R.id.panel_body)
        assertWordsAreWhole(body)
        for (fold in shown(body).filter { it.stateDescription == "Closed" }) {
            fold.performClick()
            assertWordsAreWhole(body)
        }
    }

    private fun assertWordsAreWhole(within: View) {
        pass(50)
        for (label in shown(within).filterIsInstance<TextView>().filter { it.text.isNotEmpty() }) {
            val (layout, text) = label.layout to label.text
            val breaks = (1 until layout.lineCount).map { text[layout.getLineStart(it) - 1] }
            assertFalse("“$text” breaks", breaks.any { it.isLetterOrDigit() })
            assertTrue("“$text” is too tall", layout.height <= label.height - label.compoundPaddingTop - label.compoundPaddingBottom)
            assertTrue("“$text” is too wide", (0 until layout.lineCount).all { layout.getLineMax(it) <= label.width })
            assertTrue("$label is too small", !label.isClickable || minOf(label.width, label.height) >= 48)
        }
    }
}
