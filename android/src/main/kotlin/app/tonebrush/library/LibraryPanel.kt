package app.tonebrush.library

import android.view.View
import android.widget.EditText
import android.widget.GridView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Card
import app.tonebrush.engine.Studio
import app.tonebrush.engine.cards
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.panel.Panels
import app.tonebrush.panel.onChange
import app.tonebrush.panel.onEnter
import app.tonebrush.panel.putAway
import app.tonebrush.system.Documents

/** The user's pieces, searched and sorted, and then the examples. Nothing here asks "are you sure". */
class LibraryPanel(
    private val screen: Screen,
    view: View,
    private val panels: Panels,
    documents: Documents,
) : Panel(view, R.string.library),
    CardActions {
    private val model = screen.model
    private val adapter = CardAdapter(screen, this)
    private val undo = view.requireViewById<View>(R.id.library_undo)
    private val search = view.requireViewById<EditText>(R.id.library_search)
    private val sort = view.requireViewById<TextView>(R.id.library_sort)
    private var cards = emptyList<Card>()
    private var order = Order.NEWEST

    init {
        search.onChange(::showCards)
        search.onEnter(search::putAway)
        sort.setOnClickListener {
            order = Order.entries[(order.ordinal + 1) % Order.entries.size]
            showCards()
        }
        val grid = view.requireViewById<GridView>(R.id.library_cards)
        grid.adapter = adapter
        grid.emptyView = view.requireViewById(R.id.library_loading)
        view.onClick(R.id.library_new) { model.inBackground({ newPiece() }) { panels.closeAll() } }
        view.onClick(R.id.library_open, documents::pickToOpen)
        undo.setOnClickListener { restoreLast() }
        reload()
    }

    override fun open(card: Card) = model.inBackground({ openPiece(card.key) }) { panels.closeAll() }

    override fun rename(card: Card) = panels.rename(card.key, card.title)

    override fun duplicate(card: Card) {
        val name = screen.nameOf(card)
        val numbered = generateSequence(2, Int::inc).map { screen.text(R.string.numbered_copy_title, name, it) }
        val title =
            (sequenceOf(screen.text(R.string.copy_title, name)) + numbered).first { title ->
                cards.none { it.title == title }
            }
        change({ duplicatePiece(card.key, title) })
    }

    override fun delete(card: Card) =
        change({ deletePiece(card.key) }) {
            model.deleted += card.key
            screen.messages.offerUndo(screen.text(R.string.deleted, screen.nameOf(card))) {
                if (model.deleted.lastOrNull() == card.key) restoreLast()
            }
        }

    private fun restoreLast() {
        val key = model.deleted.removeLastOrNull() ?: return
        change({ restorePiece(key) })
    }

    private fun change(
        work: Studio.() -> Unit,
        then: () -> Unit = {},
    ) = model.inBackground(work) {
        then()
        reload()
    }

    private fun reload() {
        undo.isShowing = model.deleted.isNotEmpty()
        model.inBackground({ cards() }) {
            cards = it
            showCards()
        }
    }

    private fun showCards() {
        sort.setText(order.label)
        adapter.cards = cards.found(search.text.toString(), order) { screen.nameOf(it) }
        // There are always the examples, so there are no cards only until the files have been read.
        view
            .requireViewById<TextView>(
                R.id.library_loading,
            ).setText(if (cards.isEmpty()) R.string.library_loading else R.string.library_no_match)
    }
}
