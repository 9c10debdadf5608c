package app.tonebrush.system

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.media.AudioAttributes
import android.media.AudioFocusRequest
import android.media.AudioManager
import app.tonebrush.service

/**
 * The right to the speaker. [onLost] is called when another app takes it or headphones are pulled out.
 * [setDucked] must make the sound quiet while another app speaks, since Android does not do that for AAudio.
 */
class AudioFocus(
    private val context: Context,
    private val setDucked: (Boolean) -> Unit,
    private val onLost: () -> Unit,
) {
    private val audio = context.service<AudioManager>()
    private var isHeld = false

    private val request =
        AudioFocusRequest
            .Builder(AudioManager.AUDIOFOCUS_GAIN)
            .setAudioAttributes(
                AudioAttributes
                    .Builder()
                    .setUsage(AudioAttributes.USAGE_MEDIA)
                    .setContentType(AudioAttributes.CONTENT_TYPE_MUSIC)
                    .build(),
            ).setOnAudioFocusChangeListener(::onChange)
            .build()

    private val unplugged =
        object : BroadcastReceiver() {
            override fun onReceive(
                context: Context,
                intent: Intent,
            ) = onLost()
        }

    /** Returns whether the speaker is ours. */
    fun claim(): Boolean {
        if (!isHeld && audio.requestAudioFocus(request) == AudioManager.AUDIOFOCUS_REQUEST_GRANTED) {
            isHeld = true
            // A system broadcast, so it needs no export flag.
            context.registerReceiver(unplugged, IntentFilter(AudioManager.ACTION_AUDIO_BECOMING_NOISY))
        }
        return isHeld
    }

    fun release() {
        if (!isHeld) return
        isHeld = false
        setDucked(false)
        context.unregisterReceiver(unplugged)
        audio.abandonAudioFocusRequest(request)
    }

    /** The music never starts again by itself, so even a passing loss gives the focus up. */
    private fun onChange(change: Int) {
        if (!isHeld) return
        if (change == AudioManager.AUDIOFOCUS_LOSS || change == AudioManager.AUDIOFOCUS_LOSS_TRANSIENT) {
            release()
            onLost()
        } else {
            setDucked(change == AudioManager.AUDIOFOCUS_LOSS_TRANSIENT_CAN_DUCK)
        }
    }
}
