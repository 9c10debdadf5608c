package app.tonebrush.bars

import android.view.View
import android.widget.ImageButton
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Setting
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.lessons.Lesson
import app.tonebrush.lessons.LessonCard
import app.tonebrush.onClick
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.say

/** The piece's name, undo, the transport and the ways into the panels. A phone has some of them below. */
class TopBar(
    private val screen: Screen,
    panels: Panels,
    canvas: CanvasView,
    lessons: LessonCard,
) {
    private val model = screen.model
    private val root = screen.find<View>(R.id.root)

    init {
        root.onClick(R.id.library) { panels.toggle(PanelKind.LIBRARY) }
        root.onClick(R.id.piece) { panels.toggle(PanelKind.RENAME) }
        root.onClick(R.id.tempo) { panels.toggle(PanelKind.TEMPO) }
        root.onClick(R.id.more) { panels.toggle(PanelKind.MORE) }
        root.onClick(R.id.undo) { model.act { undo() } }
        root.onClick(R.id.redo) { model.act { redo() } }
        root.onClick(R.id.snap) { model.act { setSwitch(Setting.SNAP.name, !model.state.isOn(Setting.SNAP)) } }
        root.onClick(R.id.start) {
            model.act { seek(0.0) }
            canvas.revealBeat(0.0)
        }
        root.onClick(R.id.play) {
            model.togglePlay()
            if (model.state.isPlaying) lessons.pass(Lesson.PLAY)
        }
        model.watch(::show)
    }

    private fun show(state: State) {
        label(R.id.piece_title, screen.nameOf(state.title))
        label(R.id.piece_status, screen.text(statusOf(state)))
        label(R.id.tempo, screen.text(R.string.tempo_value, state.bpm))
        label(R.id.snap, screen.text(if (state.isOn(Setting.SNAP)) R.string.snap_on else R.string.snap_off))
        screen.find<View>(R.id.undo).isEnabled = state.canUndo
        screen.find<View>(R.id.redo).isEnabled = state.canRedo

        val play = screen.find<ImageButton>(R.id.play)
        play.setImageResource(if (state.isPlaying) R.drawable.icon_pause else R.drawable.icon_play)
        play.contentDescription = screen.text(if (state.isPlaying) R.string.pause else R.string.play)

        val troubles =
            listOfNotNull(
                state.saveFailure?.let { screen.text(R.string.save_failure, it) },
                state.speakerFailure?.let { screen.text(R.string.no_speaker) },
            )
        label(R.id.trouble, troubles.joinToString("\n"))
        screen.find<View>(R.id.trouble).isShowing = troubles.isNotEmpty()
    }

    private fun statusOf(state: State) =
        when {
            state.saveFailure != null -> R.string.status_not_saved
            state.isSaving -> R.string.status_saving
            state.isExample -> R.string.status_example
            state.noteCount == 0 && !state.canUndo && !state.canRedo -> R.string.status_empty
            else -> R.string.status_saved
        }

    private fun label(
        id: Int,
        text: String,
    ) = screen.find<TextView>(id).say(text)
}
