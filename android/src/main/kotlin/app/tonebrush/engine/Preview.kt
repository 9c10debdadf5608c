package app.tonebrush.engine

import java.nio.ByteBuffer
import java.nio.ByteOrder

/** What one player can play next and is playing, in a direct buffer that Rust fills and every frame reuses. */
class Preview {
    private var buffer = newBuffer()
    private var before = newBuffer()

    /** Their effort, from 0 to 1. */
    val level get() = float(0)

    /** The place of the note that would sound next, or -1. */
    val next get() = float(1).toInt()

    /** How many notes or drums they have. */
    val count get() = minOf(float(3).toInt(), FLOATS - HEAD)

    /** Returns whether anything has changed. */
    fun fetch(
        studio: Studio,
        player: Int,
    ): Boolean {
        buffer = before.also { before = buffer }
        studio.preview(player, buffer)
        return (0 until HEAD + count).any { float(it) != before.getFloat(it * Float.SIZE_BYTES) }
    }

    fun isSounding(place: Int) = float(2).toInt() shr place and 1 == 1

    /** As MIDI counts keys. */
    fun key(place: Int) = Math.round(float(HEAD + place)).coerceIn(0, HIGHEST_KEY)

    private fun float(place: Int) = buffer.getFloat(place * Float.SIZE_BYTES)

    private companion object {
        const val HEAD = 4
        const val FLOATS = 32
        const val HIGHEST_KEY = 127

        fun newBuffer(): ByteBuffer = ByteBuffer.allocateDirect(FLOATS * Float.SIZE_BYTES).order(ByteOrder.nativeOrder())
    }
}
