package app.tonebrush.simple

import android.os.Bundle
import app.tonebrush.StudioModel
import app.tonebrush.engine.Mode
import app.tonebrush.engine.Point
import app.tonebrush.engine.Region
import app.tonebrush.engine.SpaceKind
import app.tonebrush.engine.Span
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio
import app.tonebrush.engine.isEmpty

/**
 * The pages of simple mode. Each is an ordinary piece of the library, in C major pentatonic, so that any notes sound well together.
 * No other piece is ever left open for a child to paint on, and an empty page leaves the library when it is closed.
 *
 * Pages are tiny, so they are opened on the main thread, where no finger can land on one that is only half set up.
 */
class Pages(
    private val model: StudioModel,
    saved: Bundle?,
) {
    /** The key of the open page. After a restart, that is the piece which the app has reopened. */
    private var page = model.state.takeIf { it.isSimpleMode && it.scale.mode == MODE }?.key

    /** The key of the page before it. */
    private var lastPage = saved?.getString(LAST_PAGE_KEY)

    /** The key of the piece that was open when simple mode began, unless that was empty. */
    private var pieceBefore = saved?.getString(PIECE_BEFORE_KEY)

    /** The revision of the open page when it was new, if that is known. */
    private var blankRevision: Long? = null

    private val canGoBack get() = lastPage != null && model.state.isEmpty

    val canUndo get() = model.state.canUndo || canGoBack

    /** Makes sure that a page is open and loops. Call it whenever the state changes in simple mode. */
    fun keepOpen(state: State) {
        when {
            state.key != page -> {
                pieceBefore = state.key.takeUnless { state.isEmpty }
                turnTo { openBlankPage() }
            }

            state.looped != LOOP -> {
                model.act { drawLoop(LOOP.start, LOOP.end, reach = 0.0) }
            }

            // A screen reader adds notes at the cursor, which moves on with each.
            state.cursor.at.beat >= LOOP.end -> {
                model.act { seek(LOOP.start) }
            }
        }
    }

    /** Starts a new page, unless the open one is still empty. */
    fun startNew() {
        if (model.state.isEmpty) return
        lastPage = page
        turnTo { openBlankPage() }
    }

    /** Takes back the last stroke. With none left on a new page, it goes back to the page before. */
    fun undo() {
        if (model.state.canUndo) model.act { undo() } else goBack()
    }

    /** Ends simple mode. A painted page stays open, and an empty one gives way to what was open before it. */
    fun close() {
        val earlier = lastPage ?: pieceBefore
        model.act {
            setSimpleMode(false)
            pause()
            drawLoop(0.0, 0.0, reach = 0.0)
        }
        if (model.state.isEmpty) {
            if (earlier != null) model.inBackground({ openPiece(earlier) })
            discard(model.state)
        }
        page = null
        lastPage = null
        pieceBefore = null
    }

    fun save(saved: Bundle) {
        saved.putString(LAST_PAGE_KEY, lastPage)
        saved.putString(PIECE_BEFORE_KEY, pieceBefore)
    }

    private fun goBack() {
        val earlier = lastPage?.takeIf { canGoBack } ?: return
        val emptyPage = model.state
        lastPage = null
        turnTo { openPiece(earlier) }
        if (page == earlier) discard(emptyPage)
    }

    /** Whatever [open] leaves open is the page from now on. That is noted before any watcher hears of the change. */
    private fun turnTo(open: Studio.() -> Unit) =
        model.act {
            try {
                open()
            } finally {
                page = state().key
            }
        }

    private fun Studio.openBlankPage() {
        newPiece()
        setScale(tonic = 0, MODE)
        // Closing and reopening the page forgets its history, so that Undo cannot take the scale back.
        val key = state().key
        newPiece()
        openPiece(key)
        blankRevision = state().revision

        // Without snapping, or with ink that glides, a finger would play between the notes of the scale.
        setCellsPerBeat(CELLS_PER_BEAT)
        setBrushGlides(false)
    }

    /** A page that was painted and then emptied has earlier versions, so it goes among the deleted pieces and can be brought back. */
    private fun discard(emptyPage: State) {
        val wasNeverPainted = emptyPage.revision == blankRevision
        model.inBackground({ if (wasNeverPainted) deleteForGood(SpaceKind.PIECE, emptyPage.key) else deletePiece(emptyPage.key) })
    }

    companion object {
        private const val LAST_PAGE_KEY = "last page"
        private const val PIECE_BEFORE_KEY = "piece before simple mode"
        private const val CELLS_PER_BEAT = 2
        private const val ROWS = 8

        /** Middle C is five octaves above row 0, and an octave of this scale has five rows. */
        private const val MIDDLE_C_ROW = 25
        private val MODE = Mode.MAJOR_PENTATONIC
        private val LOOP = Span(0.0, 8.0)

        /** What a page shows: two bars, from C4 up to E5. It is the same on every screen, so that turning one hides nothing. */
        val REGION = Region(Point(LOOP.start, MIDDLE_C_ROW - 0.5), Point(LOOP.end, MIDDLE_C_ROW + ROWS - 0.5))
    }
}
