package app.tonebrush.ui

import android.graphics.BitmapFactory
import android.view.MotionEvent
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import app.tonebrush.stage.Stage
import org.json.JSONArray
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import kotlin.math.PI
import kotlin.math.cos
import kotlin.math.pow
import kotlin.math.sin

/** The Draw brush, many fingers, the drum lane and a stylus. */
class DrawingTest : Tablet() {
    private fun stylus(
        place: Pointer,
        pressure: Float,
        tool: Int = MotionEvent.TOOL_TYPE_STYLUS,
    ) = Pointer(place.x, place.y, id = 1, width = 2f, tool = tool, pressure = pressure)

    private fun valuesOf(curve: JSONArray) = List(curve.length()) { curve.getJSONArray(it).getDouble(1) }

    private fun drawings() = pieces().sumOf { it.optJSONArray("drawings")?.length() ?: 0 }

    private fun hertzOf(key: Int) = 440 * 2.0.pow((key - 69) / 12.0)

    /** From C4 at its bottom to D5 at its top, and from beat 1 to beat 5. */
    private fun circle(radius: Float = 106f) =
        List(49) { step ->
            at(3.0, "G4").run {
                Pointer(
                    x + radius * cos(step * PI / 24).toFloat(),
                    y + radius * sin(step * PI / 24).toFloat(),
                )
            }
        }

    private fun trace(path: List<Pointer>) {
        down(path.first())
        path.forEach { stage.touch(MotionEvent.ACTION_MOVE, it) }
        up(path.last())
    }

    /** Puts [fingers] down one after another, [apart] milliseconds apart. */
    private fun land(
        fingers: List<Pointer>,
        from: Int = 0,
        apart: Long = 10,
    ) = (from until fingers.size).forEach { index ->
        val action = if (index == 0) MotionEvent.ACTION_DOWN else withIndex(MotionEvent.ACTION_POINTER_DOWN, index)
        stage.touch(action, *fingers.take(index + 1).toTypedArray())
        pass(apart)
    }

    private fun lift(fingers: List<Pointer>) =
        fingers.indices.reversed().forEach { index ->
            val action = if (index == 0) MotionEvent.ACTION_UP else withIndex(MotionEvent.ACTION_POINTER_UP, index)
            stage.touch(action, *fingers.take(index + 1).toTypedArray())
        }

    private fun withIndex(
        action: Int,
        index: Int,
    ) = action or (index shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)

    private fun fingersAt(
        beat: Double,
        names: List<String>,
    ) = names.mapIndexed { id, name -> at(beat, name).let { Pointer(it.x, it.y, id) } }

    @Test
    fun `a circle stays where it was drawn, is two voices, and is in the library and the picture`() {
        launch(tool = null)
        trace(circle())
        stage.quit()
        launch(tool = null)

        val screen = stage.draw()
        for (place in circle()) assertEquals(PIANO, screen.getPixel(place.x.toInt(), place.y.toInt()))
        for (place in circle(97f) + circle(115f)) assertNotEquals(PIANO, screen.getPixel(place.x.toInt(), place.y.toInt()))

        tap(ruler(2.5))
        val played = speaker.now
        tap(R.id.play)
        val sound = speaker.listen(0.4, speaker.nextSound(played))
        val between = maxOf(sound.levelAt(hertzOf(65)), sound.levelAt(hertzOf(69)))
        assertTrue(listOf(60, 74).all { sound.levelAt(hertzOf(it)) > 10 * between })

        tap(R.id.share)
        tap("Picture")
        val picture = BitmapFactory.decodeFile(save { File(folder, "circle.png") }.path)
        val inked = (0 until picture.height step 4).flatMap { y -> (0 until picture.width step 4).map { it to y } }
        val (xs, ys) = inked.filter { (x, y) -> picture.getPixel(x, y) == PIANO }.unzip()
        assertEquals("it is round", 1.0, (xs.max() - xs.min()).toDouble() / (ys.max() - ys.min()), 0.05)
    }

    @Test
    fun `ten fingers paint at once, each with its own sound and its own step`() {
        launch(tool = null)
        val names = listOf("C4", "D4", "E4", "F4", "G4", "A4", "B4", "C5", "D5", "E5")
        val keys = listOf(60, 62, 64, 65, 67, 69, 71, 72, 74, 76)
        tap("Flute")
        speaker.awaitSilence()
        land(fingersAt(1.0, names))
        for (beat in listOf(1.5, 3.0)) stage.touch(MotionEvent.ACTION_MOVE, *fingersAt(beat, names).toTypedArray())
        val sound = speaker.listen(0.8, speaker.now + Speaker.RATE / 4)
        lift(fingersAt(3.0, names))

        val between = listOf(61, 63, 66, 68, 70).maxOf { sound.levelAt(hertzOf(it)) }
        assertTrue(keys.all { sound.levelAt(hertzOf(it)) > 3 * between })
        assertEquals(keys.map { Note(it.toDouble(), 1.0, 2.0, "flute") }, notes().sortedBy { it.pitch })
        pass(Stage.FRAME_MILLISECONDS)
        tap(R.id.undo)
        assertEquals(9, drawings())
        speaker.awaitSilence()
    }

