// Generated from rust/bridge by `./run bridge`. Do not edit.

package app.tonebrush.engine

internal fun Aspect.toJson(): Any = id

internal fun BackingField.toJson(): Any = id

internal fun Control.toJson(): Any = id

internal fun Curve.toJson(): Any = id

internal fun Field.toJson(): Any = id

internal fun Fit.toJson(): Any = id

internal fun Format.toJson(): Any = id

internal fun Kind.toJson(): Any = id

internal fun Knob.toJson(): Any = id

internal fun Knobs.toJson(): Any =
    jsonObject(
        "to" to to,
        "from" to from?.toJson(),
        "ends" to ends,
        "curve" to curve.toJson(),
    )

internal fun Metre.toJson(): Any =
    jsonObject(
        "count" to count,
        "unit" to unit,
    )

internal fun MicrophoneUse.toJson(): Any = id

internal fun Mode.toJson(): Any = id

internal fun Offer.toJson(): Any =
    jsonObject(
        "name" to name,
        "timbre" to timbre.value,
    )

internal fun Quantity.toJson(): Any = id

internal fun RowNames.toJson(): Any = id

internal fun Setting.toJson(): Any = id

internal fun SpaceKind.toJson(): Any = id

internal fun Tool.toJson(): Any = id
