package app.tonebrush.engine

import java.nio.ByteBuffer
import java.nio.ByteOrder

/** One source's meters and trace, in a direct buffer that Rust fills and every frame reuses. */
class Vitals {
    private val buffer = ByteBuffer.allocateDirect(FLOATS * Float.SIZE_BYTES).order(ByteOrder.nativeOrder())

    val meters get() = float(0).toInt()
    val steps get() = minOf(float(1).toInt(), (FLOATS - COUNTS - meters) / 2)

    fun fetch(
        studio: Studio,
        player: Int,
    ) = studio.vitals(player, buffer)

    /** From 0 to 1. */
    fun meter(place: Int) = if (place < meters) float(COUNTS + place) else 0f

    /** From -1 to 1. */
    fun least(step: Int) = float(COUNTS + meters + 2 * step)

    fun most(step: Int) = float(COUNTS + meters + 2 * step + 1)

    private fun float(place: Int) = buffer.getFloat(place * Float.SIZE_BYTES)

    private companion object {
        const val COUNTS = 2
        const val FLOATS = 512
    }
}
