package app.tonebrush

import android.app.Application
import app.tonebrush.system.DeviceLog
import java.io.File

/** Says where the data and the sound go. The preview window and the tests send them elsewhere. */
open class TonebrushApplication : Application() {
    open val home: File get() = filesDir

    /** A WAV file that stands in for the speaker. */
    open val speakerFile: File? get() = null

    val log get() = DeviceLog(this)

    override fun onCreate() {
        super.onCreate()
        log.noteCrashes()
    }
}
