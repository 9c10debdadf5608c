package app.tonebrush.panel

import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.say

/** A chip for each of [options], in rows of up to `perRow` that are added to `parent`. One of them is lit. */
class Choices<T>(
    parent: ViewGroup,
    private val options: List<T>,
    perRow: Int,
    onChosen: (T) -> Unit,
) {
    private val rows = ChipRows(parent.context).apply { mostColumns = perRow }.also(parent::addView)
    private val buttons = options.map { option -> rows.addChip { onChosen(option) } }

    fun show(
        chosen: T?,
        nameOf: (T) -> String,
    ) = buttons.zip(options).forEach { (button, option) ->
        button.say(nameOf(option))
        button.isSelected = option == chosen
    }
}

/** Adds a button, which has no label yet. */
fun ChipRows.addChip(
    layout: Int = R.layout.choice,
    onClick: () -> Unit,
) = (LayoutInflater.from(context).inflate(layout, this, false) as Button).also { button ->
    button.setOnClickListener { onClick() }
    addView(button)
}
