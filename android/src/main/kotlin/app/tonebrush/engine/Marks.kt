package app.tonebrush.engine

import java.nio.ByteBuffer
import java.nio.ByteOrder

/** The notes of one frame, in a direct buffer that Rust fills and every frame reuses. */
class Marks {
    private var buffer = allocate(FIRST_CAPACITY)

    var count = 0
        private set

    fun fetch(
        studio: Studio,
        fromBeat: Double,
        toBeat: Double,
        lowRow: Double,
        highRow: Double,
    ) = fill { studio.frame(it, fromBeat, toBeat, lowRow, highRow) }

    /** The corners of the lasso, which have a start and a row. */
    fun fetchLasso(
        studio: Studio,
        fromBeat: Double,
    ) = fill { studio.lasso(it, fromBeat) }

    /** What the stage has played of late. Its starts and lengths are in seconds, and now is 0. */
    fun fetchTrail(studio: Studio) = fill(studio::trail)

    /** In beats from the `fromBeat` of the fetch. */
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
        const val BYTES_PER_MARK = 9 * Float.SIZE_BYTES
        const val FIRST_CAPACITY = 256

        fun allocate(marks: Int): ByteBuffer = ByteBuffer.allocateDirect(marks * BYTES_PER_MARK).order(ByteOrder.nativeOrder())
    }
}
