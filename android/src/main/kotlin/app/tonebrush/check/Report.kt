package app.tonebrush.check

import android.app.ActivityManager
import android.os.Build
import android.system.Os
import android.system.OsConstants
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.service
import app.tonebrush.system.DeviceLog
import java.time.Instant
import java.time.temporal.ChronoUnit

private const val MEGABYTE = 1_000_000

/** All that is shared when the user shares the report. The panel shows the very same text. */
fun Screen.report(log: List<DeviceLog.Entry>): String {
    val check = model.deviceCheck
    val results = Subject.entries.map { "${text(it.title)}\n${check.resultOf(it) ?: text(R.string.check_untried)}" }
    val answer = check.wasHeard?.let { text(if (it) R.string.check_was_heard else R.string.check_was_not_heard) }
    val speaker = listOfNotNull(results.first(), answer).joinToString("\n")
    val entries = log.map { "${Instant.ofEpochMilli(it.time).truncatedTo(ChronoUnit.SECONDS)} ${it.text}" }
    val troubles = (listOf(text(R.string.check_log)) + entries.ifEmpty { listOf(text(R.string.check_log_empty)) }).joinToString("\n")
    return (listOf(aboutTheDevice(), speaker) + results.drop(1) + troubles).joinToString("\n\n", postfix = "\n")
}

/** The model of the device, and nothing that tells it from another of that model. */
private fun Screen.aboutTheDevice(): String {
    // The form that takes flags as an object needs Android 13.
    @Suppress("DEPRECATION")
    val version = activity.packageManager.getPackageInfo(activity.packageName, 0).versionName
    val memory = ActivityManager.MemoryInfo().also(activity.service<ActivityManager>()::getMemoryInfo)
    val layout = activity.resources.configuration
    return listOf(
        "${text(R.string.app_name)} $version",
        "${Build.MANUFACTURER} ${Build.MODEL}, Android ${Build.VERSION.RELEASE} (${Build.VERSION.SDK_INT}), ${Build.SUPPORTED_ABIS.first()}",
        text(
            R.string.check_hardware,
            Runtime.getRuntime().availableProcessors(),
            memory.totalMem / MEGABYTE,
            model.home.usableSpace / MEGABYTE,
            Os.sysconf(OsConstants._SC_PAGESIZE),
        ),
        text(R.string.check_window, layout.screenWidthDp, layout.screenHeightDp, layout.densityDpi),
    ).joinToString("\n")
}
