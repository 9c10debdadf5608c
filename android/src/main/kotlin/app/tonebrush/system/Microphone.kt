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
import app.tonebrush.engine.TakePlacement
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

    /** Whether the piece is to play while a recording or singing is listened to. */
    var playsAlong = false

    /** What the permission was last asked for. */
    var askedFor: MicrophoneUse? = null
        private set

    /** Told where the notes are that were sung. */
    var onSung: (TakePlacement) -> Unit = {}

    val isAllowed get() = context.checkSelfPermission(PERMISSION) == PackageManager.PERMISSION_GRANTED

    /** The answer comes to the Activity under [REQUEST]. */
    fun ask(activity: Activity) = activity.requestPermissions(arrayOf(PERMISSION), REQUEST)

    fun askAndStart(
        activity: Activity,
        purpose: MicrophoneUse,
    ) {
        askedFor = purpose
        if (isAllowed) start(purpose) else ask(activity)
    }

    fun start(purpose: MicrophoneUse) {
        if (listening != null || isFinishing) return
        val record = MicrophoneInput.open() ?: return model.tell(context.getString(R.string.no_microphone))
        // Other apps, and the stage, would be recorded too.
        model.claimSpeaker()
        model.perform.pause()
        val refusal =
            model.attempt {
                startListening(purpose, playsAlong && purpose !in FOR_INSTRUMENTS, MicrophoneInput.RATE)
                setMicrophoneGain(MicrophoneInput.GAIN_DECIBELS)
            }
        if (refusal != null) {
            record.release()
            return model.tell(refusal)
        }
        this.purpose = purpose
        isWanted = true
        listening = record to thread(name = "microphone") { listen(record) }
    }

    /** Lays what was heard under the piece, or makes notes or an instrument of it. */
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
                model.inBackground({ finishListening(context.getString(R.string.my_recording)) })
            }

            MicrophoneUse.INSTRUMENT -> {
                model.inBackground(
                    { finishListening(context.getString(R.string.my_sound)) },
                ) { model.draft.edit() }
            }

            MicrophoneUse.VOICE -> {
                model.inBackground({ finishListening(context.getString(R.string.my_voice)) })
            }

            MicrophoneUse.TUNE, MicrophoneUse.DRUMS -> {
                model.inBackground({ finishListening("") }, context.getString(R.string.sing_finding)) { it?.let(onSung) }
            }
        }
        model.inBackground({}) {
            isFinishing = false
            if (purpose == MicrophoneUse.VOICE) model.act { setStagePaused(false) }
        }
    }

    private fun listen(record: AudioRecord) {
        val chunk = ShortArray(if (purpose == MicrophoneUse.TUNE) MicrophoneInput.SINGING_CHUNK_SAMPLES else MicrophoneInput.CHUNK_SAMPLES)
        var ending: String? = null
        while (isWanted && ending == null) {
            val count = record.read(chunk, 0, chunk.size)
            ending =
                try {
                    when {
                        count < 0 -> context.getString(R.string.microphone_lost)
                        model.studio.recordMicrophone(chunk.copyOf(count)) -> null
                        else -> context.getString(wordsWhenFull())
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

    private fun wordsWhenFull() =
        when (purpose) {
            MicrophoneUse.BACKING -> R.string.recording_full
            MicrophoneUse.INSTRUMENT, MicrophoneUse.VOICE -> R.string.sound_full
            MicrophoneUse.TUNE, MicrophoneUse.DRUMS -> R.string.sing_full
        }

    companion object {
        private val FOR_INSTRUMENTS = setOf(MicrophoneUse.INSTRUMENT, MicrophoneUse.VOICE)
        const val REQUEST = 1
        private const val PERMISSION = Manifest.permission.RECORD_AUDIO
    }
}
