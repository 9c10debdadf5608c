package app.tonebrush.share

import android.view.View
import android.widget.ProgressBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Format
import app.tonebrush.engine.State
import app.tonebrush.engine.isEmpty
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Panel
import app.tonebrush.say
import app.tonebrush.system.fileNameFor
import java.time.LocalDate
import kotlin.math.roundToInt

/**
 * Chooses what to make of the piece and where it goes, and shows how far that has come. A backup is
 * never among the choices, so that nobody sends their whole library in place of one piece.
 */
class SharePanel(
    private val screen: Screen,
    view: View,
    private val isBackup: Boolean,
) : Panel(view, if (isBackup) R.string.back_up else R.string.share) {
    private val model = screen.model
    private val sharing = model.sharing
    private val export get() = if (isBackup) Export.BACKUP else sharing.chosen
    private val follow = Runnable { if (view.isAttachedToWindow) update() }
    private val exports =
        Choices(view.requireViewById(R.id.share_exports), if (isBackup) emptyList() else Export.OF_A_PIECE, 3) {
            sharing.chosen = it
            update()
        }
    private val finish = FinishChoices(screen, view, ::update)

    init {
        view.onClick(R.id.share_save) { make(isToSend = false) }
        view.onClick(R.id.share_send) { make(isToSend = true) }
        view.onClick(R.id.share_cancel, sharing::cancel)
    }

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        update()
    }

    override fun onClose() {
        if (sharing.progress != null) model.tell(screen.text(R.string.share_goes_on))
    }

    private fun make(isToSend: Boolean) {
        if (model.state.isEmpty && !isBackup) return model.tell(screen.text(R.string.nothing_to_share))
        screen.messages.dismiss()
        val name = if (isBackup) screen.text(R.string.backup_name, LocalDate.now()) else screen.nameOf(model.state.title)
        sharing.make(export, fileNameFor(name), isToSend, Poster(screen, view)::toPng)
        update()
    }

    private fun update() {
        val progress = sharing.progress
        exports.show(export) { screen.text(it.label) }
        view.requireViewById<TextView>(R.id.share_hint).say(screen.text(export.hint))
        view.requireViewById<View>(R.id.share_muted).isShowing = export.isSound && model.state.isAnyMuted
        view.requireViewById<TextView>(R.id.share_fonts).apply {
            val fonts = model.state.soundFonts
            isShowing = export.format == Format.COMPOSITION && fonts.isNotEmpty()
            say(resources.getQuantityString(R.plurals.share_without_fonts, fonts.size, fonts.joinToString(", ")))
        }
        finish.show(export)
        view.requireViewById<View>(R.id.share_ways).isShowing = progress == null
        view.requireViewById<View>(R.id.share_working).isShowing = progress != null
        view.requireViewById<ProgressBar>(R.id.share_progress).progress = (100 * (progress ?: 0.0)).roundToInt()
        view.keepScreenOn = progress != null
        view.removeCallbacks(follow)
        view.postDelayed(follow, FOLLOW_MILLISECONDS)
    }

    private companion object {
        const val FOLLOW_MILLISECONDS = 100L
    }
}
