package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Quantity
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.panel.finishTyping
import app.tonebrush.say
import app.tonebrush.scrollIntoSight
import app.tonebrush.system.Documents
import kotlin.math.roundToInt

/** Shows a player's features as they move, and routes them to the scene. It takes the place of the sources, so the stage stays in sight. */
class AdjustPanel(
    private val screen: Screen,
    documents: Documents,
) {
    private val model = screen.model
    private val strap = model.strap
    private val view = screen.find<View>(R.id.adjust_panel)
    private val names = RouteNames(screen)
    private val routes = Routes(screen, view.requireViewById(R.id.routes), names, ::show)
    private val presets = Presets(screen, view, documents)
    private val windSettings = WindSettings(screen, view)
    private val whose = view.requireViewById<TextView>(R.id.adjust_player)
    private val meters = mutableMapOf<Quantity, View>()
    private var player = 0

    private val tick =
        object : Runnable {
            override fun run() {
                if (!isOpen || screen.activity.isDestroyed) return
                if (view.windowVisibility == View.VISIBLE) show()
                view.postDelayed(this, FRAME_MILLISECONDS)
            }
        }

    var isOpen: Boolean
        get() = strap.isAdjusting
        set(value) {
            // The microphone is never on out of sight.
            if (isOpen && !value) model.microphone.stop().also { view.finishTyping() }
            strap.isAdjusting = value
            view.isShowing = value
            screen.find<View>(R.id.sources).isShowing = !value
            screen.find<View>(R.id.adjust).isSelected = value
            view.removeCallbacks(tick)
            if (value) show()
            view.post(tick)
        }

    init {
        screen.find<View>(R.id.adjust).setOnClickListener { isOpen = !isOpen }
        view.onClick(R.id.adjust_done) { isOpen = false }
        screen.find<View>(R.id.source_remote).setOnClickListener {
            isOpen = true
            view.requireViewById<View>(R.id.osc_address).scrollIntoSight()
        }
        whose.setOnClickListener { player++ }
        isOpen = isOpen
    }

    private fun show() {
        val stage = strap.state ?: return
        val place = player % maxOf(stage.players.size, 1)
        val adjustments = model.studio.adjustments(stage.players.getOrNull(place)?.id ?: 0)
        whose.isShowing = stage.players.size > 1
        whose.say(screen.text(R.string.player_of, place + 1, stage.players.size))
        view.requireViewById<View>(R.id.no_features).isShowing = stage.players.isEmpty()
        adjustments.features.forEach { (feature, isGiven, reading) -> showFeature(feature, isGiven, reading) }
        routes.show(adjustments)
        presets.show(adjustments)
        windSettings.show(stage)
    }

    private fun showFeature(
        feature: Quantity,
        isGiven: Boolean,
        reading: Double,
    ) {
        val row = meters.getOrPut(feature) { addMeter(feature) }
        row.isShowing = isGiven
        row.requireViewById<ProgressBar>(R.id.feature_meter).progress = (100 * reading).roundToInt()
    }

    private fun addMeter(feature: Quantity): View {
        val list = view.requireViewById<ViewGroup>(R.id.features)
        val row = screen.activity.layoutInflater.inflate(R.layout.feature, list, false)
        row.requireViewById<TextView>(R.id.feature_name).text = names.feature(feature)
        return row.also(list::addView)
    }

    private companion object {
        const val FRAME_MILLISECONDS = 50L
    }
}
