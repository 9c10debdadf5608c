package app.tonebrush.canvas

import android.graphics.Paint
import android.graphics.Typeface
import android.util.TypedValue
import android.view.View
import app.tonebrush.dp

fun View.fill(color: Int) = Paint(Paint.ANTI_ALIAS_FLAG).also { it.color = context.getColor(color) }

/** For the words around the canvas. Their room is fixed, so they follow the system's font size only so far. */
fun View.lettering(
    color: Int,
    align: Paint.Align,
    face: Typeface,
) = fill(color).apply {
    textAlign = align
    typeface = face
    textSize = minOf(TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_SP, 12f, resources.displayMetrics), dp(14))
}

/** Where to put a line of text so that its middle is at [y]. */
fun Paint.baselineFor(y: Float) = y - (ascent() + descent()) / 2

/** The width of the quietest note against that of the loudest. */
const val THINNEST = 0.25f

/** How much is seen of what the mix silences. */
const val MUTED_ALPHA = 70

/** How far the glow of a sounding note reaches. */
const val GLOW_DP = 12

/** A glow, a handle or the width of ink reaches no further than this past what it belongs to. */
const val OVERHANG_DP = 24
