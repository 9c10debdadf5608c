package app.tonebrush.panel

import android.content.Context
import android.util.AttributeSet
import android.view.ViewGroup
import android.widget.TextView
import app.tonebrush.isShowing

/**
 * Lays out buttons in rows, sharing each row's width equally. A row has `android:columnCount` of them,
 * or fewer if a word would otherwise break or a label need more than two lines.
 */
class ChipRows(
    context: Context,
    attributes: AttributeSet? = null,
) : ViewGroup(context, attributes) {
    var mostColumns = context.readAttribute(attributes, android.R.attr.columnCount) { getInt(0, 2) }

    private val widest = context.readAttribute(attributes, android.R.attr.maxWidth) { getDimensionPixelSize(0, Int.MAX_VALUE) }
    private var rows = emptyList<List<TextView>>()

    override fun onMeasure(
        widthSpec: Int,
        heightSpec: Int,
    ) {
        val width = minOf(MeasureSpec.getSize(widthSpec), widest)
        val chips = List(childCount) { getChildAt(it) as TextView }.filter { it.isShowing }
        rows = if (chips.isEmpty()) emptyList() else chips.chunked(columnsFor(chips, width))
        setMeasuredDimension(width, rows.sumOf { measureRow(it, width) })
    }

    override fun onLayout(
        hasChanged: Boolean,
        left: Int,
        top: Int,
        right: Int,
        bottom: Int,
    ) {
        var y = 0
        for (row in rows) {
            val fromLeft = if (layoutDirection == LAYOUT_DIRECTION_RTL) row.asReversed() else row
            fromLeft.forEachIndexed { place, chip ->
                chip.layout(place * chip.measuredWidth, y, (place + 1) * chip.measuredWidth, y + chip.measuredHeight)
            }
            y += row.first().measuredHeight
        }
    }

    override fun shouldDelayChildPressedState() = false

    /** Of the ways to fill the fewest rows, it takes the most even. */
    private fun columnsFor(
        chips: List<TextView>,
        width: Int,
    ): Int {
        val fitting = (width / chips.maxOf(::narrowestWidthOf)).toInt().coerceIn(1, mostColumns)
        val rowCount = (chips.size + fitting - 1) / fitting
        return (chips.size + rowCount - 1) / rowCount
    }

    /** With its label on two lines, divided at the best space. */
    private fun narrowestWidthOf(chip: TextView): Float {
        val words = chip.text.split(' ')
        val widthOf = { line: List<String> -> chip.paint.measureText(line.joinToString(" ")) }
        val label = words.indices.minOf { maxOf(widthOf(words.take(it)), widthOf(words.drop(it))) }
        return maxOf(label + 1 + chip.compoundPaddingLeft + chip.compoundPaddingRight, chip.minimumWidth.toFloat())
    }

    /** Makes all of [row] as tall as its tallest, and returns that height. */
    private fun measureRow(
        row: List<TextView>,
        width: Int,
    ): Int {
        val share = MeasureSpec.makeMeasureSpec(width / row.size, MeasureSpec.EXACTLY)
        val height = row.maxOf { it.apply { measure(share, MeasureSpec.UNSPECIFIED) }.measuredHeight }
        row.forEach { it.measure(share, MeasureSpec.makeMeasureSpec(height, MeasureSpec.EXACTLY)) }
        return height
    }
}
