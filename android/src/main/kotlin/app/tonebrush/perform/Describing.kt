package app.tonebrush.perform

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Face
import app.tonebrush.engine.PlayerChoices
import app.tonebrush.engine.PlayerView
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageState
import app.tonebrush.engine.Status
import app.tonebrush.engine.sceneWithId
import app.tonebrush.look.Ink
import app.tonebrush.panel.counted
import app.tonebrush.system.Access

// The words and the colour by which a player is shown.

private val LOSSES = mapOf(SourceKind.STRAP to R.string.advice_lost, SourceKind.REMOTE to R.string.advice_remote)

/** The instrument whose picture stands for each scene that has its own sounds. Those that are not listed play drums. */
private val PICTURES = mapOf("glide" to "sine", "quartet" to "reedy-flute", "blocks" to "soft-flute", "wind" to "wind")

fun labelOf(kind: SourceKind) =
    when (kind) {
        SourceKind.TOUCH -> R.string.source_touch
        SourceKind.SWITCHES -> R.string.source_switch
        SourceKind.MIDI -> R.string.source_midi
        SourceKind.STRAP -> R.string.source_strap
        SourceKind.TABLET -> R.string.this_tablet
        SourceKind.RECORDING, SourceKind.DEMONSTRATION -> R.string.a_recording
        SourceKind.REMOTE -> R.string.senses_remote
    }

/** One who joined by OSC has no name until they are given one. */
fun Screen.nameOf(player: PlayerView) = player.choices.name.ifEmpty { sourceNameOf(player) }

fun Screen.sourceNameOf(player: PlayerView) =
    when (player.source) {
        SourceKind.DEMONSTRATION -> text(R.string.sample_name, text(labelOfKind(player.name)))
        else -> player.name.ifEmpty { text(labelOf(player.source)) }
    }

/** Such as "Polar H10 · 82 %". */
fun Screen.sourceOf(player: PlayerView) =
    player.battery?.let { text(R.string.two_facts, sourceNameOf(player), text(R.string.battery, it)) } ?: sourceNameOf(player)

/** Such as "3 notes" or "The tune". */
fun Screen.wayOf(choices: PlayerChoices): String {
    val scene = sceneWithId(choices.scene)
    return if (scene.face == Face.STEPS) counted(R.plurals.steps, choices.steps) else text(scene.name)
}

fun Screen.inkOf(choices: PlayerChoices): Ink {
    val id = if (sceneWithId(choices.scene).hasInstrumentChoice) choices.instrument else PICTURES[choices.scene] ?: "drums"
    return inks.all.find { it.instrument.id == id } ?: inks.all.first { it.instrument.id == "flute" }
}

/** Why the player cannot be heard, and what to do about it. */
fun Screen.adviceFor(
    player: PlayerView,
    state: StageState,
): String? {
    val perform = model.perform
    val isStrap = player.source == SourceKind.STRAP
    val hasAnySwitch = { it: PlayerView -> it.source == SourceKind.SWITCHES && it.switches == 0 }
    val advice =
        when {
            isStrap && perform.access != Access.READY -> perform.access.obstacle
            player.isLearning -> R.string.advice_learning
            hasAnySwitch(player) && player != state.players.first(hasAnySwitch) -> R.string.advice_no_switch
            player.source == SourceKind.MIDI && !perform.midi.has(player.name) -> R.string.advice_no_midi
            player.status == Status.SEEKING -> R.string.advice_seeking.takeIf { isStrap }
            player.status == Status.LOST -> LOSSES[player.source] ?: R.string.advice_silent
            player.status == Status.OFF_SKIN -> R.string.advice_off_skin
            player.status == Status.ENDED -> R.string.advice_ended
            else -> R.string.advice_unsuited.takeIf { !player.isSuited }
        }
    return advice?.let { listOfNotNull(text(it), player.cause?.let(model::sentence)).joinToString(" ") }
}

/** How the player's way is played with their source. */
fun hintFor(
    player: PlayerView,
    state: StageState,
): Int {
    val (scene, source) = player.choices.scene to player.source
    return when {
        source == SourceKind.DEMONSTRATION && scene == "air-drum" -> R.string.hint_sample_hits
        source == SourceKind.RECORDING || source == SourceKind.DEMONSTRATION -> R.string.hint_recording
        scene == "wind" -> R.string.hint_wind
        scene == "pulse" -> if (state.leadsPiece == true) R.string.hint_lead else R.string.hint_pulse
        scene == "air-drum" -> R.string.hint_air_drum
        scene == "tune" -> R.string.hint_tune
        scene == "chords" -> if (source == SourceKind.TOUCH) R.string.hint_strum else R.string.hint_chords
        source == SourceKind.MIDI -> R.string.hint_midi
        source == SourceKind.SWITCHES -> if (player.switches > 1) R.string.hint_switches else R.string.hint_switch
        source == SourceKind.TOUCH -> if (scene == "melody" || scene == "drums") R.string.hint_pad_steps else R.string.hint_pad
        scene == "drums" -> R.string.hint_drums
        !player.senses.muscle -> R.string.hint_tilt
        player.wantsCalibration -> R.string.hint_calibrate
        else -> R.string.hint_muscle
    }
}
