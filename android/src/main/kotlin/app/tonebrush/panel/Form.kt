package app.tonebrush.panel

import android.app.Activity
import android.os.Handler
import android.os.Looper
import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.StudioModel
import app.tonebrush.engine.Studio
import app.tonebrush.isShowing
import app.tonebrush.say
import app.tonebrush.scrollIntoSight

/** Acts for a panel, and shows a refusal inside it, next to what was typed. */
class Form(
    private val view: View,
    private val model: StudioModel,
    private val isHeard: Boolean = false,
) {
    private val refusal = view.requireViewById<TextView>(R.id.refusal)

    /** Applies a value that is being typed, and then does [action]. Returns whether that was accepted. */
    fun submit(action: Studio.() -> Unit): Boolean {
        view.typedField?.putAway()
        return attempt(action) == null
    }

    /** Has [type] apply whatever is typed into [field]. */
    fun bind(
        field: TypedField,
        type: Studio.(String) -> Unit,
    ) {
        field.onTyped = { text, isLeaving ->
            val reason = attempt { type(text) }
            if (reason != null && isLeaving) tellOutsidePanel(reason)
            reason == null
        }
    }

    /** Takes away a refusal that is about something else than the panel shows now. */
    fun clear() {
        refusal.isShowing = false
    }

    /** Returns why [action] was refused, if it was. */
    private fun attempt(action: Studio.() -> Unit): String? {
        if (isHeard) model.claimSpeaker()
        val reason = model.attempt(action)
        refusal.say(reason.orEmpty())
        refusal.isShowing = reason != null
        if (reason != null) refusal.scrollIntoSight()
        return reason
    }

    /** The panel may be about to close. If the screen is turning, the message waits for the next one. */
    private fun tellOutsidePanel(reason: String) {
        val isTurning = (view.context as Activity).isChangingConfigurations
        if (isTurning) Handler(Looper.getMainLooper()).post { model.tell(reason) } else model.tell(reason)
    }
}

/** Does [action] after applying a value that is being typed. A refusal goes to the message bar. */
fun Screen.edit(action: Studio.() -> Unit) {
    find<View>(R.id.panel).finishTyping()
    model.act(action)
}

/** As [edit], for a step whose effect may lie out of sight. It is reported with [message], and an Undo button. */
fun Screen.editWithUndo(
    message: String,
    action: Studio.() -> Unit,
) {
    find<View>(R.id.panel).finishTyping()
    val revision = model.state.revision
    val reason = model.attempt(action)
    when {
        reason != null -> model.tell(reason)
        model.state.revision == revision -> model.tell(text(R.string.nothing_changed))
        else -> offerUndoOfLastStep(message)
    }
}
