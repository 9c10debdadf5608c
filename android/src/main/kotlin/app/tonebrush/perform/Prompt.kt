package app.tonebrush.perform

import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import android.view.inputmethod.InputMethodManager
import android.widget.Button
import android.widget.EditText
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Aim
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.Question
import app.tonebrush.engine.SignalAnswers
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.onEnter
import app.tonebrush.say
import app.tonebrush.service

/** The card over the stage. It guides a calibration and says how that went, or asks what a recording does not tell. */
class Prompt(
    private val screen: Screen,
) {
    private val perform = screen.model.perform
    private val card = screen.find<View>(R.id.prompt)
    private val count = screen.find<TextView>(R.id.prompt_count)
    private val kinds = screen.find<ViewGroup>(R.id.prompt_kinds)
    private val channels = screen.find<ViewGroup>(R.id.prompt_channels)
    private var offeredChannels = emptyList<String>()
    private val rateRow = screen.find<View>(R.id.prompt_rate_row)
    private val rate = screen.find<EditText>(R.id.prompt_rate)
    private var wasReady = false
    private val dismissReady = Runnable { if (calibrated?.isReady == true) calibrate(false) }

    /** Whoever is being calibrated, or has just been. */
    private val calibrated get() = perform.state?.players?.find { it.guidance != null || (it.verdict != null && !perform.isLocked) }

    private val PlayerView.isReady get() = verdict != null && verdict.fault == null

    init {
        offerKinds(kinds) { answer { copy(kind = it) } }
        rate.onEnter(::submitRate)
        card.onClick(R.id.prompt_ok, ::submitRate)
        card.onClick(R.id.prompt_again) { calibrate(true) }
        card.onClick(R.id.prompt_cancel) { if (calibrated == null) perform.ask(null) else calibrate(false) }
        perform.watch { show() }
    }

    private fun submitRate() = answer { copy(rate = this@Prompt.rate.text.toString()) }

    private fun answer(add: SignalAnswers.() -> SignalAnswers) {
        perform.enquiry?.let { perform.play(it.file, it.answers.add()) }
    }

    /** The first chip keeps the channels that were found. */
    private fun offerChannels(names: List<String>) {
        if (names == offeredChannels) return
        offeredChannels = names
        channels.removeAllViews()
        if (names.isEmpty()) return
        (listOf(screen.text(R.string.channels_as_found)) + names).forEachIndexed { number, name ->
            val chip = LayoutInflater.from(card.context).inflate(R.layout.channel_chip, channels, false) as Button
            chip.apply { text = name }.setOnClickListener { answer { copy(channel = number) } }
            channels.addView(chip)
        }
    }

    private fun questionIn(enquiry: Enquiry) =
        enquiry.asked.found?.let { screen.text(R.string.ask_channel, screen.model.sentence(it)) }
            ?: screen.text(if (enquiry.asked.question == Question.RATE) R.string.ask_rate else R.string.ask_kind, enquiry.file.name)

    private fun calibrate(isOn: Boolean) {
        calibrated?.let { screen.model.act { calibrate(it.id, isOn) } }
    }

    private fun show() {
        val player = calibrated
        val enquiry = perform.enquiry.takeIf { player == null }
        val asksRate = enquiry?.asked?.question == Question.RATE
        if (rateRow.isShowing && !asksRate) card.context.service<InputMethodManager>().hideSoftInputFromWindow(rate.windowToken, 0)

        card.isShowing = player != null || enquiry != null
        kinds.isShowing = enquiry?.asked?.question == Question.KIND
        rateRow.isShowing = asksRate
        offerChannels(enquiry?.asked?.channels.orEmpty())
        card.requireViewById<View>(R.id.prompt_again).isShowing = player?.verdict?.fault != null
        card.requireViewById<TextView>(R.id.prompt_cancel).say(screen.text(if (player?.isReady == true) R.string.ok else R.string.cancel))

        val question = enquiry?.let(::questionIn)
        card.requireViewById<TextView>(R.id.prompt_name).apply { say(player?.let(screen::nameOf).orEmpty()) }.isShowing = player != null
        card.requireViewById<TextView>(R.id.prompt_text).say(player?.let(::instructionFor) ?: question.orEmpty())
        count.apply { say(player?.let(::headlineFor).orEmpty()) }.isShowing = player != null

        if (player?.isReady !=
            true
        ) {
            card.removeCallbacks(dismissReady)
        } else if (!wasReady) {
            card.postDelayed(dismissReady, READY_MILLISECONDS)
        }
        wasReady = player?.isReady == true
    }

    private fun headlineFor(player: PlayerView) =
        player.guidance?.let { screen.text(R.string.count, it.secondsLeft) }
            ?: screen.text(if (player.isReady) R.string.ready else R.string.try_again)

    private fun instructionFor(player: PlayerView): String {
        val guidance = player.guidance ?: return player.verdict?.fault?.let(screen.model::sentence) ?: screen.text(R.string.calibrated)
        return screen.text(
            when {
                guidance.isResting -> R.string.guide_rest
                guidance.aim == Aim.HITS -> R.string.guide_hits
                player.senses.muscle -> R.string.guide_muscle
                else -> R.string.guide_tilt
            },
        )
    }

    private companion object {
        /** Good news goes by itself, since it lies over the cards. */
        const val READY_MILLISECONDS = 4_000L
    }
}
