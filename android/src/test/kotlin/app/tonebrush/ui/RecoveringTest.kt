package app.tonebrush.ui

import android.content.Intent
import android.graphics.Rect
import android.view.View
import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import java.io.File
import java.io.FileNotFoundException

/** Getting work back after a mistake, a kill or a full device. */
class RecoveringTest : Tablet() {
    private fun childrenOf(id: Int): List<View> = (view(id) as ViewGroup).run { List(childCount, ::getChildAt) }

    private fun storageRow(name: String) = childrenOf(R.id.storage_rows).find { text(R.id.space_name, it) == name }

    @Test
    fun `a cleared painting comes back from its thumbnail after a restart`() {
        launch()
        listOf("C4", "E4", "G4").forEachIndexed { place, key -> tap(at(2.0 * place + 0.1, key)) }
        val painting = notes()
        tap(R.id.more)
        doubleTap(centreOf(view(R.id.more_clear)))
        assertEquals(emptyList<Note>(), notes())
        tap(at(0.1, "A4"))
        stage.quit()

        launch()
        listOf(R.id.more, R.id.more_versions).forEach(::tap)
        waitUntil { shows("3 notes, before a big change") }
        assertTargetsAreLarge()
        tap(childrenOf(R.id.version_cards).single())
        waitUntil { message != null }
        assertEquals(painting, notes())
        tap(R.id.play)
        assertEquals(60, speaker.listen(0.3, speaker.nextSound(0)).key)

        tap(R.id.library)
        waitUntil { childrenOf(R.id.library_cards).isNotEmpty() }
        tap(view(R.id.card_versions, childrenOf(R.id.library_cards).first()))
        waitUntil { shows("1 note, before a big change") }
    }

    @Test
    fun `on a phone no message lies over Clear, and a double tap on Back presses nothing in its place`() {
        launch(400, 800)
        tap(R.id.play)
        tap(R.id.more)
        assertFalse(Rect.intersects(boundsOf(view(R.id.message)), boundsOf(view(R.id.panel))))

        tap(bringIntoSight(view(R.id.more_settings)))
        val back = centreOf(view(R.id.panel_close))
        tap(back, thenWait = 100)
        tap(back)
        assertEquals("More", text(R.id.panel_title))
        assertTrue(view(R.id.panel).isShown)
    }

    @Test
    fun `a take that was cut off is offered at the next start, until it is kept`() {
        val (takes, atTheKill) = File(folder, "home/takes") to File(folder, "takes at the kill")
        launch()
        tap(R.id.perform)
        tap(R.id.record)
        val pad = boundsOf(view(R.id.face)).run { Pointer(exactCenterX(), exactCenterY()) }
        down(pad)
        val start = speaker.now
        waitUntil { speaker.now > start + 2 * Speaker.RATE }
        takes.copyRecursively(atTheKill)
        up(pad)
        stage.quit()
        waitUntil { takes.list().orEmpty().isEmpty() && File(folder, "home").deleteRecursively() }
        atTheKill.copyRecursively(takes)

        launch()
        waitUntil { shows("was interrupted") }
        assertTargetsAreLarge()
        tap("Not now")
        assertFalse(shows("was interrupted"))
        stage.quit()

        launch()
        waitUntil { shows("was interrupted") }
        tap("Keep")
        waitUntil { message == "What you recorded is on the canvas." }
        assertEquals(listOf("flute"), notes().map { it.instrument })
        assertFalse(shows("was interrupted"))
    }

    @Test
    fun `Storage deletes a piece for good, but only after asking, and never by a double tap`() {
        listOf("Rain", "Sun").forEach { keep(it, "") }
        launch(400, 800)
        listOf(R.id.library, R.id.library_storage).forEach(::tap)
        waitUntil { storageRow("Rain") != null }
        val ask = { view(R.id.space_ask, checkNotNull(storageRow("Rain"))) }
        doubleTap(centreOf(ask()))
        assertEquals(2, pieces().size)

        tap(ask())
        assertTargetsAreLarge()
        tap("Delete for good")
        waitUntil { storageRow("Rain") == null }
        assertEquals(listOf("Sun"), pieces().map { it.getString("title") })
        assertFalse(File(folder, "home/trash").exists())
    }

    @Test
    fun `when nothing can be written, a piece is still sent and saved elsewhere, and the way to make space is shown`() {
        launch()
        listOf(library, File(folder, "outbox")).forEach { it.writeText("a file where the folder should be") }
        tap(at(0.1, "G4"))
        waitUntil { shows("Make space") }

        tap(R.id.share)
        tap("Picture")
        assertEquals("PNG", save { File(folder, "picture") }.readBytes().decodeToString(1, 4))
        tap("Tonebrush")
        val saved = save { File(folder, checkNotNull(it.getStringExtra(Intent.EXTRA_TITLE))) }
        assertTrue("\"pitch\":67.0" in saved.readText())

        waitUntil { view(R.id.share_send).isShown }
        tap(R.id.share_send)
        waitUntil { shadowOf(stage.activity).peekNextStartedActivity()?.action == Intent.ACTION_CHOOSER }
        val address = checkNotNull(shadowOf(stage.activity).nextStartedActivity.clipData).getItemAt(0).uri
        val pipe = checkNotNull(application.contentResolver.openInputStream(address))
        // Robolectric's pipe is a file, whose reader does not wait for the writer.
        waitUntil { pipe.available().toLong() == saved.length() }
        assertArrayEquals(saved.readBytes(), pipe.use { it.readBytes() })

        tap("MIDI")
        save { File(folder, "notes") }
        assertThrows(FileNotFoundException::class.java) { application.contentResolver.openFileDescriptor(address, "r") }

        listOf(R.id.more, R.id.more_exit).forEach(::tap)
        assertTrue(shows("Exit anyway") && !stage.activity.isFinishing)
        tap("Make space")
        assertEquals("Storage", text(R.id.panel_title))
    }
}
