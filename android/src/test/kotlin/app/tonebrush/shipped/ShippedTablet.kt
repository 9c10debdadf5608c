package app.tonebrush.shipped

import app.tonebrush.stage.Reading
import app.tonebrush.ui.Tablet
import org.junit.After
import org.junit.Assert.assertEquals

/** A tablet that runs the APK's own library. No test may end with that having broken a rule of AAudio's. */
abstract class ShippedTablet : Tablet() {
    private val misuses = Reading.MISUSES.value
    private val heapCalls = Reading.HEAP_CALLS_IN_CALLBACKS.value

    init {
        // The last test's studio closes in the background.
        while (Reading.OPEN_STREAMS.value > 0) Thread.sleep(4)
    }

    @After
    fun checkTheRules() {
        assertEquals("AAudio was misused", misuses, Reading.MISUSES.value)
        assertEquals("the audio callback used the heap", heapCalls, Reading.HEAP_CALLS_IN_CALLBACKS.value)
    }

    /** Does [action], and returns by how much that changed [reading]. */
    protected fun change(
        reading: Reading,
        action: () -> Unit,
    ): Long {
        val before = reading.value
        action()
        return reading.value - before
    }
}
