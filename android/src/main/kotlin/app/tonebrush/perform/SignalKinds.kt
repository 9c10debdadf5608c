package app.tonebrush.perform

import android.view.LayoutInflater
import android.view.ViewGroup
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.engine.Kind

/** What each kind of recording is called, in the order in which they are offered. */
private val LABELS =
    mapOf(
        Kind.EMG to R.string.kind_emg,
        Kind.MOTION to R.string.kind_motion,
        Kind.ECG to R.string.kind_ecg,
        Kind.HEART to R.string.kind_heart,
    )

/** What the kind with [id] is called. */
fun labelOfKind(id: String) = LABELS.getValue(Kind.entries.first { it.id == id })

/** Adds a chip for each kind of recording to [parent], two in a row. */
fun offerKinds(
    parent: ViewGroup,
    onChosen: (Kind) -> Unit,
) = LABELS.entries.chunked(2).forEach { pair ->
    val row = LayoutInflater.from(parent.context).inflate(R.layout.two_chips, parent, false) as ViewGroup
    pair.forEachIndexed { place, (kind, label) ->
        (row.getChildAt(place) as Button).apply { setText(label) }.setOnClickListener { onChosen(kind) }
    }
    parent.addView(row)
}
