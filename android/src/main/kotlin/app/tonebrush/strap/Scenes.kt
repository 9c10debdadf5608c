package app.tonebrush.strap

import android.view.View
import android.view.ViewGroup
import android.widget.ImageView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Setting
import app.tonebrush.engine.StageState
import app.tonebrush.isShowing
import app.tonebrush.look.SwatchButtons
import app.tonebrush.scrollIntoSight

private class Scene(
    val id: String,
    val icon: Int,
    val name: Int,
    val hint: Int,
    /** Says what it must be played with. */
    val need: Int,
)

private val SCENES =
    listOf(
        Scene("melody", R.drawable.icon_notes, R.string.melody, R.string.melody_hint, R.string.needs_effort),
        Scene("glide", R.drawable.icon_glide, R.string.glide, R.string.glide_hint, R.string.needs_effort),
        Scene("quartet", R.drawable.icon_quartet, R.string.quartet, R.string.quartet_hint, R.string.needs_effort),
        Scene("pulse", R.drawable.icon_strap, R.string.pulse, R.string.pulse_hint, R.string.needs_heart),
        Scene("air-drum", R.drawable.icon_drum, R.string.air_drum, R.string.air_drum_hint, R.string.needs_hits),
        Scene("wind", R.drawable.icon_wind, R.string.wind, R.string.wind_hint, R.string.needs_motion),
        Scene("blocks", R.drawable.icon_blocks, R.string.blocks, R.string.blocks_hint, R.string.needs_recording),
    )

fun sceneName(id: String) = SCENES.first { it.id == id }.name

/** A card for each scene, and the choices that the present one has. */
class Scenes(
    private val screen: Screen,
) {
    private val model = screen.model
    private val cards = SCENES.associate { it.id to cardFor(it) }
    private val leadPiece = screen.find<View>(R.id.lead_piece)
    private val ownBeat = screen.find<View>(R.id.own_beat)
    private val instruments =
        SwatchButtons(screen.find(R.id.stage_instruments), screen.inks, { !it.instrument.isDrums }) { ink ->
            model.act { setStageInstrument(ink.instrument.id) }
        }

    init {
        leadPiece.setOnClickListener { model.act { setLeadsPiece(true) } }
        ownBeat.setOnClickListener { model.act { setLeadsPiece(false) } }
        model.strap.watch(::show)
    }

    private fun show(state: StageState) {
        for ((id, card) in cards) {
            val isChosen = id in state.offered && id == state.scene
            if (isChosen && !card.isSelected) card.scrollIntoSight(atOnce = false)
            card.isSelected = isChosen
            card.alpha = if (id in state.offered) 1f else DIMMED
        }

        screen.find<View>(R.id.melody_choices).isShowing = cards.getValue("melody").isSelected
        instruments.show(screen.inks.all.indexOfFirst { it.instrument.id == state.instrument }, model.state.isOn(Setting.PATTERNS))
        screen.find<View>(R.id.pulse_choices).isShowing = state.leadsPiece != null && cards.getValue("pulse").isSelected
        leadPiece.isSelected = state.leadsPiece == true
        ownBeat.isSelected = state.leadsPiece == false
    }

    private fun cardFor(scene: Scene): View {
        val row = screen.find<ViewGroup>(R.id.scenes)
        val card = screen.activity.layoutInflater.inflate(R.layout.scene, row, false)
        card.requireViewById<ImageView>(R.id.scene_icon).apply { setImageResource(scene.icon) }.isShowing =
            row.resources.getBoolean(R.bool.is_tall)
        card.requireViewById<TextView>(R.id.scene_name).setText(scene.name)
        card.requireViewById<TextView>(R.id.scene_hint).setText(scene.hint)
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
    }
}
