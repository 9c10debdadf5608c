package app.tonebrush.system

import android.content.Context
import android.media.AudioDeviceCallback
import android.media.AudioDeviceInfo
import android.media.AudioManager
import android.os.Build
import app.tonebrush.service

/** Tells, whenever something is plugged in or out, whether the sound has four channels to go to. */
class Outputs(
    context: Context,
    private val onChange: (offersFour: Boolean) -> Unit,
) : AudioDeviceCallback() {
    private val audio = context.service<AudioManager>()

    /** A desktop lists none, and finds out for itself. */
    private val offersFour
        get() =
            audio.getDevices(AudioManager.GET_DEVICES_OUTPUTS).let { outputs ->
                outputs.isEmpty() || outputs.any { it.type in CABLED && it.channelCounts.any { count -> count >= 4 } }
            }

    fun watch() {
        onChange(offersFour)
        audio.registerAudioDeviceCallback(this, null)
    }

    fun stop() = audio.unregisterAudioDeviceCallback(this)

    override fun onAudioDevicesAdded(added: Array<AudioDeviceInfo>) = onChange(offersFour)

    override fun onAudioDevicesRemoved(removed: Array<AudioDeviceInfo>) = onChange(offersFour)

    private companion object {
        /** Before Android 12L a stream cannot name the rear speakers, and HDMI would play their sound on the centre and the subwoofer. */
        val CABLED =
            setOfNotNull(
                AudioDeviceInfo.TYPE_USB_DEVICE,
                AudioDeviceInfo.TYPE_USB_HEADSET,
                AudioDeviceInfo.TYPE_HDMI.takeIf { Build.VERSION.SDK_INT >= Build.VERSION_CODES.S_V2 },
            )
    }
}
