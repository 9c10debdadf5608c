package app.tonebrush.look

import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import android.widget.Button
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Message
import app.tonebrush.isShowing
import app.tonebrush.panel.Fold
import app.tonebrush.scrollIntoSight

/** Whether it is offered at once, and not behind “More sounds”. */
val Ink.isAtHand get() = instrument.group == null

/**
 * Adds “More sounds” to [parent]. It opens a fold for each group of the instruments that are not at hand and that [isWanted].
 * A group's buttons are made when it is opened, since there are over a hundred in all.
 */
class MoreSounds(
    private val screen: Screen,
    parent: ViewGroup,
    private val isWanted: (Ink) -> Boolean = { true },
    private val onChosen: (Ink) -> Unit,
) {
    private val inflater = LayoutInflater.from(parent.context)
    private val view = inflater.inflate(R.layout.more_sounds, parent, false).also(parent::addView)
    private val button = view.requireViewById<Button>(R.id.more_sounds)
    private val list = view.requireViewById<ViewGroup>(R.id.more_groups)
    private var groups = emptyMap<Message, Pair<Fold, SwatchButtons>>()
    private var chosen = -1
    private var showsPatterns = false

    init {
        button.setOnClickListener { open() }
    }

    fun show(
        chosen: Int,
        showsPatterns: Boolean,
    ) {
        this.chosen = chosen
        this.showsPatterns = showsPatterns
        view.isShowing = screen.inks.all.any { !it.isAtHand && isWanted(it) }
        val ink = screen.inks.all.getOrNull(chosen)
        for ((group, parts) in groups) {
            val (fold, swatches) = parts
            fold.showValue(ink?.takeIf { it.instrument.group == group }?.name.orEmpty())
            if (fold.isOpen) swatches.show(chosen, showsPatterns)
        }
    }

    private fun open() {
        groups =
            screen.inks.all
                .mapNotNull { it.instrument.group }
                .distinct()
                .associateWith(::addGroup)
        button.isShowing = false
        show(chosen, showsPatterns)
        list.getChildAt(minOf(GROUPS_IN_SIGHT, list.childCount) - 1).scrollIntoSight()
        list.requestFocus(View.FOCUS_DOWN)
    }

    private fun addGroup(group: Message): Pair<Fold, SwatchButtons> {
        val fold = inflater.inflate(R.layout.sound_group, list, false) as Fold
        val grid = fold.requireViewById<ViewGroup>(R.id.group_instruments)
        fold.title = screen.text(group)
        fold.onOpen = { show(chosen, showsPatterns) }
        list.addView(fold)
        return fold to SwatchButtons(grid, screen.inks, { it.instrument.group == group && isWanted(it) }, onChosen)
    }

    private companion object {
        /** So many fit the panel of a phone on its side. */
        const val GROUPS_IN_SIGHT = 4
    }
}
