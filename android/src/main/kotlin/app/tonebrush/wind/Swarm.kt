package app.tonebrush.wind

import app.tonebrush.engine.Vanes
import kotlin.math.PI
import kotlin.math.abs
import kotlin.math.cos
import kotlin.math.exp
import kotlin.math.pow
import kotlin.math.sign
import kotlin.math.sin
import kotlin.math.sqrt
import kotlin.random.Random

const val TURN = 2 * PI.toFloat()

/**
 * One player's particles, in a room whose floor has a radius of 1. They lie in a spiral, whirl as the
 * player turns, rise with the steps, and sink when the player stops or leaves. It allocates nothing once made.
 */
class Swarm(
    private val seat: Int,
) {
    private val random = Random(seat)

    /** Where each rests, how high it can fly, and how briskly it follows. */
    private val homes = FloatArray(COUNT) { sqrt((it + 0.5f) / COUNT) }
    private val reaches = FloatArray(COUNT) { random.nextFloat().pow(1.5f) }
    private val tempers = FloatArray(COUNT) { 0.6f + 0.8f * random.nextFloat() }
    val angles = FloatArray(COUNT) { (it * GOLDEN_ANGLE + seat) % TURN }
    val heights = FloatArray(COUNT)

    /** Radians to the right of the front, and a second. */
    var direction = 0f
        private set
    private var spin = 0f
    private var way = 1f

    /** From 0 to 1: how hard it blows, and how clearly it is seen. */
    var energy = 0f
        private set
    var presence = 0f
        private set
    var across = 0f
        private set
    var forward = 0f
        private set

    /** For each of the latest footsteps, its age in seconds and its place. */
    val ripples = Array(RIPPLES) { floatArrayOf(Float.MAX_VALUE, 0f, 0f) }
    private var lastSteps = -1
    private var time = 0f

    /** If it [isStill], only its light changes. */
    fun advance(
        vanes: Vanes,
        seconds: Float,
        isStill: Boolean,
    ) {
        val isHere = vanes.isHere(seat)
        val blowing = if (isHere) ((vanes.level(seat) - CALM) / (1 - CALM)).coerceIn(0f, 1f) else 0f
        val turn = (vanes.direction(seat) / 360 * TURN - direction + TURN / 2).mod(TURN) - TURN / 2
        direction = (direction + turn * share(seconds, 0.08f)).mod(TURN)
        energy += (blowing - energy) * share(seconds, 0.25f)
        presence += ((if (isHere) 1f else 0f) - presence) * share(seconds, if (isHere) 0.4f else 2.5f)

        val turning = (turn / 0.08f).coerceIn(-FASTEST, FASTEST)
        if (abs(turning) > 0.5f) way = sign(turning)
        val lift = if (isHere && !isStill) 0.75f * vanes.height(seat) + 0.6f * blowing else 0f
        if (isStill) {
            spin = 0f
            heights.fill(0f)
        } else {
            spin += ((if (isHere) 0.55f * turning else 0f) + way * blowing - spin) * share(seconds, 0.7f)
            across += (vanes.across(seat) - across) * share(seconds, 0.5f)
            forward += (vanes.forward(seat) - forward) * share(seconds, 0.5f)
            fly(lift.coerceAtMost(1f), seconds)
        }
        ripple(vanes, seconds, isStill)
    }

    /** In radians a second. The eye turns fastest. */
    fun speedOf(particle: Int) = spin * (1.35f - 0.8f * homes[particle]) * (0.45f + 0.55f * tempers[particle])

    /** From the swarm's axis: as it leaves the floor, a particle is drawn into a funnel. */
    fun radiusOf(particle: Int): Float {
        val drawnIn = (5 * heights[particle]).coerceAtMost(1f)
        val funnel = (0.1f + 0.95f * heights[particle].pow(1.2f)) * (0.55f + 0.5f * homes[particle])
        return homes[particle] + drawnIn * (funnel - homes[particle])
    }

    /** From 0 to 1: how much of the gust from [direction] a particle is in. */
    fun gustOn(particle: Int) = energy * ((1 + cos(angles[particle] - direction)) / 2).let { it * it }

    private fun fly(
        lift: Float,
        seconds: Float,
    ) {
        time = (time + seconds) % (1_000 * TURN)
        val rising = share(seconds, 0.45f)
        val sinking = share(seconds, 1.3f)
        for (particle in 0 until COUNT) {
            val flutter = 1 + 0.1f * sin(time * tempers[particle] + particle)
            val gap = (lift * reaches[particle] * flutter - LYING).coerceAtLeast(0f) - heights[particle]
            heights[particle] += gap * (tempers[particle] * if (gap > 0) rising else sinking).coerceAtMost(1f)
            angles[particle] = (angles[particle] + speedOf(particle) * seconds) % TURN
        }
    }

    private fun ripple(
        vanes: Vanes,
        seconds: Float,
        isStill: Boolean,
    ) {
        ripples.forEach { it[0] += seconds }
        val steps = vanes.steps(seat)
        if (steps == lastSteps + 1 && steps > 0 && !isStill) {
            val ripple = ripples[steps % RIPPLES]
            ripple[0] = 0f
            ripple[1] = vanes.across(seat)
            ripple[2] = vanes.forward(seat)
        }
        lastSteps = steps
    }

    /** How much of the way is gone in [seconds], with the time constant [lag]. */
    private fun share(
        seconds: Float,
        lag: Float,
    ) = 1 - exp(-seconds / lag)

    companion object {
        const val COUNT = 1_200
        private const val RIPPLES = 4
        private const val GOLDEN_ANGLE = 2.399_963f

        /** The level of a still player's breeze, which moves nothing, and the lift that leaves the lowest particles lying. */
        private const val CALM = 0.22f
        private const val LYING = 0.03f
        private const val FASTEST = 7f
    }
}
