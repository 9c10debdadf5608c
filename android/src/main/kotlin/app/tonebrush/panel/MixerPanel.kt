package app.tonebrush.panel

import android.content.res.ColorStateList
import android.view.View
import android.view.ViewGroup
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Channel
import app.tonebrush.engine.Control
import app.tonebrush.engine.State
import app.tonebrush.isShowing
import app.tonebrush.look.swatchOf
import app.tonebrush.say
import app.tonebrush.scrollIntoSight
import app.tonebrush.sounds.Track
import app.tonebrush.sounds.slideTrack
import app.tonebrush.sounds.tracks
import kotlin.math.roundToInt

/**
 * Level, pan, mute and solo for each part that has notes or has been adjusted, and for the recording.
 * If it [isForBrush], it opens at the part on the brush, which then has a strip in any case.
 */
class MixerPanel(
    private val screen: Screen,
    view: View,
    private val isForBrush: Boolean,
) : Panel(view, R.string.mixer) {
    private val model = screen.model
    private val list = view.requireViewById<ViewGroup>(R.id.mixer_strips)
    private var shownPlaces = emptyList<Int?>()

    override fun show(
        state: State,
        heading: TextView,
    ) {
        super.show(state, heading)
        val isAskedFor = { track: Track -> isForBrush && track.place == state.brushPart }
        val tracks = screen.tracks(state).filter { it.hasSound || it.channel != USUAL || isAskedFor(it) }
        if (tracks.map(Track::place) != shownPlaces) {
            shownPlaces = tracks.map(Track::place)
            list.removeAllViews()
            shownPlaces.forEach(::addStrip)
            list.getChildAt(tracks.indexOfFirst(isAskedFor))?.scrollIntoSight()
        }
        tracks.forEachIndexed { index, track -> showStrip(list.getChildAt(index), track, state) }
        view.requireViewById<View>(R.id.mixer_empty).isShowing = tracks.isEmpty()
    }

    private fun addStrip(place: Int?) {
        val row = screen.activity.layoutInflater.inflate(R.layout.strip, list, false)
        list.addView(row)
        for ((control, id) in CONTROLS) {
            val knob = row.requireViewById<View>(id)
            val set = { value: Double -> model.act { slideTrack(place, control, value) } }
            val end = { model.act { commit() } }
            when (control) {
                Control.LEVEL -> (knob as SeekBar).onSlide({ set(it / LEVEL_STEPS) }, end)
                Control.PAN -> (knob as SeekBar).onSlide({ set(it / PAN_STEPS - 1) }, end)
                else -> knob.setOnClickListener { set(if (knob.isSelected) 0.0 else 1.0).also { end() } }
            }
        }
    }

    private fun showStrip(
        row: View,
        track: Track,
        state: State,
    ) {
        val part = track.place?.let(state.parts::get)
        val name = row.requireViewById<TextView>(R.id.strip_name)
        name.say(track.name)
        val picture = part?.let { screen.swatchOf(it, row.dp(PICTURE_DP).toInt()) } ?: row.context.getDrawable(R.drawable.icon_recording)
        name.setCompoundDrawablesWithIntrinsicBounds(picture, null, null, null)
        for ((_, id, label) in CONTROLS) {
            row.requireViewById<View>(id).contentDescription = screen.text(R.string.note_title, track.name, screen.text(label))
        }

        val level = row.requireViewById<SeekBar>(R.id.strip_level)
        level.progress = (track.channel.level * LEVEL_STEPS).roundToInt()
        part?.let { level.progressTintList = ColorStateList.valueOf(screen.inks.colorOf(it.ink)) }
        row.requireViewById<SeekBar>(R.id.strip_pan).progress = ((track.channel.pan + 1) * PAN_STEPS).roundToInt()
        row.requireViewById<View>(R.id.strip_mute).isSelected = track.channel.mute
        row.requireViewById<View>(R.id.strip_solo).isSelected = track.channel.solo
    }

    private companion object {
        const val PICTURE_DP = 36
        val USUAL = Channel(level = 1.0, pan = 0.0, mute = false, solo = false)

        /** From either end of a slider to its middle, which is few enough to find the middle again. */
        const val LEVEL_STEPS = 20.0
        const val PAN_STEPS = 5.0
        val CONTROLS =
            listOf(
                Triple(Control.LEVEL, R.id.strip_level, R.string.level),
                Triple(Control.PAN, R.id.strip_pan, R.string.left_or_right),
                Triple(Control.MUTE, R.id.strip_mute, R.string.mute),
                Triple(Control.SOLO, R.id.strip_solo, R.string.solo),
            )
    }
}
