package app.tonebrush.look

import android.content.Context
import android.graphics.Canvas
import android.graphics.ColorFilter
import android.graphics.Paint
import android.graphics.PixelFormat
import android.graphics.drawable.Drawable
import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import android.widget.GridLayout
import android.widget.Space
import app.tonebrush.R

/** A dab of an instrument's ink. It wears a ring while its view is selected. */
class Swatch(
    context: Context,
    private val ink: Ink,
    private val size: Int,
) : Drawable() {
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = ink.color }
    private val ring =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.text)
            style = Paint.Style.STROKE
            strokeWidth = 2 * context.resources.displayMetrics.density
        }

    var showsPattern = false
        set(value) {
            if (field != value) invalidateSelf()
            field = value
        }

    override fun draw(canvas: Canvas) {
        val (x, y) = bounds.exactCenterX() to bounds.exactCenterY()
        canvas.drawCircle(x, y, size * DAB_RADIUS, fill)
        if (showsPattern) ink.pattern?.let { canvas.drawCircle(x, y, size * DAB_RADIUS, it) }
        if (android.R.attr.state_selected in state) canvas.drawCircle(x, y, (size - ring.strokeWidth) / 2, ring)
    }

    override fun isStateful() = true

    override fun onStateChange(state: IntArray) = true.also { invalidateSelf() }

    override fun getIntrinsicWidth() = size

    override fun getIntrinsicHeight() = size

    override fun setAlpha(alpha: Int) {
        fill.alpha = alpha
    }

    override fun setColorFilter(filter: ColorFilter?) {
        fill.colorFilter = filter
    }

    @Deprecated("Android no longer asks, but a Drawable must answer")
    override fun getOpacity() = PixelFormat.TRANSLUCENT

    private companion object {
        const val DAB_RADIUS = 0.375f
    }
}

/** A button for each instrument that [isWanted], added to [parent]. */
class SwatchButtons(
    parent: ViewGroup,
    private val inks: Inks,
    isWanted: (Ink) -> Boolean = { true },
    onChosen: (Ink) -> Unit,
) {
    private val size = parent.resources.getDimensionPixelSize(R.dimen.swatch_size)
    private val wanted = inks.all.filter(isWanted)
    private val swatches = wanted.map { Swatch(parent.context, it, size) }

    val buttons =
        wanted.zip(swatches) { ink, swatch ->
            (LayoutInflater.from(parent.context).inflate(R.layout.swatch, parent, false) as Button).apply {
                text = ink.name
                setCompoundDrawablesWithIntrinsicBounds(null, swatch, null, null)
                setOnClickListener { onChosen(ink) }
                parent.addView(this)
            }
        }

    init {
        if (parent is GridLayout) shareWidthOf(parent)
    }

    /** A column with nothing in it would take no share. */
    private fun shareWidthOf(grid: GridLayout) {
        val spaces = List(maxOf(grid.columnCount - buttons.size, 0)) { Space(grid.context).also(grid::addView) }
        for (cell in buttons + spaces) {
            val place = cell.layoutParams as GridLayout.LayoutParams
            place.width = 0
            place.columnSpec = GridLayout.spec(GridLayout.UNDEFINED, 1f)
            cell.layoutParams = place
        }
    }

    fun show(
        chosen: Int,
        showsPatterns: Boolean,
    ) {
        buttons.zip(wanted) { button, ink -> button.isSelected = ink === inks.all.getOrNull(chosen) }
        swatches.forEach { it.showsPattern = showsPatterns }
    }
}
