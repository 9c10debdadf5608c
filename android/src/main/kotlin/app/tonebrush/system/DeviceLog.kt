package app.tonebrush.system

import android.app.ActivityManager
import android.app.ApplicationExitInfo
import app.tonebrush.TonebrushApplication
import app.tonebrush.engine.startLog
import app.tonebrush.service
import java.io.File
import java.io.IOException

/**
 * What has gone wrong on this device: Kotlin's crashes, Rust's panics and warnings, and the times that Android ended the app.
 * It stays on the device unless the user shares it. In its files, a line is the milliseconds since 1970, a space, and an entry.
 */
class DeviceLog(
    private val application: TonebrushApplication,
) {
    class Entry(
        val time: Long,
        val text: String,
    )

    /** Rust writes its own file. A crash may be that Rust cannot be loaded, so Kotlin writes another. */
    private val engineFile get() = File(application.home, "log/engine.txt")
    private val crashFile get() = File(application.home, "log/crashes.txt")

    /** From now on a crash is noted, and then handled as before. */
    fun noteCrashes() {
        val earlier = Thread.getDefaultUncaughtExceptionHandler()
        Thread.setDefaultUncaughtExceptionHandler { thread, crash ->
            note("thread ${thread.name} crashed: ${crash.stackTraceToString()}")
            earlier?.uncaughtException(thread, crash)
        }
    }

    fun noteEngineTroubles() = startLog(engineFile.path)

    /** The latest comes first. Reads the disk. */
    fun entries(): List<Entry> = (entriesIn(engineFile) + entriesIn(crashFile) + exits()).asReversed().sortedByDescending { it.time }

    private fun note(text: String) {
        try {
            val line = "${System.currentTimeMillis()} ${text.take(LONGEST_CRASH).trim().replace(LINE_BREAK, "\t")}"
            crashFile.parentFile?.mkdirs()
            crashFile.writeText((linesOf(crashFile) + line).takeLast(CRASHES_KEPT).joinToString("\n", postfix = "\n"))
        } catch (_: IOException) {
            // The crash must still reach Android, even if the disk is full.
        }
    }

    private fun linesOf(file: File) =
        try {
            file.readLines()
        } catch (_: IOException) {
            emptyList()
        }

    private fun entriesIn(file: File) =
        linesOf(file).mapNotNull { line ->
            line.substringBefore(' ').toLongOrNull()?.let { Entry(it, line.substringAfter(' ').replace("\t", "\n    ")) }
        }

    /** Endings that the app cannot note itself. */
    private fun exits() =
        application.service<ActivityManager>().getHistoricalProcessExitReasons(null, 0, 0).mapNotNull { exit ->
            EXITS[exit.reason]?.let { Entry(exit.timestamp, "$it, status ${exit.status}") }
        }

    private companion object {
        const val CRASHES_KEPT = 8
        const val LONGEST_CRASH = 4_000
        val LINE_BREAK = Regex("""\s*\n\s*""")

        /** The log is read by developers, so it is in English like Rust's entries. */
        val EXITS =
            mapOf(
                ApplicationExitInfo.REASON_CRASH_NATIVE to "ended by a crash in native code",
                ApplicationExitInfo.REASON_ANR to "ended because it did not respond",
                ApplicationExitInfo.REASON_LOW_MEMORY to "ended because memory was short",
                ApplicationExitInfo.REASON_EXCESSIVE_RESOURCE_USAGE to "ended because it used too much",
                ApplicationExitInfo.REASON_FREEZER to "ended while it was frozen",
            )
    }
}
