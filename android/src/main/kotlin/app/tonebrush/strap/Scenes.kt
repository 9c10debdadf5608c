package app.tonebrush.strap

import android.view.View
import android.view.ViewGroup
import android.widget.ImageView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.SceneInfo
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.engine.isOn
import app.tonebrush.engine.scenes
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.say
import app.tonebrush.scrollIntoSight

private val SCENES = scenes()

fun sceneWithId(id: String) = SCENES.first { it.id == id }

/** A card for each scene, and the choices that the present one has. */
class Scenes(
    private val screen: Screen,
) {
    private val model = screen.model
    private val cards = SCENES.associate { it.id to cardFor(it) }
    private val leadPiece = screen.find<View>(R.id.lead_piece)
    private val ownBeat = screen.find<View>(R.id.own_beat)
    private val fewerSteps = screen.find<View>(R.id.fewer_steps)
    private val moreSteps = screen.find<View>(R.id.more_steps)
    private val instruments =
        SwatchButtons(screen.find(R.id.stage_instruments), screen.inks, { !it.instrument.isDrums }) { ink ->
            model.act { setStageInstrument(ink.instrument.id) }
        }

    init {
        leadPiece.setOnClickListener { model.act { setLeadsPiece(true) } }
        ownBeat.setOnClickListener { model.act { setLeadsPiece(false) } }
        fewerSteps.setOnClickListener { changeSteps(-1) }
        moreSteps.setOnClickListener { changeSteps(1) }
        model.strap.watch(::show)
    }

    private fun show(state: StageState) {
        for ((id, card) in cards) {
            val isChosen = id in state.offered && id == state.scene
            if (isChosen && !card.isSelected) card.scrollIntoSight(atOnce = false)
            card.isSelected = isChosen
            card.alpha = if (id in state.offered) 1f else DIMMED
        }

        screen.find<View>(R.id.melody_choices).isShowing = state.scene in state.offered && sceneWithId(state.scene).hasInstrumentChoice
        instruments.show(screen.inks.all.indexOfFirst { it.instrument.id == state.instrument }, model.state.isOn(Setting.PATTERNS))
        showSteps(state)
        screen.find<View>(R.id.pulse_choices).isShowing = state.leadsPiece != null && state.scene in state.offered
        leadPiece.isSelected = state.leadsPiece == true
        ownBeat.isSelected = state.leadsPiece == false
    }

    private fun showSteps(state: StageState) {
        screen.find<View>(R.id.steps_choice).isShowing = sceneWithId(state.scene).hasSteps
        screen.find<TextView>(R.id.steps).apply { say(resources.getQuantityString(R.plurals.steps, state.steps, state.steps)) }
        fewerSteps.isEnabled = state.steps > STEPS.first
        moreSteps.isEnabled = state.steps < STEPS.last
    }

    private fun changeSteps(by: Int) = model.strap.state?.let { model.act { setSteps((it.steps + by).coerceIn(STEPS)) } }

    private fun cardFor(scene: SceneInfo): View {
        val row = screen.find<ViewGroup>(R.id.scenes)
        val card = screen.activity.layoutInflater.inflate(R.layout.scene, row, false)
        val icon = row.resources.getIdentifier(scene.icon, "drawable", row.context.packageName)
        card.requireViewById<ImageView>(R.id.scene_icon).apply { setImageResource(icon) }.isShowing =
            row.resources.getBoolean(R.bool.is_tall)
        card.requireViewById<TextView>(R.id.scene_name).text = screen.text(scene.name)
        card.requireViewById<TextView>(R.id.scene_hint).text = screen.text(scene.hint)
        card.setOnClickListener {
            val isOffered =
                model.strap.state
                    ?.offered
                    .orEmpty()
                    .contains(scene.id)
            if (isOffered) model.act { chooseScene(scene.id) } else model.tell(screen.text(scene.need))
        }
        row.addView(card)
        return card
    }

    private companion object {
        const val DIMMED = 0.4f
        val STEPS = 2..15
    }
}
