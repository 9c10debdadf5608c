package app.tonebrush.library

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.engine.Dab
import app.tonebrush.engine.ThumbnailLine
import app.tonebrush.isShowing
import app.tonebrush.look.Inks

/** Fills in the picture of a card: the opening of a piece, and the name of the [recording] that it lies over, if any. */
fun View.showCardPicture(
    thumbnail: List<Dab>,
    lines: List<ThumbnailLine>,
    recording: String?,
    inks: Inks,
) {
    requireViewById<ThumbnailView>(R.id.card_thumbnail).show(thumbnail, lines, inks)
    requireViewById<TextView>(R.id.card_recording).apply { text = recording }.isShowing = recording != null
}
