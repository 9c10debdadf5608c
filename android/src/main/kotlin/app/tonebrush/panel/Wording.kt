package app.tonebrush.panel

import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Metre

/** The form of [plurals] that suits [count], with the count in it. */
fun Screen.counted(
    plurals: Int,
    count: Int,
): String = activity.resources.getQuantityString(plurals, count, count)

/** Such as "3/4". */
fun Screen.metreName(metre: Metre) = text(R.string.metre_value, metre.count, metre.unit)

/** Such as "1.5 beats", for so many counts of the metre. */
fun Screen.beatsName(counts: Double): String {
    val number = number(counts)
    return text(if (number == number(1.0)) R.string.one_beat else R.string.many_beats, number)
}

/** Such as "Bar 5". Bar 0 is the pickup. */
fun Screen.barName(number: Int) = if (number == 0) text(R.string.pickup) else text(R.string.bar_number, number)
