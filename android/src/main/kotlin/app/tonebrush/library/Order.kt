package app.tonebrush.library

import app.tonebrush.R
import app.tonebrush.engine.Card
import java.text.Collator
import java.text.Normalizer

/** The ways to sort the library. */
enum class Order(
    val label: Int,
) {
    NEWEST(R.string.sort_newest),
    NAME(R.string.sort_name),
    LONGEST(R.string.sort_longest),
}

/** The cards whose names hold every word of [search], whatever their case and accents. The examples stay last. */
fun List<Card>.found(
    search: String,
    order: Order,
    nameOf: (Card) -> String,
): List<Card> {
    val words = plain(search).split(' ').filter(String::isNotBlank)
    val within =
        when (order) {
            Order.NEWEST -> compareByDescending { it.savedAt }
            Order.NAME -> compareBy(Collator.getInstance(), nameOf)
            Order.LONGEST -> compareByDescending<Card> { it.seconds }
        }
    return filter { card -> words.all(plain(nameOf(card))::contains) }.sortedWith(compareBy<Card> { it.savedAt == null }.then(within))
}

private val ACCENTS = Regex("""\p{Mn}""")

private fun plain(text: String) = Normalizer.normalize(text, Normalizer.Form.NFKD).replace(ACCENTS, "").lowercase()
