package app.tonebrush.bench

import android.graphics.Bitmap
import android.graphics.Canvas
import app.tonebrush.R
import app.tonebrush.canvas.CanvasView
import app.tonebrush.stage.Stage
import app.tonebrush.ui.Tablet
import org.junit.Test
import java.io.File
import java.lang.management.ManagementFactory

/** Not a test: times the canvas's frames for the pieces that the studio's benchmark has written into the folder `TONEBRUSH_PIECES`. */
class FrameBench : Tablet() {
    private val pieces = File(checkNotNull(System.getenv("TONEBRUSH_PIECES")))
    private val canvasView get() = view(R.id.canvas) as CanvasView

    /** The first round only warms the JVM up. */
    private var isWarm = false

    @Test
    fun measure() {
        launch()
        repeat(2) {
            compareFrames()
            timeFirstFrames()
            isWarm = true
        }
    }

    private fun compareFrames() {
        listOf(R.id.library, R.id.library_new).forEach(::tap)
        val empty = frames("an empty piece", move = ::scroll)
        open("500.tonebrush")
        val small = frames("500 notes") { jump(it, beats = 62) }
        open("50000.tonebrush")
        report("A frame of the large piece costs %.2f times as much", frames("50,000 notes") { jump(it, beats = 6_250) } / small)

        open("drawings.tonebrush")
        val compare = { milliseconds: Double -> report("That frame costs %.2f times an empty one", milliseconds / empty) }
        compare(frames("2,000 drawings, scrolling", move = ::scroll))
        compare(frames("2,000 drawings, each frame somewhere else") { jump(it, beats = 4_000) })
        canvasView.fit()
        compare(frames("2,000 drawings, all in sight") {})
        compare(
            frames("2,000 drawings, all in sight and zooming", count = 20) {
                if (it % 2 ==
                    0
                ) {
                    canvasView.zoomIn()
                } else {
                    canvasView.zoomOut()
                }
            },
        )
    }

    /** By 14 dp a frame, which is a brisk pan. */
    private fun scroll(frame: Int) = canvasView.lookAt(15.0 + frame / 4.0)

    private fun jump(
        frame: Int,
        beats: Int,
    ) = canvasView.lookAt(15.0 + frame * 7_919 % (beats - 30))

    private fun timeFirstFrames() {
        listOf(R.id.more, R.id.more_open).forEach(::tap)
        val opening =
            millisecondsOf {
                stage.answerPicker { File(pieces, "bends.mid") }
                waitUntil { text(R.id.piece_title) == "bends" }
                stage.draw()
            }
        report("24,000 bends: the first frame comes %.0f ms after the file is chosen", opening)
        frames("24,000 bends, scrolling", count = 20, move = ::scroll)

        waitUntil { text(R.id.piece_status) == "Saved" }
        report("24,000 bends: the first frame comes %.0f ms after the app is started", millisecondsToRestart())
        listOf(R.id.library, R.id.library_new).forEach(::tap)
        report("an empty piece: the first frame comes %.0f ms after the app is started", millisecondsToRestart())
    }

    private fun millisecondsToRestart(): Double {
        stage.quit()
        return millisecondsOf {
            stage = Stage(1280, 800, isDark = true)
            stage.advance(Stage.FRAME_MILLISECONDS)
            stage.draw()
        }
    }

    private fun open(name: String) {
        listOf(R.id.more, R.id.more_open).forEach(::tap)
        stage.answerPicker { File(pieces, name) }
        waitUntil { text(R.id.piece_title) == name.substringBefore('.') && text(R.id.piece_status) == "Saved" }
    }

    /** Returns the median time of a frame. [move] is called before each with its number. */
    private fun frames(
        name: String,
        count: Int = 500,
        move: (Int) -> Unit,
    ): Double {
        val view = canvasView
        val canvas = Canvas(Bitmap.createBitmap(view.width, view.height, Bitmap.Config.ARGB_8888))
        val threads = ManagementFactory.getThreadMXBean() as com.sun.management.ThreadMXBean
        val thread = Thread.currentThread().id
        val bytes = LongArray(count)
        val milliseconds =
            DoubleArray(count) { frame ->
                move(frame)
                val before = threads.getThreadAllocatedBytes(thread)
                millisecondsOf { view.draw(canvas) }.also { bytes[frame] = threads.getThreadAllocatedBytes(thread) - before }
            }
        return milliseconds.sorted()[count / 2].also {
            report(
                "$name: draw a frame %.2f ms, allocating ${bytes.sorted()[count / 2]} bytes",
                it,
            )
        }
    }

    private fun report(
        line: String,
        value: Double,
    ) {
        if (isWarm) println(line.format(value))
    }

    private inline fun millisecondsOf(work: () -> Unit): Double {
        val start = System.nanoTime()
        work()
        return (System.nanoTime() - start) / 1e6
    }
}
