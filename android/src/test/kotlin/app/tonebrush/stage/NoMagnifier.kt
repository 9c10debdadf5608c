package app.tonebrush.stage

import android.widget.Magnifier
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements

/** Robolectric has no surface for the glass that Android shows over a dragged text cursor, and would crash on it. */
@Implements(Magnifier::class)
class NoMagnifier {
    @Implementation
    @Suppress("UNUSED_PARAMETER")
    fun show(
        sourceX: Float,
        sourceY: Float,
        glassX: Float,
        glassY: Float,
    ) = Unit
}
