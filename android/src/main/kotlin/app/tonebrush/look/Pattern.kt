package app.tonebrush.look

import android.content.Context
import android.graphics.Bitmap
import android.graphics.BitmapShader
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Shader
import app.tonebrush.R
import kotlin.math.roundToInt

/** A repeating tile, given as lines across a square of side 1: x and y of each start and end. */
enum class Pattern(
    private val thickness: Float,
    private vararg val lines: Float,
) {
    RISING(0.2f, -1f, 1f, 1f, -1f, -1f, 2f, 2f, -1f, 0f, 2f, 2f, 0f),
    FALLING(0.2f, -1f, 0f, 1f, 2f, -1f, -1f, 2f, 2f, 0f, -1f, 2f, 1f),
    UPRIGHT(0.25f, 0.5f, 0f, 0.5f, 1f),
    LEVEL(0.25f, 0f, 0.5f, 1f, 0.5f),
    DOTS(0.4f, 0.3f, 0.5f, 0.7f, 0.5f),
    ZIGZAG(0.16f, 0f, 0.75f, 0.5f, 0.25f, 0.5f, 0.25f, 1f, 0.75f),
    CHECKS(0.5f, 0f, 0.25f, 0.5f, 0.25f, 0.5f, 0.75f, 1f, 0.75f),
    CROSSES(0.14f, 0f, 0.5f, 1f, 0.5f, 0.5f, 0f, 0.5f, 1f),
    DASHES(0.18f, 0.1f, 0.5f, 0.6f, 0.5f),
    ARROWS(0.16f, 0.25f, 0f, 0.75f, 0.5f, 0.75f, 0.5f, 0.25f, 1f),
    DIAMONDS(0.12f, 0f, 0f, 1f, 1f, 0f, 1f, 1f, 0f),
    CORNERS(0.18f, 0.2f, 0.2f, 0.2f, 0.8f, 0.2f, 0.8f, 0.8f, 0.8f),
    BARS(0.55f, 0.5f, 0f, 0.5f, 1f),
    RUNGS(0.14f, 0f, 0.3f, 1f, 0.3f, 0.5f, 0.3f, 0.5f, 0.8f),
    SPECKS(0.2f, 0.15f, 0.25f, 0.35f, 0.25f, 0.65f, 0.75f, 0.85f, 0.75f),
    PLUSES(0.16f, 0.2f, 0.5f, 0.8f, 0.5f, 0.5f, 0.2f, 0.5f, 0.8f),
    BANDS(0.55f, 0f, 0.5f, 1f, 0.5f),
    TICKS(0.18f, 0.5f, 0.1f, 0.5f, 0.6f),
    SLASHES(0.18f, 0.25f, 0.75f, 0.75f, 0.25f),
    KISSES(0.14f, 0.25f, 0.25f, 0.75f, 0.75f, 0.25f, 0.75f, 0.75f, 0.25f),
    WEAVE(0.18f, 0f, 0.25f, 0.5f, 0.25f, 0.75f, 0.5f, 0.75f, 1f),
    STEPS(0.14f, 0f, 0.5f, 0.5f, 0.5f, 0.5f, 0.5f, 0.5f, 0f, 0.5f, 0.07f, 1f, 0.07f),
    SQUARES(0.12f, 0.2f, 0.2f, 0.8f, 0.2f, 0.8f, 0.2f, 0.8f, 0.8f, 0.8f, 0.8f, 0.2f, 0.8f, 0.2f, 0.8f, 0.2f, 0.2f),
    GUSTS(0.14f, 0f, 0.3f, 0.6f, 0.2f, 0.4f, 0.8f, 1f, 0.7f),
    RINGS(0.12f, 0.5f, 0.1f, 0.9f, 0.5f, 0.9f, 0.5f, 0.5f, 0.9f, 0.5f, 0.9f, 0.1f, 0.5f, 0.1f, 0.5f, 0.5f, 0.1f),
    PEAKS(0.16f, 0.2f, 0.7f, 0.5f, 0.3f, 0.5f, 0.3f, 0.8f, 0.7f),
    TEES(0.16f, 0.3f, 0.15f, 0.3f, 0.85f, 0.3f, 0.5f, 0.8f, 0.5f),
    TWINS(0.13f, 0.35f, 0f, 0.35f, 1f, 0.65f, 0f, 0.65f, 1f),
    STEEP(0.13f, 0f, 1f, 0.5f, 0f, 0.5f, 1f, 1f, 0f),
    RAILS(0.13f, 0f, 0.35f, 1f, 0.35f, 0f, 0.65f, 1f, 0.65f),
    WEDGES(0.14f, 0.15f, 0.2f, 0.85f, 0.2f, 0.85f, 0.2f, 0.5f, 0.8f, 0.5f, 0.8f, 0.15f, 0.2f),
    GENTLE(0.13f, 0f, 0f, 1f, 0.5f, 0f, 0.5f, 1f, 1f),
    ;

    /** Paints the pattern in the canvas's own colour, which stands out against every instrument's. */
    fun paint(context: Context): Paint {
        val side = (TILE_DP * context.resources.displayMetrics.density).roundToInt()
        val tile = Bitmap.createBitmap(side, side, Bitmap.Config.ARGB_8888)
        val pen = Paint(Paint.ANTI_ALIAS_FLAG)
        pen.color = context.getColor(R.color.canvas)
        pen.strokeWidth = thickness * side
        Canvas(tile).drawLines(FloatArray(lines.size) { lines[it] * side }, pen)

        return Paint(Paint.ANTI_ALIAS_FLAG).apply {
            shader = BitmapShader(tile, Shader.TileMode.REPEAT, Shader.TileMode.REPEAT)
            alpha = OPACITY
        }
    }

    private companion object {
        const val TILE_DP = 7
        const val OPACITY = 190
    }
}
