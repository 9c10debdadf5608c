package app.tonebrush.ui

import android.content.Intent
import android.net.Uri
import android.os.Build
import android.view.KeyEvent
import android.view.MotionEvent
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.RuntimeEnvironment
import java.io.File

class SimpleModeTest : Tablet() {
    private val isSimple get() = view(R.id.simple_play).isShown && !view(R.id.more).isShown

    private fun enter() {
        tap(R.id.more)
        tap(R.id.more_simple)
        assertTrue(isSimple)
    }

    private fun launchWithASong() {
        keep("Song", """{"instrument": "cello", "start": 0, "length": 1, "pitch": 53, "loudness": 1}""", isOpen = true)
        launch()
    }

    /** Where a tablet's page has a beat of one of its eight rows: right of a margin of 56 dp, and above three drums of 48 dp. */
    private fun onPage(
        beat: Double,
        row: Int,
        finger: Int = 0,
    ): Pointer {
        val page = boundsOf(view(R.id.canvas)).apply { left += 56 }.apply { bottom -= 3 * 48 }
        return Pointer((page.left + page.width() * beat / 8).toFloat(), page.bottom - page.height() * (row + 0.5f) / 8, finger)
    }

    private fun holdLock(milliseconds: Long) {
        val lock = centreOf(view(R.id.simple_lock))
        down(lock)
        pass(milliseconds)
        up(lock)
    }

    private fun pitches() = notes().map { it.pitch.toInt() }.sorted()

    private fun awaitPieces(count: Int) = waitUntil { library.list().orEmpty().count { it.endsWith(".tonebrush") } == count }

    @Test
    fun `a child paints a pentatonic page that loops, and finds it again after a turn and a restart`() {
        launchWithASong()
        tap("Drums")
        tap(R.id.erase)
        enter()
        assertFalse(view(R.id.simple_undo).isEnabled)
        repeat(8) { tap(onPage(it + 0.1, row = it)) }
        assertEquals(listOf(53, 60, 62, 64, 67, 69, 72, 74, 76), pitches())

        tap(R.id.simple_erase)
        for (row in 1..7) tap(onPage(row + 0.2, row))
        tap("Flute")
        tap(onPage(7.1, row = 4))
        stage.reshape(411, 891, isDark = false)
        pass(100)
        assertTrue(isSimple)
        assertEquals(setOf(Note(53.0, 0.0, 1.0, "cello"), Note(60.0, 0.0), Note(69.0, 7.0, 1.0, "flute")), notes().toSet())
        stage.quit()

        launch()
        assertTrue(isSimple)
        val pressed = speaker.now
        tap(R.id.simple_play)
        var heard = speaker.nextSound(pressed)
        for (key in listOf(60, 69, 60)) waitUntil { speaker.listen(0.2, heard).also { heard += Speaker.RATE / 5 }.key == key }
        assertEquals(2, pieces().size)
    }

    @Test
    fun `New page keeps the last page and adds no empty ones, and Undo brings the last page back`() {
        launchWithASong()
        enter()
        tap(onPage(0.1, row = 0))
        repeat(4) { tap(R.id.simple_new_page) }
        tap(onPage(0.1, row = 3))
        assertEquals(3, pieces().size)
        assertEquals(listOf(53, 60, 67), pitches())

        tap(R.id.simple_new_page)
        stage.reshape(1280, 800, isDark = false)
        pass(100)
        repeat(4) { tap(R.id.simple_undo) }
        awaitPieces(3)
        tap(R.id.simple_erase)
        tap(onPage(0.2, row = 3))
        assertEquals(listOf(53, 60), pitches())

        // The page is empty again, so the eraser has been put down.
        tap(onPage(0.1, row = 1))
        assertEquals(listOf(53, 60, 62), pitches())
    }

    @Test
    fun `only holding the lock leaves, and a file from outside waits until then`() {
        launchWithASong()
        enter()
        tap(onPage(0.1, row = 0))
        doubleTap(onPage(0.2, row = 0))
        val painted = notes()
        val back = listOfNotNull(KeyEvent.KEYCODE_BACK.takeIf { Build.VERSION.SDK_INT < 33 })
        (back + listOf(KeyEvent.KEYCODE_ESCAPE, KeyEvent.KEYCODE_4, KeyEvent.KEYCODE_L)).forEach(stage::press)
        listOf(KeyEvent.KEYCODE_A, KeyEvent.KEYCODE_X).forEach { stage.press(it, KeyEvent.META_CTRL_ON) }
        assertTrue(shows("hold the lock"))
        val gift =
            File(
                folder,
                "Gift.tonebrush",
            ).apply { writeText("""{"format": "tonebrush", "version": 1, "title": "Gift", "notes": []}""") }
        stage.controller.newIntent(Intent(Intent.ACTION_VIEW, Uri.fromFile(gift)))
        assertEquals("The file will open when you leave simple mode.", message)
        repeat(2) { holdLock(2_500) }
        assertEquals(painted, notes())

        val thumb = centreOf(view(R.id.simple_lock))
        down(thumb)
        stage.touch(
            MotionEvent.ACTION_POINTER_DOWN or (1 shl MotionEvent.ACTION_POINTER_INDEX_SHIFT),
            thumb,
            onPage(4.1, row = 4, finger = 1),
        )
        pass(4_000)
        stage.touch(MotionEvent.ACTION_CANCEL, thumb, onPage(4.1, row = 4, finger = 1))
        assertTrue(isSimple && !stage.activity.isFinishing)

        holdLock(3_100)
        assertFalse(isSimple)
        waitUntil { text(R.id.piece_title) == "Gift" }
        assertTrue(view(R.id.draw).isSelected && !view(R.id.loop).isSelected)
    }

    @Test
    fun `a screen reader leaves by an action, and an unpainted page gives way to the song`() {
        launchWithASong()
        enter()
        val lock = view(R.id.simple_lock)
        val leave = lock.createAccessibilityNodeInfo().actionList.last { it.label == "Leave simple mode" }
        assertTrue(lock.performAccessibilityAction(leave.id, null))
        waitUntil { text(R.id.piece_title) == "Song" }
        assertFalse(isSimple)
        awaitPieces(1)
        assertEquals(listOf("Song"), pieces().map { it.getString("title") })
    }

    @Test
    fun `with the largest font, every button is large and whole on any screen`() {
        RuntimeEnvironment.setFontScale(2f)
        launch()
        enter()
        for ((width, height) in listOf(320 to 640, 640 to 320, 411 to 420, 800 to 1280)) {
            stage.reshape(width, height, isDark = true)
            pass(100)
            assertTargetsAreLarge()
            val words = shown().filterIsInstance<TextView>()
            assertEquals(11, words.size)
            for (word in words) assertTrue("${word.text} in $width x $height", word.paint.measureText("${word.text}") <= word.width)
        }
    }
}
