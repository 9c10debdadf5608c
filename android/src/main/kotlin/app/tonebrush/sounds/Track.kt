package app.tonebrush.sounds

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Channel
import app.tonebrush.engine.Control
import app.tonebrush.engine.State
import app.tonebrush.engine.Studio

/** What can be mixed: the part at [place] on the palette, or with no place the recording at [recording] among the piece's. */
class Track(
    val place: Int?,
    val name: String,
    val channel: Channel,
    /** Whether it has notes or a recording to play. */
    val hasSound: Boolean,
    val recording: Int = 0,
)

/** Every part, and then every recording. */
fun Screen.tracks(state: State): List<Track> {
    val parts = state.parts.mapIndexed { place, part -> Track(place, text(part.name), part.channel, part.noteCount > 0) }
    val recordings = state.backing?.all.orEmpty()
    return parts +
        recordings.mapIndexed { place, it ->
            Track(null, if (recordings.size == 1) text(R.string.recording) else it.name, it.channel, hasSound = true, place)
        }
}

/** Sets a control of [track], as part of the open step. */
fun Studio.slideTrack(
    track: Track,
    control: Control,
    value: Double,
) = if (track.place == null) slideRecordingControl(track.recording, control, value) else slidePartControl(track.place, control, value)
