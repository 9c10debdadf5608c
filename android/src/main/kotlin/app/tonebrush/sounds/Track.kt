package app.tonebrush.sounds

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Channel
import app.tonebrush.engine.Control
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio

/** What can be mixed: the part at [place] on the palette, or with no place the backing. */
class Track(
    val place: Int?,
    val name: String,
    val channel: Channel,
    /** Whether it has notes or a recording to play. */
    val hasSound: Boolean,
)

/** Every part, and then the backing if there is one. */
fun Screen.tracks(state: State): List<Track> {
    val parts = state.parts.mapIndexed { place, part -> Track(place, text(part.name), part.channel, part.noteCount > 0) }
    if (state.backing == null) return parts
    val backing = model.studio.strips().filter { it.instrument == null }
    return parts + backing.map { Track(null, text(R.string.recording), Channel(it.level, it.pan, it.mute, it.solo), hasSound = true) }
}

/** Sets a control of the track with [place], as part of the open step. */
fun Studio.slideTrack(
    place: Int?,
    control: Control,
    value: Double,
) = if (place == null) slideControl(null, control, value) else slidePartControl(place, control, value)
