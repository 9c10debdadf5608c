package app.tonebrush.look

import android.content.Context
import android.graphics.Bitmap
import android.graphics.BitmapShader
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Shader
import app.tonebrush.R
import app.tonebrush.engine.Pattern
import kotlin.math.roundToInt

private const val TILE_DP = 7
private const val OPACITY = 190

/** Paints the pattern in the canvas's own colour, which stands out against every instrument's. */
fun Pattern.paint(context: Context): Paint {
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
