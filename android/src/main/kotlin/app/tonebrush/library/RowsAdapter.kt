package app.tonebrush.library

import android.view.View
import android.view.ViewGroup
import android.widget.BaseAdapter
import app.tonebrush.Screen

/** Shows [rows] in a list or a grid. Each gets a view of [layout], which may have shown another before, and [fill] fills that in. */
class RowsAdapter<T : Any>(
    private val screen: Screen,
    private val layout: Int,
    private val fill: (View, T) -> Unit,
) : BaseAdapter() {
    var rows = emptyList<T>()
        set(value) {
            field = value
            notifyDataSetChanged()
        }

    override fun getCount() = rows.size

    override fun getItem(place: Int) = rows[place]

    override fun getItemId(place: Int) = place.toLong()

    override fun getView(
        place: Int,
        spare: View?,
        parent: ViewGroup,
    ): View = (spare ?: screen.activity.layoutInflater.inflate(layout, parent, false)).also { fill(it, rows[place]) }
}
