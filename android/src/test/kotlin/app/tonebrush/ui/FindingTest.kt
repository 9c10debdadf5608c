package app.tonebrush.ui

import android.graphics.Color
import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test

/** The loop, the overview, and searching the library. */
class FindingTest : Tablet() {
    private fun titles() = (view(R.id.library_cards) as ViewGroup).run { List(childCount) { text(R.id.card_title, getChildAt(it)) } }

    @Test
    fun `a loop is drawn on the ruler, comes round on time, and plays what is painted into it`() {
        launch()
        listOf(0.1 to "A3", 4.1 to "C4", 6.1 to "B4").forEach { (beat, name) -> tap(at(beat, name)) }
        drag(ruler(3.8), ruler(6.1))
        assertTrue(view(R.id.loop).isSelected)
        speaker.awaitSilence()
        val pressed = speaker.now
        tap(R.id.play)
        val start = speaker.nextSound(pressed)
        tap(at(5.1, "G4"))

        // A beat is 30,000 frames. The third and the fourth time round:
        assertEquals(listOf(60, 67, 60, 67), (4..7).map { speaker.listen(0.25, start + it * 30_000 + 2_400).key })
        tap(R.id.loop)
        waitUntil { !isPlaying }
    }

    @Test
    fun `a loop that is shrunk to nothing is off`() {
        launch()
        drag(ruler(4.0), ruler(8.0))
        drag(ruler(8.1), ruler(4.1))
        assertFalse(view(R.id.loop).isSelected)
    }

    @Test
    fun `the overview shows notes out of sight and goes there, and Fit shows them all`() {
        keep(
            "Far",
            """{"instrument": "violin", "start": 0, "length": 4, "pitch": 60, "loudness": 1},
            {"instrument": "violin", "start": 180, "length": 20, "pitch": 60, "loudness": 1}""",
            isOpen = true,
        )
        launch()
        val strip = boundsOf(view(R.id.overview))
        // The strip spans the piece and 15 % more.
        val lastNote = Pointer(strip.left + (strip.width() - 9) * 190 / 230f, strip.top + 26f)
        waitUntil { stage.draw().run { (strip.top until strip.bottom).any { Color.red(getPixel(lastNote.x.toInt(), it)) > 150 } } }
        tap(lastNote)
        assertEquals(VIOLIN, colorAt(at(10.5, "C4")))

        tap(R.id.fit)
        val canvas = boundsOf(view(R.id.canvas))
        val middle = stage.draw().run { (canvas.left until canvas.right).filter { getPixel(it, canvas.centerY() - 24) == VIOLIN } }
        assertTrue("$middle", middle.first() < 114 && middle.last() > 1_240)
        tap(R.id.fit)
        assertEquals(VIOLIN, colorAt(at(2.0, "C4")))
    }

    @Test
    fun `the library is searched without regard to case or accents, and sorted`() {
        for ((title, beats) in listOf("zebra waltz" to 9, "Élan" to 1, "Apple Waltz" to 5)) {
            keep(title, """{"instrument": "piano", "start": 0, "length": $beats, "pitch": 60, "loudness": 1}""")
        }
        launch()
        tap(R.id.library)
        waitUntil { titles().isNotEmpty() }
        assertEquals(listOf("Apple Waltz", "Élan", "zebra waltz"), tap("Newest first").let { titles().take(3) })
        assertEquals(listOf("zebra waltz", "Apple Waltz", "Élan"), tap("By name").let { titles().take(3) })

        for ((search, found) in listOf("WALTZ " to listOf("zebra waltz", "Apple Waltz"), "frere" to listOf("Frère Jacques"))) {
            enter(view(R.id.library_search), search)
            assertEquals(found, titles())
        }
        enter(view(R.id.library_search), "polka")
        assertTrue(labelled("No piece has that in its name.").isShown)
    }

    private companion object {
        const val VIOLIN = 0xFFFF7373.toInt()
    }
}
