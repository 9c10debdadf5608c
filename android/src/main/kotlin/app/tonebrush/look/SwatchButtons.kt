package app.tonebrush.look

import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import android.widget.GridLayout
import android.widget.LinearLayout
import android.widget.Space
import app.tonebrush.R

/** Keeps [parent] filled with a button for each instrument that [isWanted], which shows its picture and its name. */
class SwatchButtons(
    private val parent: ViewGroup,
    private val inks: Inks,
    private val isWanted: (Ink) -> Boolean = { true },
    private val onChosen: (Ink) -> Unit,
) {
    private val size = parent.resources.getDimensionPixelSize(R.dimen.swatch_size)
    private var swatches = emptyList<Swatch>()

    /** As [show] has left them. */
    var buttons = emptyMap<Ink, Button>()
        private set

    fun show(
        chosen: Int,
        showsPatterns: Boolean,
    ) {
        val wanted = inks.all.filter(isWanted)
        if (wanted != buttons.keys.toList()) build(wanted)
        buttons.forEach { (ink, button) -> button.isSelected = ink === inks.all.getOrNull(chosen) }
        swatches.forEach { it.showsPattern = showsPatterns }
    }

    private fun build(wanted: List<Ink>) {
        parent.removeAllViews()
        swatches = wanted.map { Swatch(parent.context, it, size, it.picture) }
        buttons = wanted.zip(swatches) { ink, swatch -> ink to buttonFor(ink, swatch) }.toMap()
        if (parent is GridLayout) shareWidthOf(parent)
    }

    private fun buttonFor(
        ink: Ink,
        swatch: Swatch,
    ) = (LayoutInflater.from(parent.context).inflate(R.layout.swatch, parent, false) as Button).also { button ->
        button.text = ink.name
        // A grid has room for a second line, and a row that scrolls has room for a longer one.
        if (parent !is LinearLayout) button.maxLines = LINES_IN_A_GRID
        button.setCompoundDrawablesWithIntrinsicBounds(null, swatch, null, null)
        button.setOnClickListener { onChosen(ink) }
        parent.addView(button)
    }

    /** A column with nothing in it would take no share. */
    private fun shareWidthOf(grid: GridLayout) {
        val spaces = List(maxOf(grid.columnCount - buttons.size, 0)) { Space(grid.context).also(grid::addView) }
        for (cell in buttons.values + spaces) {
            val place = cell.layoutParams as GridLayout.LayoutParams
            place.width = 0
            place.columnSpec = GridLayout.spec(GridLayout.UNDEFINED, 1f)
            cell.layoutParams = place
        }
    }

    private companion object {
        const val LINES_IN_A_GRID = 3
    }
}
