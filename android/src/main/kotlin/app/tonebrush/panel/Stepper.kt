package app.tonebrush.panel

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Studio
import app.tonebrush.engine.refusal
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.round

/** A value that is stepped with minus and plus. With a way to [type] it, it can be typed too. */
class Stepper(
    private val view: View,
    form: Form,
    private val type: (Studio.(String) -> Unit)? = null,
    step: Studio.(isUp: Boolean) -> Unit,
) {
    private val field = view.requireViewById<TypedField>(R.id.stepper_value)
    private val reading = view.requireViewById<TextView>(R.id.stepper_reading)

    init {
        view.onClick(R.id.stepper_down) { form.submit { step(false) } }
        view.onClick(R.id.stepper_up) { form.submit { step(true) } }
        if (type != null) form.bind(field, type)
    }

    fun show(
        label: Int,
        text: String,
        canBeTyped: Boolean = type != null,
    ) {
        val name = view.context.getString(label)
        view.requireViewById<TextView>(R.id.stepper_label).say(name)
        view.requireViewById<View>(R.id.stepper_down).contentDescription = view.context.getString(R.string.step_down, name)
        view.requireViewById<View>(R.id.stepper_up).contentDescription = view.context.getString(R.string.step_up, name)

        field.hint = name
        field.show(text)
        field.isShowing = canBeTyped
        reading.say(text)
        reading.isShowing = !canBeTyped
    }
}

/** The next whole number above or below [value], taken as it is shown: with two decimals. */
fun nextWhole(
    value: Double,
    isUp: Boolean,
): Double {
    val shown = round(value * 100) / 100
    return if (isUp) floor(shown) + 1 else ceil(shown) - 1
}

/** The number of bars that an action takes, in `bar_count.xml`. [onCount] is told the first number, and each later one. */
class BarCount(
    private val screen: Screen,
    view: View,
    first: Int,
    private val onCount: (Int) -> Unit,
) {
    private val stepper: Stepper =
        Stepper(view, Form(view, screen.model), type = { set(parse(it)) }) { isUp -> set((count + if (isUp) 1 else -1).coerceIn(RANGE)) }

    var count = first
        private set

    init {
        set(first)
    }

    private fun set(newCount: Int) {
        count = newCount
        stepper.show(R.string.bars, count.toString())
        onCount(count)
    }

    private fun parse(text: String) =
        text.trim().toIntOrNull()?.takeIf { it in RANGE }
            ?: throw refusal(screen.text(R.string.bar_count_refused, text, RANGE.first, RANGE.last))

    private companion object {
        /** As many as the studio inserts or deletes at once. */
        val RANGE = 1..1_000
    }
}
