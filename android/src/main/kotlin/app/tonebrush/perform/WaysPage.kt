package app.tonebrush.perform

import android.graphics.drawable.Drawable
import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import android.widget.ImageView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.SCENES
import app.tonebrush.engine.SceneInfo
import app.tonebrush.engine.StageState
import app.tonebrush.engine.selectedPlayer
import app.tonebrush.isShowing

/** Lists the ways to play that the selected player's source can drive. */
class WaysPage(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val list = screen.find<ViewGroup>(R.id.way_list)
    private val rows = SCENES.associate { it.id to rowFor(it) }

    init {
        perform.watch(::show)
    }

    private fun show(state: StageState) {
        val player = state.selectedPlayer ?: return
        for ((id, row) in rows) {
            row.isShowing = id in player.offered
            row.isSelected = id == player.choices.scene
        }
    }

    private fun rowFor(scene: SceneInfo): View {
        val icon = list.context.getDrawable(list.resources.getIdentifier(scene.icon, "drawable", list.context.packageName))
        icon?.mutate()?.setTintList(list.context.getColorStateList(R.color.scene_icon))
        return list.addOption(icon, screen.text(scene.name), screen.text(scene.hint)) {
            screen.doubleTaps.isArmed = true
            perform.choose { copy(scene = scene.id) }
            perform.open(null)
        }
    }
}

/** Adds a row with a picture, a name and a line about it. */
fun ViewGroup.addOption(
    picture: Drawable?,
    name: String,
    detail: String,
    onChosen: () -> Unit,
): View {
    val row = LayoutInflater.from(context).inflate(R.layout.option, this, false)
    row.requireViewById<ImageView>(R.id.option_picture).setImageDrawable(picture)
    row.requireViewById<TextView>(R.id.option_name).text = name
    row.requireViewById<TextView>(R.id.option_detail).text = detail
    row.setOnClickListener { onChosen() }
    return row.also(::addView)
}
