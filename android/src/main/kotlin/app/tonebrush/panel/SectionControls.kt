package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.canvas.HAIR
import app.tonebrush.engine.BarDetails
import app.tonebrush.engine.Section
import app.tonebrush.engine.Span
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say

/** The fold of the bar panel that names a section, and repeats, loops or moves the one that the bar is in. */
class SectionControls(
    private val screen: Screen,
    private val view: Fold,
    private val goToBar: (Int) -> Unit,
) {
    private val model = screen.model
    private val field = view.requireViewById<TypedField>(R.id.section_name)
    private val loop = view.requireViewById<View>(R.id.section_loop)
    private val names =
        Choices(view.requireViewById(R.id.section_names), view.resources.getStringArray(R.array.section_names).toList(), 5) {
            screen.edit { nameSection(bar.number, it) }
        }

    private lateinit var bar: BarDetails

    private val Section.firstBar get() = model.studio.barAt(start)

    init {
        Form(view, model).bind(field) { name -> nameSection(bar.number, name) }
        onPress(R.id.section_repeat) { editWithUndo(R.string.section_repeated, it) { model.studio.repeatSection(bar.number) } }
        onPress(R.id.section_remove) { editWithUndo(R.string.section_name_removed, it) { model.studio.nameSection(it.firstBar, "") } }
        onPress(R.id.section_earlier) { move(it, isLater = false) }
        onPress(R.id.section_later) { move(it, isLater = true) }
        onPress(R.id.section_loop, ::toggleLoop)
        onPress(R.id.section_rename, ::startRenaming)
    }

    fun show(
        newBar: BarDetails,
        state: State,
    ) {
        bar = newBar
        val section = bar.section
        view.showValue(section?.name ?: screen.text(R.string.section_none))
        view.requireViewById<View>(R.id.section_actions).isShowing = section != null
        if (section != null) {
            view.requireViewById<TextView>(R.id.section_bars).say(barsOf(section))
            loop.isSelected = state.looped == Span(section.start, section.end)
        }

        // A name that is given in the middle of a section begins another.
        val ownName = section?.takeIf { it.start > bar.start - HAIR }?.name
        view.requireViewById<TextView>(R.id.section_prompt).setText(if (ownName == null) R.string.section_begin else R.string.section_name)
        names.show(ownName) { it }
        field.show(ownName.orEmpty())
    }

    private fun barsOf(section: Section): String {
        val (first, last) = section.firstBar to model.studio.barAt(section.end - JUST_BEFORE_BEATS)
        return if (first == last) screen.barName(first) else screen.text(R.string.section_bars, screen.barName(first), last)
    }

    /** The panel goes along with the section. */
    private fun move(
        section: Section,
        isLater: Boolean,
    ) {
        var newStart: Int? = null
        editWithUndo(R.string.section_moved, section) { newStart = model.studio.moveSection(bar.number, isLater) }
        newStart?.let(goToBar)
    }

    private fun toggleLoop(section: Section) =
        model.act {
            if (loop.isSelected) return@act setLooping(false)
            drawLoop(section.start, section.end, JUST_BEFORE_BEATS)
            enterLoop()
        }

    private fun startRenaming(section: Section) {
        if (section.firstBar != bar.number) goToBar(section.firstBar)
        field.startTyping()
    }

    /** A name that is being typed is applied first, and may begin the section that [action] gets. */
    private fun onPress(
        id: Int,
        action: (Section) -> Unit,
    ) = view.onClick(id) {
        view.finishTyping()
        bar.section?.let(action)
    }

    private fun editWithUndo(
        report: Int,
        section: Section,
        edit: () -> Unit,
    ) = screen.editWithUndo(screen.text(report, section.name)) { edit() }

    private companion object {
        /** Far enough from a bar line to be in the bar before it, and nearer than any other line. */
        const val JUST_BEFORE_BEATS = 1e-3
    }
}
