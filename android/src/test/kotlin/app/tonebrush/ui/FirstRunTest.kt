package app.tonebrush.ui

import android.graphics.Rect
import app.tonebrush.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Test

class FirstRunTest : Tablet() {
    @Test
    fun `each of the seven steps passes when it is done, and none covers the canvas`() {
        launch(isFirstRun = true)
        val steps =
            listOf(
                { tap(at(0.1, "C4")) },
                { tap(R.id.play) },
                { tap("Flute") },
                { drag(at(2.1, "G4"), at(5.0, "G4")) },
                { drag(at(3.0, "G4"), at(3.0, "B4")) },
                { doubleTap(at(3.0, "B4")) },
                { tap(R.id.library) },
            )
        steps.forEachIndexed { done, step ->
            assertEquals("${done + 1} of 7", text(R.id.lesson_number))
            assertFalse(Rect.intersects(boundsOf(view(R.id.lesson)), boundsOf(view(R.id.canvas))))
            step()
        }
        assertFalse(view(R.id.lesson).isShown)
    }

    @Test
    fun `skipping is remembered, and More brings the steps back`() {
        launch(isFirstRun = true)
        tap(R.id.skip)
        stage.quit()

        launch(isFirstRun = true)
        assertFalse(view(R.id.lesson).isShown)
        tap(R.id.more)
        tap(R.id.more_lessons)
        assertEquals("1 of 7", text(R.id.lesson_number))
    }
}
