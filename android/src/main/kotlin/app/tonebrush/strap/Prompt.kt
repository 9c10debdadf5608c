package app.tonebrush.strap

import android.view.View
import android.view.ViewGroup
import android.view.inputmethod.InputMethodManager
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Aim
import app.tonebrush.engine.Guidance
import app.tonebrush.engine.Question
import app.tonebrush.engine.StageState
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.onEnter
import app.tonebrush.say
import app.tonebrush.service

/** The card over the stage. It guides a calibration, or asks what a recording does not tell. */
class Prompt(
    private val screen: Screen,
) {
    private val strap = screen.model.strap
    private val card = screen.find<View>(R.id.prompt)
    private val count = screen.find<TextView>(R.id.prompt_count)
    private val kinds = screen.find<ViewGroup>(R.id.prompt_kinds)
    private val rateRow = screen.find<View>(R.id.prompt_rate_row)
    private val rate = screen.find<EditText>(R.id.prompt_rate)

    init {
        offerKinds(kinds) { kind -> strap.enquiry?.let { strap.play(it.file, kind) } }
        rate.onEnter(::submitRate)
        card.onClick(R.id.prompt_ok, ::submitRate)
        card.onClick(R.id.prompt_cancel) {
            if (strap.state?.guidance == null) strap.ask(null) else screen.model.act { calibrate(false) }
        }
        strap.watch(::show)
    }

    private fun submitRate() {
        strap.enquiry?.let { strap.play(it.file, it.kind, rate.text.toString()) }
    }

    private fun show(state: StageState) {
        val guidance = state.guidance
        val enquiry = strap.enquiry.takeIf { guidance == null }
        val asksRate = enquiry?.question == Question.RATE
        if (rateRow.isShowing && !asksRate) card.context.service<InputMethodManager>().hideSoftInputFromWindow(rate.windowToken, 0)

        card.isShowing = guidance != null || enquiry != null
        count.isShowing = guidance != null
        count.say(guidance?.let { screen.text(R.string.count, it.secondsLeft) }.orEmpty())
        kinds.isShowing = enquiry?.question == Question.KIND
        rateRow.isShowing = asksRate

        val question = enquiry?.let { screen.text(if (asksRate) R.string.ask_rate else R.string.ask_kind, it.file.name) }
        screen.find<TextView>(R.id.prompt_text).say(guidance?.let { screen.text(instruction(it, state)) } ?: question.orEmpty())
    }

    private fun instruction(
        guidance: Guidance,
        state: StageState,
    ) = when {
        guidance.isResting -> R.string.guide_rest
        guidance.aim == Aim.HITS -> R.string.guide_hits
        state.players.any { it.senses.muscle } -> R.string.guide_muscle
        else -> R.string.guide_tilt
    }
}
