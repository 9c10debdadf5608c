package app.tonebrush.strap

import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import app.tonebrush.R

/** What a recording may be of. The studio knows each by its [id]. */
enum class SignalKind(
    val label: Int,
) {
    EMG(R.string.kind_emg),
    MOTION(R.string.kind_motion),
    ECG(R.string.kind_ecg),
    HEART(R.string.kind_heart),
    ;

    val id get() = name.lowercase()

    companion object {
        fun of(id: String) = entries.first { it.id == id }

        /** Adds a chip for each kind to [parent], two in a row. */
        fun offer(
            parent: ViewGroup,
            onChosen: (SignalKind) -> Unit,
        ) = entries.chunked(2).forEach { pair ->
            val row = LayoutInflater.from(parent.context).inflate(R.layout.two_chips, parent, false) as ViewGroup
            pair.forEachIndexed { place, kind ->
                (row.getChildAt(place) as Button).apply { setText(kind.label) }.setOnClickListener { onChosen(kind) }
            }
            parent.addView(row)
        }
    }
}
