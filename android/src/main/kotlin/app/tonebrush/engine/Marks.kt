package app.tonebrush.engine

import app.tonebrush.canvas.Viewport
import java.nio.ByteBuffer
import java.nio.ByteOrder

/** The row of the drum lane's lowest drum, far below every pitch. It is part of the layout of a frame. */
const val LOWEST_DRUM_ROW = -1_000.0

fun isDrumRow(row: Double) = row < LOWEST_DRUM_ROW / 2

/** The notes or the drawings of one frame, in a direct buffer that Rust fills and every frame reuses. */
class Marks {
    private var buffer = allocate(FIRST_CAPACITY)

    var count = 0
        private set

    enum class Layer { DRAWINGS, NOTES }

    /** Fetches what [viewport] shows, and [margin] pixels to either side. Its beats count from that left edge. */
    fun fetch(
        studio: Studio,
        layer: Layer,
        viewport: Viewport,
        margin: Float,
    ) = fill {
        val area = viewport.area
        val from = viewport.beatAt(area.left - margin)
        val to = viewport.beatAt(area.right + margin)
        val low = viewport.rowAt(area.bottom + margin)
        val high = viewport.rowAt(area.top - margin)
        val across = (area.width() + 2.0 * margin) / viewport.density
        val up = (area.height() + 2.0 * margin) / viewport.density
        when (layer) {
            Layer.DRAWINGS -> studio.drawings(it, from, to, low, high, across, up)
            Layer.NOTES -> studio.frame(it, from, to, low, high, across, up)
        }
    }

    /** The corners of the lasso, which have a start and a row. */
    fun fetchLasso(
        studio: Studio,
        fromBeat: Double,
    ) = fill { studio.lasso(it, fromBeat) }

    /** What the stage has played of late. Its starts and lengths are in seconds, and now is 0. */
    fun fetchTrail(
        studio: Studio,
        player: Int,
    ) = fill { studio.trail(player, it) }

    /** In beats from the left edge of the fetch. */
    fun start(mark: Int) = field(mark, 0)

    fun length(mark: Int) = field(mark, 1)

    fun row(mark: Int) = field(mark, 2)

    fun loudness(mark: Int) = field(mark, 3)

    fun instrument(mark: Int) = field(mark, 4).toInt()

    fun name(mark: Int) = field(mark, 5).toInt()

    /** How many of the marks after [mark] are no notes, but the corners of its curves. */
    fun corners(mark: Int): Int {
        var next = mark + 1
        while (next < count && name(next) < 0) next++
        return next - mark - 1
    }

    fun isSelected(mark: Int) = field(mark, 6) != 0f

    fun isSounding(mark: Int) = field(mark, 7) != 0f

    fun isMuted(mark: Int) = field(mark, 8) != 0f

    fun ink(mark: Int) = field(mark, 9).toInt()

    fun isDrawing(mark: Int) = field(mark, 10) != 0f

    /** Whether it is a place where the ink of a drawing is being heard. */
    fun isCrossing(mark: Int) = field(mark, 11) != 0f

    /** Whether it is a drum in the lane. Its name is then its General MIDI key. */
    fun isHit(mark: Int) = isDrumRow(row(mark).toDouble())

    fun isNote(mark: Int) = !isDrawing(mark) && !isCrossing(mark) && !isHit(mark)

    /** Calls [visit] for each mark that is no corner, with the number of its corners. */
    inline fun forEachShape(visit: (mark: Int, corners: Int) -> Unit) {
        var mark = 0
        while (mark < count) {
            val corners = corners(mark)
            visit(mark, corners)
            mark += 1 + corners
        }
    }

    private inline fun fill(write: (ByteBuffer) -> Int) {
        count = write(buffer)
        while (count * BYTES_PER_MARK > buffer.capacity()) {
            buffer = allocate(2 * count)
            count = write(buffer)
        }
    }

    private fun field(
        mark: Int,
        place: Int,
    ) = buffer.getFloat(mark * BYTES_PER_MARK + place * Float.SIZE_BYTES)

    private companion object {
        const val BYTES_PER_MARK = 12 * Float.SIZE_BYTES
        const val FIRST_CAPACITY = 256

        fun allocate(marks: Int): ByteBuffer = ByteBuffer.allocateDirect(marks * BYTES_PER_MARK).order(ByteOrder.nativeOrder())
    }
}
