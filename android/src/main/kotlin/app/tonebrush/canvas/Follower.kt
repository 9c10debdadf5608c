package app.tonebrush.canvas

import kotlin.math.abs
import kotlin.math.exp

/**
 * Keeps the playhead in sight by turning the page when it nears the edge. Between turns the canvas
 * stands still, so that it can be painted on while it plays.
 */
class Follower(
    private val viewport: Viewport,
) {
    /** The beat that the left edge is gliding to. */
    private var goal: Double? = null
    private var restSeconds = 0f

    /** Whether it was the music, and not the user, that last moved the canvas. */
    var hasTurnedThePage = false
        private set

    /** The user is looking somewhere else, so the page stays for a while. */
    fun rest() {
        goal = null
        restSeconds = REST_SECONDS
        hasTurnedThePage = false
    }

    /** The music starts. */
    fun wake() {
        goal = null
        restSeconds = 0f
        hasTurnedThePage = false
    }

    fun step(
        playhead: Double,
        seconds: Float,
    ) {
        restSeconds -= seconds
        if (restSeconds > 0) return

        val pageBeats = viewport.clearArea.width() / viewport.beatWidth
        val share = (playhead - (goal ?: viewport.leftBeat)) / pageBeats
        if (share < 0 || share > TURN_AT) goal = maxOf(playhead - pageBeats * LAND_AT, 0.0)

        val pixelsToGo = (((goal ?: return) - viewport.leftBeat) * viewport.beatWidth).toFloat()
        hasTurnedThePage = true
        if (abs(pixelsToGo) < 1) goal = null
        viewport.slide(-pixelsToGo * (1 - exp(-seconds / GLIDE_SECONDS)), 0f)
    }

    private companion object {
        const val TURN_AT = 0.88
        const val LAND_AT = 0.06
        const val GLIDE_SECONDS = 0.09f
        const val REST_SECONDS = 4f
    }
}
