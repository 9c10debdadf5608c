package app.tonebrush.sounds

import android.view.View
import android.widget.Switch
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.SamplerPicture
import app.tonebrush.engine.SamplerSettings
import app.tonebrush.isShowing
import app.tonebrush.panel.Choices
import app.tonebrush.panel.Form
import app.tonebrush.panel.Stepper

/**
 * Trims the recorded instrument on the brush, and sets its loop, its root note and its envelope.
 * A change writes a file, so a drag is only drawn, and is handed to the studio in the background when it ends.
 */
class SamplerEditor(
    private val screen: Screen,
    private val view: View,
    private val onChanged: () -> Unit,
) {
    private enum class Page(
        val label: Int,
        val handles: List<SampleHandle>,
    ) {
        TRIM(R.string.sample_trim, listOf(SampleHandle.START, SampleHandle.END)),
        LOOP(R.string.loop, SampleView.LOOP),
        ENVELOPE(R.string.envelope, SampleView.ENVELOPE),
    }

    private val model = screen.model
    private val wave = view.requireViewById<SampleView>(R.id.sampler_wave)
    private val loop = view.requireViewById<Switch>(R.id.sampler_loop)
    private val pages = Choices(view.requireViewById(R.id.sampler_pages), Page.entries, 3, ::turnTo)
    private val root =
        Stepper(view.requireViewById(R.id.sampler_root), Form(view, model)) { isUp ->
            change { copy(root = (root + if (isUp) 1 else -1).coerceIn(ROOTS)) }
            store()
        }
    private var page = Page.TRIM
    private var picture: SamplerPicture? = null

    /** The instrument and the revision of the piece that [picture] is of. */
    private var pictured: Pair<Int, Long>? = null

    /** Whether a drag is under way, and how many changes the studio has yet to take. Until it has, its pictures are out of date. */
    private var isDragging = false
    private var unstored = 0

    init {
        wave.onMove = { handle, across, up ->
            val length = picture?.seconds ?: 0.0
            isDragging = true
            change { page.handles[handle].movedIn(this, across * length, up, length) }
        }
        wave.onEnd = {
            isDragging = false
            store()
        }
        loop.setOnClickListener {
            change { copy(isLooped = loop.isChecked) }
            store()
        }
    }

    fun show(isWanted: Boolean) {
        view.isShowing = isWanted
        if (!isWanted) return
        draw()
        val wanted = model.state.run { brush to revision }
        if (wanted == pictured || unstored > 0) return
        pictured = wanted
        model.inBackground({ samplerPicture() }) {
            if (!isDragging && unstored == 0) picture = it
            draw()
        }
    }

    private fun turnTo(new: Page) {
        page = new
        draw()
    }

    private fun change(changed: SamplerSettings.() -> SamplerSettings) {
        picture = picture?.run { copy(settings = settings.changed()) }
        draw()
    }

    private fun store() {
        val settings = picture?.settings ?: return
        unstored++
        pictured = null
        model.inBackground({ setSampler(settings) }) { onChanged() }
        // Jobs run in order, and this one ends well even if that one fails.
        model.inBackground({}) {
            unstored--
            show(view.isShowing)
        }
    }

    private fun draw() {
        pages.show(page) { screen.text(it.label) }
        loop.isShowing = page == Page.LOOP
        val shown = picture ?: return
        wave.show(shown, page.handles, screen.inks[model.state.brush].color)
        loop.isChecked = shown.settings.isLooped
        root.show(R.string.sample_root, model.rows.keyNames[shown.settings.root])
    }

    private companion object {
        /** The keys of a piano. */
        val ROOTS = 21..108
    }
}
