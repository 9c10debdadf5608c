package app.tonebrush.system

import android.app.Activity
import android.view.View
import android.view.WindowInsets
import app.tonebrush.isShowing

/** Draws edge to edge, with [root] padded away from the system's bars, cut-outs and keyboard. */
fun Activity.keepClearOfSystemBars(
    root: View,
    hideForKeyboard: View,
) {
    // From Android 15 on this is so anyway, which is why it is deprecated there.
    @Suppress("DEPRECATION")
    window.setDecorFitsSystemWindows(false)

    root.setOnApplyWindowInsetsListener { _, insets ->
        val covered = insets.getInsets(WindowInsets.Type.systemBars() or WindowInsets.Type.displayCutout() or WindowInsets.Type.ime())
        root.setPadding(covered.left, covered.top, covered.right, covered.bottom)
        hideForKeyboard.isShowing = !insets.isVisible(WindowInsets.Type.ime())
        WindowInsets.CONSUMED
    }
}
