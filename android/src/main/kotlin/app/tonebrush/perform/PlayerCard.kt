package app.tonebrush.perform

import android.view.View
import android.view.ViewGroup
import android.widget.ImageView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Face
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Rows
import app.tonebrush.engine.StageState
import app.tonebrush.engine.scene
import app.tonebrush.isShowing
import app.tonebrush.look.Ink
import app.tonebrush.look.Swatch
import app.tonebrush.perform.face.ButtonFace
import app.tonebrush.perform.face.FaceView
import app.tonebrush.perform.face.StepsFace
import app.tonebrush.perform.face.StringsFace
import app.tonebrush.perform.face.TrailFace
import app.tonebrush.say
import app.tonebrush.wind.WindView

/** One player: who they are, what they are about to play, and the ways to change that. */
class PlayerCard(
    private val screen: Screen,
    parent: ViewGroup,
    private val id: Int,
) {
    val view: View = screen.activity.layoutInflater.inflate(R.layout.player_card, parent, false)

    private val perform = screen.model.perform
    private val frame = view.requireViewById<ViewGroup>(R.id.card_face)
    private val way = view.requireViewById<TextView>(R.id.card_way)
    private val setUp = view.requireViewById<View>(R.id.card_set_up)
    private var face: Face? = null
    private var ink: Ink? = null

    init {
        way.setOnClickListener { toggle(Page.WAYS) }
        setUp.setOnClickListener { toggle(Page.SET_UP) }
    }

    fun letGo() {
        (frame.getChildAt(0) as? FaceView)?.letGo()
    }

    fun show(
        player: PlayerView,
        rows: Rows,
        state: StageState,
    ) {
        val isSelected = state.selected == id
        val advice = screen.adviceFor(player, state)
        view.requireViewById<TextView>(R.id.card_name).say(screen.nameOf(player))
        view.requireViewById<TextView>(R.id.card_source).say(screen.sourceOf(player))
        view.requireViewById<TextView>(R.id.card_advice).apply { say(advice.orEmpty()) }.isShowing = advice != null
        view.requireViewById<View>(R.id.card_head).isShowing = !perform.isFullScreen
        view.requireViewById<View>(R.id.card_buttons).isShowing = !perform.isFullScreen && !perform.isLocked
        way.say(screen.wayOf(player.choices))
        way.isSelected = isSelected && perform.page == Page.WAYS
        setUp.isSelected = isSelected && perform.page != Page.WAYS

        val newInk = screen.inkOf(player.choices)
        if (newInk !== ink) showPicture(newInk)
        if (player.scene.face != face) replaceFace(player.scene.face)
        when (val shown = frame.getChildAt(0)) {
            is FaceView -> shown.show(player, newInk, rows, state.isPaused)
            is WindView -> shown.isPaused = state.isPaused
        }
    }

    private fun toggle(page: Page) {
        screen.doubleTaps.isArmed = true
        if (perform.page == page && perform.state?.selected == id) perform.open(null) else perform.open(page, id)
    }

    private fun showPicture(newInk: Ink) {
        ink = newInk
        val picture = view.requireViewById<ImageView>(R.id.card_picture)
        picture.setImageDrawable(Swatch(screen.activity, newInk, picture.layoutParams.width, newInk.picture))
    }

    private fun replaceFace(newFace: Face) {
        face = newFace
        frame.removeAllViews()
        when (newFace) {
            Face.STEPS, Face.DRUMS -> {
                frame.addView(StepsFace(screen, id, areDrums = newFace == Face.DRUMS))
            }

            Face.BUTTON -> {
                frame.addView(ButtonFace(screen, id))
            }

            Face.STRINGS -> {
                frame.addView(StringsFace(screen, id))
            }

            Face.TRAIL -> {
                frame.addView(TrailFace(screen, id))
            }

            Face.WIND -> {
                View.inflate(screen.activity, R.layout.wind, frame).requireViewById<WindView>(R.id.wind).studio =
                    screen.model.studio
            }
        }
    }
}
