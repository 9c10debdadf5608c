package app.tonebrush.panel

import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import android.widget.LinearLayout
import app.tonebrush.R
import app.tonebrush.say

/** A chip for each of [options], in rows that are added to [parent]. One of them is lit. */
class Choices<T>(
    parent: ViewGroup,
    private val options: List<T>,
    perRow: Int,
    onChosen: (T) -> Unit,
) {
    private val buttons =
        options.chunked(perRow).flatMap { rowOptions ->
            val row = LinearLayout(parent.context).apply { isBaselineAligned = false }.also(parent::addView)
            rowOptions.map { option ->
                (LayoutInflater.from(parent.context).inflate(R.layout.choice, row, false) as Button).apply {
                    setOnClickListener { onChosen(option) }
                    row.addView(this)
                }
            }
        }

    fun show(
        chosen: T?,
        nameOf: (T) -> String,
    ) = buttons.zip(options).forEach { (button, option) ->
        button.say(nameOf(option))
        button.isSelected = option == chosen
    }
}