    @Test
    fun `two fingers paint if they only tap or land apart in time, and so does a hand that slides as it lands`() {
        launch(tool = null)
        land(fingersAt(1.1, listOf("C4", "G4")))
        lift(fingersAt(1.1, listOf("C4", "G4")))
        assertEquals(listOf(60.0, 67.0), notes().map { it.pitch }.sorted())

        land(fingersAt(3.0, listOf("C4", "G4")), apart = 400)
        stage.touch(MotionEvent.ACTION_MOVE, *fingersAt(5.0, listOf("C4", "G4")).toTypedArray())
        lift(fingersAt(5.0, listOf("C4", "G4")))
        assertEquals(2, drawings())

        val hand = listOf("C4", "E4", "G4")
        land(fingersAt(7.0, hand.take(2)))
        stage.touch(MotionEvent.ACTION_MOVE, *fingersAt(7.5, hand.take(2)).toTypedArray())
        land(fingersAt(7.5, hand), from = 2)
        stage.touch(MotionEvent.ACTION_MOVE, *fingersAt(10.0, hand).toTypedArray())
        lift(fingersAt(10.0, hand))
        assertEquals(5, drawings())
    }

    @Test
    fun `eight quick taps along a row are eight notes`() {
        launch(tool = null)
        repeat(8) { tap(at(1.25 + it / 2.0, "E4"), thenWait = 150) }
        assertEquals(List(8) { 1.0 + it / 2.0 }, notes().map { it.start })
    }

    @Test
    fun `a touch with a locked part says why it paints nothing`() {
        launch(tool = null)
        listOf("Piano", "Lock").forEach(::tap)
        tap(R.id.panel_close)
        drag(at(1.0, "C4"), at(3.0, "G4"))
        assertEquals("“Piano” is locked. To unlock it, hold its picture on the palette.", message)
        assertEquals(emptyList<Note>(), notes())
    }

    @Test
    fun `choosing a part brings its range into view, and moves nothing if that is in view already`() {
        launch(tool = null)
        for ((beat, part) in listOf("Guitar", "Flute", "Bass").withIndex()) {
            tap(part)
            tap(at(2 * beat + 0.1, "C4"))
        }
        val (guitar, flute, bass) = notes().map { it.pitch }
        assertEquals(listOf(60.0, 60.0), listOf(guitar, flute))
        assertTrue("$bass", bass in 43.0..50.0)
    }

    @Test
    fun `a stroke that only passes the edge scrolls nothing`() {
        launch(tool = null)
        down(at(18.0, "C4"))
        moveAlong(at(18.0, "C4"), at(21.1, "E4"))
        pass(200)
        moveAlong(at(21.1, "E4"), at(18.0, "G4"))
        up(at(18.0, "G4"))
        tap(at(0.1, "C5"))
        assertEquals(Note(72.0, 0.0), notes().last())
    }

    @Test
    fun `a drag in the lane paints hits, and ink that runs into the lane paints none`() {
        launch(tool = null)
        drag(drum(0.1, 2), drum(1.9, 2))
        assertEquals(List(4) { Note(42.0, it / 2.0, 0.5, "drums") }, notes())
        drag(at(4.0, "G4"), drum(4.0, 0))
        assertEquals(setOf("piano"), notes().drop(4).map { it.instrument }.toSet())
    }

    @Test
    fun `a glide is heard as it is drawn, and is one note that goes out as MIDI`() {
        launch(tool = null)
        chooseGlide()
        tap("Violin")
        speaker.awaitSilence()
        val path = listOf(at(1.0, "E4"), at(3.0, "E4"), at(4.0, "B4"), at(7.0, "B4"))
        down(path[0])
        assertEquals(64, speaker.listen(0.4, speaker.nextSound(speaker.now)).key)
        path.zipWithNext(::moveAlong)
        speaker.listen(0.3)
        assertEquals(71, speaker.listen(0.4).key)
        up(path.last())

        assertEquals(listOf(Note(64.0, 1.0, 6.0, "violin")), notes())
        assertEquals(7.0, valuesOf(storedNotes()[0].getJSONArray("bend")).last(), 0.0)
        for (place in listOf(at(2.0, "E4"), at(3.5, "G4"), at(5.5, "B4"))) assertEquals(VIOLIN, colorAt(place))
        assertNotEquals(VIOLIN, colorAt(at(5.5, "E4")))

        tap(R.id.share)
        tap("MIDI")
        val saved = save { File(folder, "glide.mid") }
        assertTrue(saved.readBytes().run { decodeToString(0, 4) == "MThd" && 0xE0.toByte() in this })
        tap(R.id.undo)
        assertEquals(emptyList<Note>(), notes())
    }

    @Test
    fun `a stylus paints loudness, the hand beside it paints nothing, and its other end erases`() {
        launch(tool = null)
        chooseGlide()
        val hand = at(9.1, "C4")
        down(hand)
        stage.touch(withIndex(MotionEvent.ACTION_POINTER_DOWN, 1), hand, stylus(at(1.0, "E4"), 0f))
        for (step in 1..4) stage.touch(MotionEvent.ACTION_MOVE, hand, stylus(at(1.0 + step, "E4"), step / 4f))
        stage.touch(withIndex(MotionEvent.ACTION_POINTER_UP, 1), hand, stylus(at(5.0, "E4"), 0f))
        up(hand)

        assertEquals(listOf(Note(64.0, 1.0, 4.0)), notes())
        val swell = valuesOf(storedNotes()[0].getJSONArray("swell"))
        assertEquals(listOf(0.25, 1.0, 1.0), listOf(swell.first(), swell.last(), storedNotes()[0].getDouble("loudness")))

        tap(stylus(at(3.0, "E4"), 0.5f, MotionEvent.TOOL_TYPE_ERASER))
        assertEquals(2, drawings())
        tap(stylus(at(7.1, "G4"), 0.2f))
        assertEquals(67.0 to 0.4, storedNotes().last().run { getDouble("pitch") to getDouble("loudness") })
        assertFalse(view(R.id.panel).isShown)
    }

    private fun chooseGlide() = tap("Steps")

    private companion object {
        const val PIANO = 0xFF5AB8F0.toInt()
        const val VIOLIN = 0xFFFF7373.toInt()
    }
}
