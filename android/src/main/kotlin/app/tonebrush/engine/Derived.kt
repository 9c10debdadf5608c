package app.tonebrush.engine

import kotlin.math.roundToInt
import kotlin.math.sqrt

// What the screen works out from the generated records.

val State.isEmpty get() = noteCount == 0 && backing == null

val State.cellsPerBeat get() = settings.cellsPerBeat.coerceIn(1, 4)

/** The cells in a beat that touches snap to, or 0 if snapping is off. */
val State.snapCells get() = if (settings.snap) cellsPerBeat else 0

/** How full the microphone's meter is. */
val State.microphonePercent get() = (100 * sqrt(microphone?.level ?: 0f)).roundToInt()

fun State.isOn(setting: Setting) =
    when (setting) {
        Setting.SNAP -> settings.snap
        Setting.PATTERNS -> settings.patterns
        Setting.FOLLOW -> settings.follow
        Setting.REVERB -> settings.reverb
    }

fun Rows.toRange() = low.toInt()..high.toInt()

val NoteDetails.at get() = Point(beat, row)

/** Where the take starts on the canvas. */
val TakePlacement.at get() = Point(opening[0], opening[1])

operator fun Backing.get(field: BackingField) = values[field.ordinal]

/** The region that holds the whole piece, unless that is empty. */
fun Studio.extent() = corners()?.let { (from, to) -> Region(from, to) }

/** Every way to play, in the order in which they are offered. */
val SCENES by lazy { scenes() }

/** A profile from a later version may name a scene that there is not, and then plays the first. */
fun sceneWithId(id: String) = SCENES.find { it.id == id } ?: SCENES.first()

fun StageState.has(source: SourceKind) = players.any { it.source == source }

val StageState.selectedPlayer get() = players.find { it.id == selected }

val PlayerView.scene get() = sceneWithId(choices.scene)

/** Whether they play by presses, and not by a sensor. */
val PlayerView.isPressed get() = source == SourceKind.TOUCH || source == SourceKind.SWITCHES || source == SourceKind.MIDI
