package app.tonebrush.sounds

import app.tonebrush.engine.Control
import app.tonebrush.engine.Studio

/** Why a piece that has something to play cannot be heard: solos of tracks with no notes, or mutes, or both. */
class Silence private constructor(
    val emptySolos: List<Track>,
    val mutes: List<Track>,
) {
    /** Ends those solos and mutes as one step. */
    fun end(studio: Studio) {
        mutes.forEach { studio.slideTrack(it, Control.MUTE, 0.0) }
        // An empty part may leave the palette when its solo ends, which moves those after it.
        emptySolos.asReversed().forEach { studio.slideTrack(it, Control.SOLO, 0.0) }
        studio.commit()
    }

    companion object {
        /** Returns `null` if one of [tracks] can be heard, or none has anything to play. */
        fun of(tracks: List<Track>): Silence? {
            val sounding = tracks.filter { it.hasSound }.ifEmpty { return null }
            val soloed = tracks.filter { it.channel.solo }
            val emptySolos = if (soloed.any { it.hasSound }) emptyList() else soloed
            val wanted = soloed.filter { it.hasSound }.ifEmpty { sounding }
            val mutes = if (wanted.all { it.channel.mute }) wanted else emptyList()
            return Silence(emptySolos, mutes).takeIf { emptySolos.isNotEmpty() || mutes.isNotEmpty() }
        }
    }
}
