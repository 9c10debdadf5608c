package app.tonebrush.engine

import android.content.Context

/** Why something was not done. The [reason] is a clause in lower case, fit to show. */
class StudioException(
    val reason: Message,
) : RuntimeException(reason.text) {
    /** Rust calls this, with the message as JSON. */
    @Suppress("unused")
    private constructor(json: String) : this(parseJson(json).asMessage())
}

/** A refusal of the app's own, whose [reason] is already in the user's language. */
fun refusal(reason: String) = StudioException(Message(id = null, count = null, arguments = emptyMap(), text = reason))

/** `{name}` or `{name:message}`. Android's regular expressions want both braces escaped. */
private val SLOT = Regex("""\{(\w+)(:message)?\}""")

/** [message] in the user's language. Its id names a resource of `assets/messages`. */
fun Context.textOf(message: Message): String {
    val type = if (message.count == null) "string" else "plurals"
    val resource = message.id?.let { resources.getIdentifier(it, type, packageName) } ?: 0
    if (resource == 0) return message.text

    val template = if (message.count == null) getString(resource) else resources.getQuantityString(resource, message.count)
    return SLOT.replace(template) { slot -> message.arguments[slot.groupValues[1]]?.let(::textOf).orEmpty() }
}
