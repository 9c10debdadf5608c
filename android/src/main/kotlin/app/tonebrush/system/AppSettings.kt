package app.tonebrush.system

import android.app.Activity
import android.content.ActivityNotFoundException
import android.content.Intent
import android.net.Uri
import android.provider.Settings

/** Shows the system's page for this app, where a refused permission can be given. Returns false if there is none. */
fun Activity.openAppSettings() =
    tryToStart(Intent(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, Uri.fromParts("package", packageName, null)))

/** Returns false if no app answers to [intent]. */
fun Activity.tryToStart(intent: Intent): Boolean =
    try {
        startActivity(intent)
        true
    } catch (_: ActivityNotFoundException) {
        false
    }
