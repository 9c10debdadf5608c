package app.tonebrush.perform

import android.content.Context
import android.util.AttributeSet
import android.view.View
import android.view.ViewGroup
import app.tonebrush.R
import app.tonebrush.isShowing

/** Shares its room equally among its cards. It never scrolls, since every player must be able to see and reach their own. */
class CardGrid(
    context: Context,
    attributes: AttributeSet,
) : ViewGroup(context, attributes) {
    private val gap = resources.getDimensionPixelSize(R.dimen.card_gap)
    private var rows = emptyList<List<View>>()

    override fun onMeasure(
        widthSpec: Int,
        heightSpec: Int,
    ) {
        val (width, height) = MeasureSpec.getSize(widthSpec) to MeasureSpec.getSize(heightSpec)
        val cards = List(childCount, ::getChildAt).filter { it.isShowing }
        rows = cards.chunked(columnsFor(cards.size, width, height))
        for (row in rows) row.forEach { it.measure(shareOf(width, row.size), shareOf(height, rows.size)) }
        setMeasuredDimension(width, height)
    }

    override fun onLayout(
        hasChanged: Boolean,
        left: Int,
        top: Int,
        right: Int,
        bottom: Int,
    ) = rows.forEachIndexed { down, row ->
        row.forEachIndexed { across, card ->
            val (x, y) = across * (card.measuredWidth + gap) to down * (card.measuredHeight + gap)
            card.layout(x, y, x + card.measuredWidth, y + card.measuredHeight)
        }
    }

    override fun shouldDelayChildPressedState() = false

    private fun shareOf(
        room: Int,
        count: Int,
    ) = MeasureSpec.makeMeasureSpec(maxOf((room + gap) / count - gap, 0), MeasureSpec.EXACTLY)

    /** As many as leave room for the largest card of the usual shape. */
    private fun columnsFor(
        count: Int,
        width: Int,
        height: Int,
    ) = (1..maxOf(count, 1)).maxBy { columns ->
        val rowCount = maxOf((count + columns - 1) / columns, 1)
        minOf(width / columns * HEIGHT_OVER_WIDTH, height.toFloat() / rowCount)
    }

    private companion object {
        const val HEIGHT_OVER_WIDTH = 1.3f
    }
}
