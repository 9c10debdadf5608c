package app.tonebrush.perform

import android.view.View
import android.widget.ScrollView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.adjust.AdjustPanel
import app.tonebrush.engine.StageState
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing
import app.tonebrush.look.shrinkBrokenWords
import app.tonebrush.panel.finishTyping
import app.tonebrush.say
import app.tonebrush.system.Documents

/** The panel beside the cards, or on a narrow screen under them. It shows one [Page] at a time, and the music goes on meanwhile. */
class SidePanel(
    private val screen: Screen,
    documents: Documents,
) {
    private val perform = screen.model.perform
    private val view = screen.find<View>(R.id.side_panel)
    private val scroller = screen.find<ScrollView>(R.id.side_scroller)
    private val done = screen.find<TextView>(R.id.side_done)

    /** The page and the player that were shown last. */
    private var shown: Pair<Page?, Int?>? = null

    init {
        WaysPage(screen)
        SetUpPage(screen, documents)
        AdjustPanel(screen, documents)
        PeoplePage(screen)
        OptionsPage(screen)
        done.setOnClickListener { goBack() }
        view.viewTreeObserver.addOnGlobalLayoutListener { if (view.isShown) scroller.shrinkBrokenWords() }
        perform.watch(::show)
    }

    fun goBack() {
        screen.doubleTaps.isArmed = true
        view.finishTyping()
        if (perform.page == Page.ADVANCED) perform.open(Page.SET_UP, perform.state?.selected) else perform.open(null)
    }

    private fun show(state: StageState) {
        val player = state.selectedPlayer
        val page = perform.page?.takeIf { player != null || it == Page.PEOPLE || it == Page.OPTIONS }
        view.isShowing = page != null
        for ((own, parts) in PAGES) screen.find<View>(parts.first).isShowing = own == page
        if (shown != page to player?.id) scroller.scrollTo(0, 0)
        shown = page to player?.id

        val title = PAGES[page]?.let { screen.text(it.second, player?.let(screen::nameOf).orEmpty()) }.orEmpty()
        screen.find<TextView>(R.id.side_title).say(title)
        view.accessibilityPaneTitle = title
        done.say(screen.text(if (page == Page.ADVANCED) R.string.back else R.string.done))
    }

    private companion object {
        /** The view and the title of each page. */
        val PAGES =
            mapOf(
                Page.WAYS to (R.id.ways to R.string.ways_title),
                Page.SET_UP to (R.id.set_up to R.string.set_up_title),
                Page.ADVANCED to (R.id.adjust_panel to R.string.advanced),
                Page.PEOPLE to (R.id.people to R.string.people_title),
                Page.OPTIONS to (R.id.options to R.string.options_title),
            )
    }
}
