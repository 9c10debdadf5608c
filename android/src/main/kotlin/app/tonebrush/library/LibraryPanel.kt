package app.tonebrush.library

import android.view.View
import android.widget.EditText
import android.widget.GridView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Card
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import app.tonebrush.onClick
import app.tonebrush.panel.Panel
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.panel.onChange
import app.tonebrush.panel.onEnter
import app.tonebrush.panel.putAway
import app.tonebrush.say
import app.tonebrush.system.Documents

/** The user's pieces, searched and sorted, and then the examples; or the deleted ones. Nothing here asks "are you sure". */
class LibraryPanel(
    private val screen: Screen,
    view: View,
    heading: TextView,
    private val panels: Panels,
    documents: Documents,
) : Panel(view, R.string.library),
    CardActions {
    private val model = screen.model
    private val adapter = RowsAdapter(screen, R.layout.card, CardBinder(screen, this)::fill)
    private val deleted = view.requireViewById<View>(R.id.library_deleted)
    private val ifNone = view.requireViewById<TextView>(R.id.library_loading)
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
        grid.emptyView = ifNone
        view.onClick(R.id.library_new) { model.inBackground({ newPiece() }) { panels.closeAll() } }
        view.onClick(R.id.library_open, documents::pickToOpen)
        view.onClick(R.id.library_back_up) { panels.open(PanelKind.BACKUP, from = PanelKind.LIBRARY) }
        view.onClick(R.id.library_storage) { panels.open(PanelKind.STORAGE, from = PanelKind.LIBRARY) }
        deleted.setOnClickListener {
            deleted.isSelected = !deleted.isSelected
            show(model.state, heading)
            reload()
        }
        reload()
    }

    override fun show(
        state: State,
        heading: TextView,
    ) = heading.say(screen.text(if (deleted.isSelected) R.string.deleted_pieces else R.string.library))

    override fun open(card: Card) = model.inBackground({ openPiece(card.key) }) { panels.closeAll() }

    override fun showVersions(card: Card) = model.inBackground({ openPiece(card.key) }) { panels.open(PanelKind.VERSIONS) }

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
            screen.messages.offerUndo(screen.text(R.string.deleted, screen.nameOf(card))) { change({ restorePiece(card.key) }) }
        }

    override fun bringBack(card: Card) =
        change({
            restorePiece(card.key)
        }) { model.tell(screen.text(R.string.brought_back, screen.nameOf(card))) }

    private fun change(
        work: Studio.() -> Unit,
        then: () -> Unit = {},
    ) = model.inBackground(work) {
        then()
        reload()
    }

    private fun reload() {
        val wantsDeleted = deleted.isSelected
        model.inBackground({ if (wantsDeleted) trashCards() else pieceCards() }) {
            cards = it
            showCards()
        }
    }

    private fun showCards() {
        sort.setText(order.label)
        adapter.rows = cards.found(search.text.toString(), order) { screen.nameOf(it) }
        // There are always the examples, so the library has no cards only until its files have been read.
        val ifNoCards = if (deleted.isSelected) R.string.library_none_deleted else R.string.library_loading
        ifNone.setText(if (cards.isEmpty()) ifNoCards else R.string.library_no_match)
    }
}
