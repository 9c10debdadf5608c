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

val StageState.playsDrums get() = compass == null

fun StageState.has(origin: Origin) = players.any { it.origin == origin }
