package app.tonebrush.panel

import android.content.Context
import android.util.AttributeSet
import android.widget.LinearLayout
import app.tonebrush.dp

/** A label beside its control, or above it where the font is too large for both to fit. */
class LabelledRow(
    context: Context,
    attributes: AttributeSet?,
) : LinearLayout(context, attributes) {
    override fun onMeasure(
        width: Int,
        height: Int,
    ) {
        val hasRoom = MeasureSpec.getSize(width) >= dp(SIDE_BY_SIDE_DP) * resources.configuration.fontScale
        orientation = if (hasRoom) HORIZONTAL else VERTICAL
        super.onMeasure(width, height)
    }

    private companion object {
        /** What a label and a stepper need at the usual font size. */
        const val SIDE_BY_SIDE_DP = 270
    }
}
