package app.tonebrush.bench

import android.graphics.Bitmap
import android.graphics.Canvas
import app.tonebrush.R
import app.tonebrush.canvas.CanvasView
import app.tonebrush.ui.Tablet
import org.junit.Test
import java.io.File
import java.lang.management.ManagementFactory

/** Not a test: times the canvas's frames as it scrolls through each piece in the folder that `TONEBRUSH_PIECES` names. */
class FrameBench : Tablet() {
    @Test
    fun measure() {
        val pieces = File(checkNotNull(System.getenv("TONEBRUSH_PIECES"))).listFiles().orEmpty().sortedBy(File::length)
        launch()
        // The first round only warms the JVM up.
        val medians = (pieces + pieces).mapIndexed { round, piece -> frames(piece, isShown = round >= pieces.size) }
        println("A frame of the large piece costs %.2f times as much".format(medians.last() / medians[pieces.size]))
    }

    private fun frames(
        piece: File,
        isShown: Boolean,
    ): Double {
        listOf(R.id.more, R.id.more_open).forEach(::tap)
        stage.answerPicker { piece }
        waitUntil { text(R.id.piece_title) == piece.nameWithoutExtension && text(R.id.piece_status) == "Saved" }

        val view = view(R.id.canvas) as CanvasView
        val canvas = Canvas(Bitmap.createBitmap(view.width, view.height, Bitmap.Config.ARGB_8888))
        val beats = piece.nameWithoutExtension.toInt() / NOTES_PER_BEAT
        val threads = ManagementFactory.getThreadMXBean() as com.sun.management.ThreadMXBean
        val thread = Thread.currentThread().id
        val bytes = LongArray(FRAMES)
        val milliseconds =
            DoubleArray(FRAMES) { frame ->
                view.lookAt(15.0 + frame * 7_919 % (beats - 30))
                val before = threads.getThreadAllocatedBytes(thread)
                val start = System.nanoTime()
                view.draw(canvas)
                ((System.nanoTime() - start) / 1e6).also { bytes[frame] = threads.getThreadAllocatedBytes(thread) - before }
            }
        val median = milliseconds.sorted()[FRAMES / 2]
        if (isShown) {
            println(
                "${piece.nameWithoutExtension} notes: draw a frame %.2f ms, allocating ${bytes.sorted()[FRAMES / 2]} bytes".format(median),
            )
        }
        return median
    }

    private companion object {
        const val FRAMES = 500
        const val NOTES_PER_BEAT = 8
    }
}
