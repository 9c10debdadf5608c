package app.tonebrush.library

import android.text.format.DateUtils
import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Card
import app.tonebrush.isShowing
import app.tonebrush.onClick
import kotlin.math.ceil

/** What can be done with a card. */
interface CardActions {
    fun open(card: Card)

    fun showVersions(card: Card)

    fun rename(card: Card)

    fun duplicate(card: Card)

    fun delete(card: Card)

    fun bringBack(card: Card)
}

/** Fills in the view of one of the library's cards. */
class CardBinder(
    private val screen: Screen,
    private val actions: CardActions,
) {
    fun fill(
        view: View,
        card: Card,
    ) {
        view.showCardPicture(card.thumbnail, card.lines, card.recording, screen.inks)
        view.requireViewById<View>(R.id.card_problem).isShowing = card.failure != null
        view.requireViewById<TextView>(R.id.card_title).text = screen.nameOf(card)
        view.requireViewById<TextView>(R.id.card_detail).text = detailOf(card)

        val isDeleted = card.daysLeft != null
        val isOwn = card.savedAt != null && !isDeleted
        view.requireViewById<View>(R.id.card_rename).isShowing = isOwn && card.failure == null
        view.requireViewById<View>(R.id.card_duplicate).isShowing = !isDeleted && card.failure == null
        view.requireViewById<View>(R.id.card_delete).isShowing = isOwn
        view.requireViewById<View>(R.id.card_bring_back).isShowing = isDeleted
        view.requireViewById<View>(R.id.card_versions).apply {
            isShowing = isOwn && card.hasVersions
            contentDescription = screen.text(R.string.versions_of, screen.nameOf(card))
        }
        view.setOnClickListener { if (isDeleted) actions.bringBack(card) else actions.open(card) }
        view.onClick(R.id.card_bring_back) { actions.bringBack(card) }
        view.onClick(R.id.card_rename) { actions.rename(card) }
        view.onClick(R.id.card_duplicate) { actions.duplicate(card) }
        view.onClick(R.id.card_delete) { actions.delete(card) }
        view.onClick(R.id.card_versions) { actions.showVersions(card) }
    }

    private fun detailOf(card: Card): String {
        val days = card.daysLeft?.toInt()
        val origin =
            when {
                days != null -> screen.activity.resources.getQuantityString(R.plurals.card_days_left, days, days)
                card.savedAt == null -> screen.text(R.string.card_example)
                card.key == screen.model.state.key -> screen.text(R.string.card_open)
                else -> screen.dateAndTime(card.savedAt)
            }
        val length = DateUtils.formatElapsedTime(ceil(card.seconds).toLong()).removePrefix("0")
        return if (card.failure == null) screen.text(R.string.card_detail, origin, length) else origin
    }
}

/** A file that cannot be read may have no title to go by. */
fun Screen.nameOf(card: Card): String = if (card.failure == null) nameOf(card.title) else card.title.ifBlank { card.key }
