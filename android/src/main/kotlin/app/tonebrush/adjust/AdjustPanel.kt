package app.tonebrush.adjust

import android.view.View
import android.view.ViewGroup
import android.widget.ProgressBar
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Quantity
import app.tonebrush.isShowing
import app.tonebrush.perform.Page
import app.tonebrush.system.Documents
import kotlin.math.roundToInt

/** The Advanced page. It shows the selected player's features as they move, and routes them to the scene. */
class AdjustPanel(
    private val screen: Screen,
    documents: Documents,
) {
    private val model = screen.model
    private val perform = model.perform
    private val view = screen.find<View>(R.id.adjust_panel)
    private val names = RouteNames(screen)
    private val routes = Routes(screen, view.requireViewById(R.id.routes), names, ::show)
    private val presets = Presets(screen, view, documents)
    private val windSettings = WindSettings(screen, view)
    private val meters = mutableMapOf<Quantity, View>()
    private var isOpen = false

    private val tick =
        object : Runnable {
            override fun run() {
                if (!isOpen || screen.activity.isDestroyed) return
                if (view.windowVisibility == View.VISIBLE) show()
                view.postDelayed(this, FRAME_MILLISECONDS)
            }
        }

    init {
        perform.watch {
            if (isOpen == (perform.page == Page.ADVANCED)) return@watch
            isOpen = !isOpen
            view.removeCallbacks(tick)
            tick.run()
        }
    }

    private fun show() {
        val stage = perform.state ?: return
        val adjustments = model.studio.adjustments(stage.selected ?: return)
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
