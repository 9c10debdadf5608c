package app.tonebrush.bars

import android.view.View
import android.view.ViewGroup
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Part
import app.tonebrush.look.BadgedSwatch
import app.tonebrush.look.PartBadge
import app.tonebrush.look.swatchOf
import app.tonebrush.say

/** One part on the palette: its picture with its badges, and its name. */
class PaletteButton(
    private val screen: Screen,
    parent: ViewGroup,
    onTouch: () -> Unit,
    onHold: () -> Unit,
) {
    val view = screen.activity.layoutInflater.inflate(R.layout.swatch, parent, false) as Button
    private val size = view.resources.getDimensionPixelSize(R.dimen.swatch_size)

    /** All that the picture was made from. */
    private var pictured: List<Any>? = null

    init {
        view.setOnClickListener { onTouch() }
        view.setOnLongClickListener { true.also { onHold() } }
        view.accessibilityDelegate = SpokenActions()
    }

    fun show(
        part: Part,
        isChosen: Boolean,
        showsPatterns: Boolean,
    ) {
        view.say(screen.text(part.name))
        view.isSelected = isChosen

        val badges = PartBadge.of(part, isChosen)
        val wanted = listOf(screen.inks[part.instrument], part.ink, badges, showsPatterns)
        if (wanted == pictured) return
        pictured = wanted
        val picture = BadgedSwatch(view.context, screen.swatchOf(part, (size * ENLARGEMENT).toInt()), size, badges)
        view.setCompoundDrawablesWithIntrinsicBounds(null, picture, null, null)
        view.stateDescription = badges.mapNotNull { it.word }.joinToString { screen.text(it) }.ifEmpty { null }
    }

    /** Tells a screen reader which gestures open the part's panel. */
    private class SpokenActions : View.AccessibilityDelegate() {
        override fun onInitializeAccessibilityNodeInfo(
            host: View,
            info: AccessibilityNodeInfo,
        ) {
            super.onInitializeAccessibilityNodeInfo(host, info)
            val label = host.context.getString(R.string.part_open_spoken)
            info.addAction(AccessibilityAction(AccessibilityNodeInfo.ACTION_LONG_CLICK, label))
            if (host.isSelected) info.addAction(AccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, label))
        }
    }

    private companion object {
        /** A swatch leaves room for a ring. The palette draws none, so the disc can have that room. */
        const val ENLARGEMENT = 1.13f
    }
}
