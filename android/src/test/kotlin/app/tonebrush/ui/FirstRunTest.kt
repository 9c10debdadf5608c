package app.tonebrush.ui

import android.animation.ValueAnimator
import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Rect
import app.tonebrush.R
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.io.File

class FirstRunTest : Tablet() {
    /** The number of the step that a screen reader announces, if there is one. */
    private val step get() =
        view(R.id.lesson)
            .takeIf { it.isShown }
            ?.accessibilityPaneTitle
            ?.first(Char::isDigit)
            ?.digitToInt()

    /** The box around all that the hand draws. */
    private fun handBounds(): Rect {
        val hand = view(R.id.hand)
        val picture = Bitmap.createBitmap(hand.width, hand.height, Bitmap.Config.ARGB_8888).also { hand.draw(Canvas(it)) }
        val pixels = IntArray(hand.width * hand.height).also { picture.getPixels(it, 0, hand.width, 0, 0, hand.width, hand.height) }
        val bounds = Rect()
        pixels.forEachIndexed { i, pixel ->
            val (x, y) = i % hand.width to i / hand.width
            if (pixel != 0) bounds.union(x, y, x + 1, y + 1)
        }
        return bounds
    }

    private fun handAsksForAFrame(): Boolean {
        val hand = shadowOf(view(R.id.hand))
        handBounds()
        hand.clearWasInvalidated()
        pass(50)
        return hand.wasInvalidated()
    }

    private fun setAnimationScale(scale: Float) =
        ReflectionHelpers.callStaticMethod<Unit>(
            ValueAnimator::class.java,
            "setDurationScale",
            ClassParameter.from(Float::class.java, scale),
        )

    @After
    fun turnAnimationsOn() {
        setAnimationScale(1f)
    }

    @Test
    fun `the hand draws, points at Play and at an instrument, and takes no touch and no room`() {
        launch(isFirstRun = true)
        pass(1_500)
        val canvas = boundsOf(view(R.id.canvas))
        assertEquals(1, step)
        assertTrue(canvas.contains(handBounds()) && handBounds().width() > 200)
        assertTrue(handAsksForAFrame())

        val touched = speaker.now
        drag(at(3.1, "G4"), at(6.0, "G4"))
        assertEquals(67, speaker.listen(0.2, speaker.nextSound(touched)).key)
        assertEquals(2, step)
        assertTrue(handBounds().contains(boundsOf(view(R.id.play))))

        tap(R.id.play)
        assertEquals(3, step)
        assertTrue(handBounds().contains(boundsOf(labelled("Guitar"))))

        tap("Flute")
        assertEquals(null, step)
        assertTrue(handBounds().isEmpty)
        assertFalse(handAsksForAFrame())
        assertEquals(canvas, boundsOf(view(R.id.canvas)))
    }

    @Test
    fun `steps pass in any order, and without animations the hand rests`() {
        setAnimationScale(0f)
        launch(isFirstRun = true)
        tap("Flute")
        stage.reshape(411, 891, isDark = true)
        pass(100)
        assertEquals(1, step)
        assertFalse(handBounds().isEmpty)
        assertFalse(handAsksForAFrame())

        tap(R.id.more)
        assertTrue(handBounds().isEmpty)
        tap(R.id.panel_close)
        tap(centreOf(view(R.id.canvas)))
        tap(R.id.play)
        assertEquals(null, step)
    }

    @Test
    fun `skipping is remembered, and How to brings the steps back`() {
        launch(isFirstRun = true)
        tap(R.id.skip)
        stage.quit()

        launch(isFirstRun = true)
        assertEquals(null, step)
        tap(R.id.more)
        tap(bringIntoSight(view(R.id.more_how_to)))
        assertEquals("How to", text(R.id.panel_title))
        assertTrue(listOf("Move a note", "tapping it twice", "Library").all(::shows))
        tap(R.id.more_lessons)
        assertEquals(1, step)
    }

    @Test
    fun `someone who began or finished the seven lessons of the first release goes on from there`() {
        for ((done, expected) in listOf(1 to 2, 4 to null, 7 to null)) {
            File(folder, "home").apply { mkdirs() }.resolve("settings.json").writeText("""{"lessons_done": $done}""")
            launch(isFirstRun = true)
            assertEquals(expected, step)
            stage.quit()
        }
    }
}
