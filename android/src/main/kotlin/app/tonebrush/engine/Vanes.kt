package app.tonebrush.engine

import java.nio.ByteBuffer
import java.nio.ByteOrder

/** How each seat's wind stands, in a direct buffer that Rust fills and every frame reuses. */
class Vanes {
    private val buffer = ByteBuffer.allocateDirect(SEATS * FLOATS * Float.SIZE_BYTES).order(ByteOrder.nativeOrder())

    fun fetch(studio: Studio) = studio.vanes(buffer)

    /** Whether someone has the seat, and is within the area. */
    fun isHere(seat: Int) = float(seat, 0) > 0

    /** Degrees to the right of the front. */
    fun direction(seat: Int) = float(seat, 1)

    /** From 0 to 1. */
    fun level(seat: Int) = float(seat, 2)

    fun height(seat: Int) = float(seat, 3)

    /** From -1 to 1. */
    fun across(seat: Int) = float(seat, 4)

    fun forward(seat: Int) = float(seat, 5)

    fun steps(seat: Int) = float(seat, 6).toInt()

    private fun float(
        seat: Int,
        place: Int,
    ) = buffer.getFloat((seat * FLOATS + place) * Float.SIZE_BYTES)

    companion object {
        const val SEATS = 4
        private const val FLOATS = 7
    }
}
