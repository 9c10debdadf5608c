package app.tonebrush.system

import android.app.Activity
import android.os.Build
import android.window.OnBackInvokedCallback
import android.window.OnBackInvokedDispatcher

/** Catches the back gesture from Android 13 on, while it is armed. Otherwise back leaves the app. */
class BackKey(
    activity: Activity,
    onBack: () -> Unit,
) {
    private val dispatch = if (arrivesAsKey) null else SinceAndroid13(activity, onBack)

    var isArmed = false
        set(value) {
            if (field != value) dispatch?.arm(value)
            field = value
        }

    companion object {
        /** Up to Android 12, back comes to the Activity as a key instead. */
        val arrivesAsKey = Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU
    }
}

/** A class of its own, so that older systems never load the types in it. */
private class SinceAndroid13(
    activity: Activity,
    onBack: () -> Unit,
) {
    private val dispatcher = activity.onBackInvokedDispatcher
    private val callback = OnBackInvokedCallback { onBack() }

    fun arm(isArmed: Boolean) {
        if (isArmed) {
            dispatcher.registerOnBackInvokedCallback(OnBackInvokedDispatcher.PRIORITY_DEFAULT, callback)
        } else {
            dispatcher.unregisterOnBackInvokedCallback(callback)
        }
    }
}
