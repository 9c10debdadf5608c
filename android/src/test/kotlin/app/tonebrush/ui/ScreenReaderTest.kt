package app.tonebrush.ui

import android.graphics.Rect
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityEvent
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import app.tonebrush.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf

/** The canvas as TalkBack or a switch has it: nodes and their actions, and no touch. */
class ScreenReaderTest : Tablet() {
    private val manager = shadowOf(application.getSystemService(AccessibilityManager::class.java))
    private val provider get() = checkNotNull(view(R.id.canvas).accessibilityNodeProvider)

    /** By their ids. */
    private fun nodes() = (0..20).mapNotNull { id -> provider.createAccessibilityNodeInfo(id)?.let { id to it } }.toMap()

    private fun spoken() = nodes().values.map { it.contentDescription.toString() }

    private fun act(
        words: String,
        action: String,
    ) {
        val (id, node) = nodes().entries.single { it.value.contentDescription.startsWith(words) }
        assertTrue(provider.performAction(id, node.actionList.single { it.label == action }.id, null))
        pass(50)
    }

    @Test
    fun `notes are added, found, heard, moved and deleted`() {
        manager.setEnabled(true)
        launch()
        listOf("Add the note", "Higher", "Higher", "Later", "Add the note").forEach { act("New note", it) }
        assertEquals(
            listOf("New note: Piano, E4, bar 1, beat 3.5", "Piano, C4, bar 1, beat 1, length 1", "Piano, E4, bar 1, beat 2.5, length 1"),
            spoken(),
        )
        assertEquals(3, provider.createAccessibilityNodeInfo(View.NO_ID)?.childCount)

        speaker.awaitSilence()
        val asked = speaker.now
        act("Piano, E4", "Hear and select")
        assertEquals(64, speaker.listen(0.3, speaker.nextSound(asked)).key)

        listOf("Later", "Longer", "Lower").forEach { act("Piano, C4", it) }
        assertTrue(manager.sentAccessibilityEvents.any { it.contentDescription == "Piano, B3, bar 1, beat 1.5, length 1.5" })
        act("Piano, E4", "Delete")
        assertEquals(listOf(Note(59.0, 0.5, 1.5)), notes())
        act("Piano, B3", "Edit note")
        assertEquals("Piano, B3", text(R.id.panel_title))
    }

    @Test
    fun `a finger explores the notes where they are drawn, and scrolling reaches those out of sight`() {
        manager.setEnabled(true)
        manager.setTouchExplorationEnabled(true)
        keep(
            "Two",
            listOf(2, 30).joinToString {
                """{"instrument": "flute", "start": $it, "length": 1, "pitch": 72, "loudness": 1}"""
            },
            isOpen = true,
        )
        launch()
        val place = at(2.5, "C5")
        assertTrue(Rect().also(nodes().getValue(1)::getBoundsInScreen).contains(place.x.toInt(), place.y.toInt()))
        stage.touch(MotionEvent.ACTION_HOVER_ENTER, place)
        assertEquals(
            listOf("Flute, C5, bar 1, beat 3, length 1"),
            manager.sentAccessibilityEvents
                .filter {
                    it.eventType == AccessibilityEvent.TYPE_VIEW_HOVER_ENTER
                }.map { it.contentDescription },
        )

        assertTrue(provider.performAction(View.NO_ID, AccessibilityNodeInfo.ACTION_SCROLL_FORWARD, null))
        assertEquals(listOf("Flute, C5, bar 8, beat 3, length 1"), spoken().drop(1))
    }

    @Test
    fun `TalkBack's two-finger scroll, which arrives as one finger, paints nothing`() {
        manager.setEnabled(true)
        manager.setTouchExplorationEnabled(true)
        keep("One", """{"instrument": "flute", "start": 30, "length": 1, "pitch": 72, "loudness": 1}""", isOpen = true)
        launch()
        val before = Rect().also(nodes().getValue(1)::getBoundsInScreen)
        drag(at(8.0, "C4"), at(6.0, "C4"))
        assertEquals(1, notes().size)
        assertTrue(Rect().also(nodes().getValue(1)::getBoundsInScreen).left < before.left)
    }

    @Test
    fun `notes under the library are not offered`() {
        launch()
        tap(at(1.1, "C4"))
        assertEquals(
            listOf(2, 0, 2),
            listOf(null, R.id.library, R.id.panel_close).map {
                it?.let(::tap)
                provider.createAccessibilityNodeInfo(View.NO_ID)?.childCount
            },
        )
    }
}
