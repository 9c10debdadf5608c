package app.tonebrush.sounds

import android.view.View
import android.widget.ArrayAdapter
import android.widget.EditText
import android.widget.ListView
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Catalogue
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.panel.Panel
import app.tonebrush.panel.onChange
import app.tonebrush.panel.onEnter
import app.tonebrush.panel.putAway
import app.tonebrush.say

/** The presets of a SoundFont. Touching one plays it, and a button makes it the brush. */
class PresetsPanel(
    private val screen: Screen,
    view: View,
    private val catalogue: Catalogue,
    onTaken: () -> Unit,
) : Panel(view, R.string.part_add) {
    private val model = screen.model
    private val list = view.requireViewById<ListView>(R.id.presets_list)
    private val search = view.requireViewById<EditText>(R.id.presets_search)
    private val take = view.requireViewById<TextView>(R.id.presets_take)
    private val chosen get() = model.draft.chosen?.let(catalogue.presets::getOrNull)
    private var listed = catalogue.presets

    init {
        search.onChange(::filter)
        search.onEnter(search::putAway)
        list.setOnItemClickListener { _, _, place, _ ->
            val offer = listed[place]
            model.draft.chosen = catalogue.presets.indexOf(offer)
            showChosen()
            model.claimSpeaker()
            model.inBackground({ hearOffer(offer) })
        }
        take.setOnClickListener { chosen?.let { model.inBackground({ takeOffer(it) }) { if (view.isAttachedToWindow) onTaken() } } }
        filter()
    }

    override fun show(
        state: State,
        heading: TextView,
    ) = heading.say(catalogue.file)

    private fun filter() {
        listed = catalogue.presets.filter { it.name.contains(search.text.trim(), ignoreCase = true) }
        list.adapter = ArrayAdapter(view.context, R.layout.preset, listed.map { it.name })
        view.requireViewById<View>(R.id.presets_none).isShowing = listed.isEmpty()
        showChosen()
    }

    private fun showChosen() {
        listed.indexOf(chosen).takeIf { it >= 0 }?.let { list.setItemChecked(it, true) }
        take.isEnabled = chosen != null
        take.isSelected = take.isEnabled
        take.say(chosen?.let { screen.text(R.string.paint_with, it.name) } ?: screen.text(R.string.touch_a_preset))
    }
}
