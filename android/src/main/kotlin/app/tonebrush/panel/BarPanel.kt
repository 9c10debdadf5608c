package app.tonebrush.panel

import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView

/** The bar that the playhead is in. */
class BarPanel(
    val screen: Screen,
    view: View,
    val canvas: CanvasView,
) : Panel(view, R.string.bars)
