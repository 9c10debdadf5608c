package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Adjustments
import app.tonebrush.engine.PresetCard
import app.tonebrush.engine.Studio
import app.tonebrush.engine.sceneWithId
import app.tonebrush.onClick
import app.tonebrush.panel.onEnter
import app.tonebrush.panel.putAway
import app.tonebrush.say
import app.tonebrush.system.Documents

/** Saves, loads and shares what Adjust has set. */
class Presets(
    private val screen: Screen,
    view: View,
    documents: Documents,
) {
    private val model = screen.model
    private val name = view.requireViewById<EditText>(R.id.preset_name)
    private val list = view.requireViewById<ViewGroup>(R.id.saved_presets)
    private val reset = view.requireViewById<View>(R.id.preset_reset)
    private var named: String? = null

    init {
        name.onEnter(::save)
        view.onClick(R.id.preset_save, ::save)
        view.onClick(R.id.preset_open, documents::pickPreset)
        view.onClick(R.id.preset_share) { documents.sharePreset(name.text.toString().ifBlank { screen.text(R.string.preset) }) }
        reset.setOnClickListener { model.act { loadPreset(null) } }
    }

    fun show(adjustments: Adjustments) {
        reset.isEnabled = !adjustments.isBuiltIn
        if (adjustments.name != named) {
            // Another name may be that of a preset which has just been opened from a file.
            named = adjustments.name
            name.say(adjustments.name)
            listAfter({})
        }
    }

    private fun save() {
        val typed = name.text.toString()
        name.putAway()
        listAfter({ savePreset(typed) }) { model.tell(screen.text(R.string.preset_saved, typed)) }
    }

    private fun listAfter(
        work: Studio.() -> Unit,
        then: () -> Unit = {},
    ) = model.inBackground({ work().let { presetCards() } }) { saved ->
        list.removeAllViews()
        saved.forEach(::addRow)
        then()
    }

    private fun addRow(preset: PresetCard) {
        val row = screen.activity.layoutInflater.inflate(R.layout.saved_preset, list, false)
        val label =
            preset.scene?.let { screen.text(R.string.preset_of_scene, preset.name, screen.text(sceneWithId(it).name)) } ?: preset.name
        row.requireViewById<TextView>(R.id.preset_load).text = label
        row.onClick(R.id.preset_load) { model.inBackground({ loadPreset(preset.key) }) }
        row.requireViewById<View>(R.id.preset_delete).contentDescription = screen.text(R.string.delete_named, preset.name)
        row.onClick(R.id.preset_delete) {
            listAfter({ deletePreset(preset.key) }) {
                screen.messages.offerUndo(screen.text(R.string.deleted, preset.name)) { listAfter({ restorePreset(preset.key) }) }
            }
        }
        list.addView(row)
    }
}
