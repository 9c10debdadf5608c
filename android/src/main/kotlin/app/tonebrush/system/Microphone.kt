package app.tonebrush.system

import android.Manifest
import android.app.Activity
import android.content.Context
import android.content.pm.PackageManager
import android.media.AudioRecord
import android.os.Handler
import android.os.Looper
import app.tonebrush.R
import app.tonebrush.StudioModel
import app.tonebrush.engine.MicrophoneUse
import app.tonebrush.engine.StudioException
import kotlin.concurrent.thread

/** Hands what the microphone hears to the studio, on a thread of its own. It outlives a rotation. Main thread only. */
class Microphone(
    private val context: Context,
    private val model: StudioModel,
) {
    private val mainThread = Handler(Looper.getMainLooper())
    private var listening: Pair<AudioRecord, Thread>? = null

    @Volatile
    private var isWanted = false

    private var purpose = MicrophoneUse.BACKING

    /** The last recording is still on its way into the studio. */
    private var isFinishing = false

    val isAllowed get() = context.checkSelfPermission(PERMISSION) == PackageManager.PERMISSION_GRANTED

    /** The answer comes to the Activity under [REQUEST]. */
    fun ask(activity: Activity) = activity.requestPermissions(arrayOf(PERMISSION), REQUEST)

    fun askAndStart(
        activity: Activity,
        purpose: MicrophoneUse,
    ) = if (isAllowed) start(purpose) else ask(activity)

    fun start(purpose: MicrophoneUse) {
        if (listening != null || isFinishing) return
        val record = MicrophoneInput.open() ?: return model.tell(context.getString(R.string.no_microphone))
        val refusal =
            model.attempt {
                startMicrophoneTake(purpose, MicrophoneInput.RATE)
                setMicrophoneGain(MicrophoneInput.GAIN_DECIBELS)
            }
        if (refusal != null) {
            record.release()
            return model.tell(refusal)
        }
        this.purpose = purpose
        // Other apps, and the stage, would be recorded too.
        model.claimSpeaker()
        model.perform.pause()
        isWanted = true
        listening = record to thread(name = "microphone") { listen(record) }
    }

    /** Lays what was heard under the piece, or makes an instrument of it. */
    fun stop() {
        val (record, listener) = listening ?: return
        listening = null
        isWanted = false
        // Stopping ends a read that is waiting.
        record.stop()
        listener.join()
        record.release()

        isFinishing = true
        when (purpose) {
            MicrophoneUse.BACKING -> {
                model.inBackground({ finishMicrophoneTake(context.getString(R.string.my_recording)) })
            }

            MicrophoneUse.INSTRUMENT -> {
                model.inBackground(
                    { finishMicrophoneTake(context.getString(R.string.my_sound)) },
                ) { model.draft.edit() }
            }

            MicrophoneUse.VOICE -> {
                model.inBackground({ finishMicrophoneTake(context.getString(R.string.my_voice)) })
            }
        }
        model.inBackground({}) {
            isFinishing = false
            if (purpose == MicrophoneUse.VOICE) model.act { setStagePaused(false) }
        }
    }

    private fun listen(record: AudioRecord) {
        val chunk = ShortArray(MicrophoneInput.CHUNK_SAMPLES)
        var ending: String? = null
        while (isWanted && ending == null) {
            val count = record.read(chunk, 0, chunk.size)
            ending =
                try {
                    when {
                        count < 0 -> context.getString(R.string.microphone_lost)
                        model.studio.recordMicrophone(chunk.copyOf(count)) -> null
                        else -> context.getString(if (purpose == MicrophoneUse.BACKING) R.string.recording_full else R.string.sound_full)
                    }
                } catch (refusal: StudioException) {
                    model.sentence(refusal.reason)
                }
        }
        mainThread.post {
            if (ending != null && listening?.first === record) {
                stop()
                model.tell(ending)
            }
        }
    }

    companion object {
        const val REQUEST = 1
        private const val PERMISSION = Manifest.permission.RECORD_AUDIO
    }
}
