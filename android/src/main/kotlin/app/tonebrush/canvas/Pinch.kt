package app.tonebrush.canvas

import kotlin.math.abs

/** Pans with one finger or two, and zooms each axis by how the two spread along it. */
class Pinch(
    private val viewport: Viewport,
    private val narrowestSpread: Float,
) {
    private var count = 0
    private var first = 0
    private var x = 0f
    private var y = 0f
    private var across = 0f
    private var up = 0f

    /** Whether it began in the drum lane, which it then scrolls in place of the pitches. */
    private var isInLane = false

    fun begin(fingers: Fingers) {
        measure(fingers)
        isInLane = viewport.isInLane(y)
    }

    private fun measure(fingers: Fingers) {
        count = fingers.count
        first = fingers.id
        x = (fingers.x + fingers.otherX) / 2
        y = (fingers.y + fingers.otherY) / 2
        // Fingers side by side spread next to nothing upwards, and a ratio of that would be noise.
        across = maxOf(abs(fingers.x - fingers.otherX), narrowestSpread)
        up = maxOf(abs(fingers.y - fingers.otherY), narrowestSpread)
    }

    fun follow(fingers: Fingers) {
        val areTheSame = fingers.count == count && fingers.id == first
        val (oldX, oldY) = x to y
        val (oldAcross, oldUp) = across to up
        measure(fingers)
        if (!areTheSame) return

        viewport.zoom(across / oldAcross, if (isInLane) 1f else up / oldUp, oldX, oldY)
        viewport.slide(x - oldX, if (isInLane) 0f else y - oldY)
        if (isInLane) viewport.slideLane(y - oldY)
    }
}
