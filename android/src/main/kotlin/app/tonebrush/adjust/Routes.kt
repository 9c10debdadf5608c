package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.SeekBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Adjustments
import app.tonebrush.engine.Curve
import app.tonebrush.engine.Knobs
import app.tonebrush.engine.Quantity
import app.tonebrush.isShowing
import app.tonebrush.panel.Choices
import app.tonebrush.panel.onSlide
import app.tonebrush.say
import kotlin.math.roundToInt

/** A row for each parameter, with how it stands. Touching one opens its feature, range and curve under it. */
class Routes(
    private val screen: Screen,
    private val list: ViewGroup,
    private val names: RouteNames,
    private val onChanged: () -> Unit,
) {
    /** A parameter's controls, the values at the ends of its range, and the share of its whole range at which it stands. */
    private class Route(
        val knobs: Knobs,
        val values: List<Double>,
        val now: Double,
    ) {
        val to get() = knobs.to
    }

    private val perform = screen.model.perform
    private val editor = screen.activity.layoutInflater.inflate(R.layout.route_editor, list, false)
    private val sliders = listOf(R.id.route_first, R.id.route_last).map { editor.requireViewById<View>(it) }
    private val curves =
        Choices(editor.requireViewById(R.id.route_curves), Curve.entries, 4) { curve -> change { knobs.copy(curve = curve) } }
    private var features: Choices<Quantity?>? = null
    private var rows = emptyMap<String, View>()
    private var opened: Route? = null

    init {
        sliders.forEachIndexed { end, row ->
            val slider = row.requireViewById<SeekBar>(R.id.knob_slider).apply { max = STEPS }
            slider.onSlide(
                { step -> change { knobs.copy(ends = knobs.ends.toMutableList().apply { set(end, step.toDouble() / STEPS) }) } },
            ) {}
        }
    }

    fun show(adjustments: Adjustments) {
        val routes = adjustments.routes.map { (knobs, values, now) -> Route(knobs, values, now) }
        if (routes.map { it.to } != rows.keys.toList()) build(routes, adjustments.features.map { it.first })
        for (route in routes) {
            val row = rows.getValue(route.to)
            row.requireViewById<TextView>(R.id.route_from).say(route.knobs.from?.let(names::feature) ?: screen.number(route.values[0]))
            row.requireViewById<ProgressBar>(R.id.route_meter).progress = (100 * route.now).roundToInt()
            row.isSelected = route.to == perform.openedRoute
        }

        val route = routes.find { it.to == perform.openedRoute }
        if (route?.to != opened?.to) {
            list.removeView(editor)
            route?.let { list.addView(editor, list.indexOfChild(rows.getValue(it.to)) + 1) }
        }
        opened = route?.also(::showEditor)
    }

    private fun build(
        routes: List<Route>,
        quantities: List<Quantity>,
    ) {
        list.removeAllViews()
        opened = null
        rows = routes.associate { it.to to rowFor(it.to) }
        features =
            features
                ?: Choices(editor.requireViewById(R.id.route_features), listOf(null) + quantities, 3, ::steerBy)
    }

    private fun rowFor(parameter: String) =
        screen.activity.layoutInflater.inflate(R.layout.route, list, false).apply {
            requireViewById<TextView>(R.id.route_to).text = names.parameter(parameter)
            setOnClickListener {
                perform.openedRoute = parameter.takeIf { it != perform.openedRoute }
                onChanged()
            }
            list.addView(this)
        }

    private fun showEditor(route: Route) {
        val isFixed = route.knobs.from == null
        features?.show(route.knobs.from, names::feature)
        curves.show(route.knobs.curve, names::curve)
        editor.requireViewById<View>(R.id.route_curves).isShowing = !isFixed
        sliders[1].isShowing = !isFixed
        sliders.forEachIndexed { end, row ->
            val name = screen.text(if (isFixed) R.string.route_value else listOf(R.string.route_first, R.string.route_last)[end])
            val value = screen.number(route.values[end])
            row.requireViewById<TextView>(R.id.knob_name).say(name)
            row.requireViewById<TextView>(R.id.knob_value).say(value)
            row.requireViewById<SeekBar>(R.id.knob_slider).apply {
                progress = (route.knobs.ends[end] * STEPS).roundToInt()
                contentDescription = name
                stateDescription = value
            }
        }
    }

    /** A fixed value has no range for a feature to move in, so it is given the whole one. */
    private fun steerBy(feature: Quantity?) =
        change {
            val ends = if (feature == null) listOf(now, now) else knobs.ends.takeIf { knobs.from != null } ?: listOf(0.0, 1.0)
            knobs.copy(from = feature, ends = ends)
        }

    private fun change(changed: Route.() -> Knobs) {
        opened?.let { screen.model.act { adjust(it.changed()) } }
        onChanged()
    }

    private companion object {
        /** Whole semitones, and whole multiples of 15 degrees, lie on steps. */
        const val STEPS = 48
    }
}
