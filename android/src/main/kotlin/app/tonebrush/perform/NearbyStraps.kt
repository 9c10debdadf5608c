package app.tonebrush.perform

import android.view.View
import android.view.ViewGroup
import android.widget.Button
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.FailedTrouble
import app.tonebrush.engine.ForbiddenTrouble
import app.tonebrush.engine.MissingTrouble
import app.tonebrush.engine.NearbyStrap
import app.tonebrush.engine.OffTrouble
import app.tonebrush.engine.SourceKind
import app.tonebrush.engine.StageState
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.system.Access
import app.tonebrush.system.Bluetooth

private val REMEDIES =
    mapOf(Access.REFUSED to R.string.open_settings, Access.OFF to R.string.switch_on, Access.LOCATION_OFF to R.string.open_settings)

/** What the radio itself may find to be in its way. */
private val TROUBLES = mapOf(MissingTrouble to Access.MISSING, OffTrouble to Access.OFF, ForbiddenTrouble to Access.REFUSED)

/** The straps that could be connected, or what is in the way of finding them. */
class NearbyStraps(
    private val screen: Screen,
    private val view: View,
) {
    private val model = screen.model
    private val perform = model.perform
    private val list = view.requireViewById<ViewGroup>(R.id.nearby)
    private val rows = LinkedHashMap<NearbyStrap, View>()

    init {
        view.onClick(R.id.bluetooth_action, ::findStraps)
    }

    fun show(state: StageState) {
        val nearby = state.nearby.filter { state.isSearching && state.trouble == null }
        for (gone in rows.keys - nearby.toSet()) list.removeView(rows.remove(gone))
        for (found in nearby) rows.getOrPut(found) { rowFor(found) }

        val (advice, action) = adviceFor(state)
        view.requireViewById<TextView>(R.id.bluetooth_advice).apply { say(advice.orEmpty()) }.isShowing = advice != null
        view.requireViewById<Button>(R.id.bluetooth_action).apply { action?.let { say(screen.text(it)) } }.isShowing = action != null
    }

    private fun findStraps() {
        perform.browse(SourceKind.STRAP)
        if (perform.access != Access.READY && !perform.bluetooth.remedy(screen.activity)) model.tell(screen.text(R.string.no_settings))
    }

    /** What to say under the straps nearby, and the label of the button that helps. */
    private fun adviceFor(state: StageState): Pair<String?, Int?> {
        val (access, trouble) = perform.access to state.trouble
        val (advice, action) =
            when {
                access == Access.UNASKED -> R.string.location_needed.takeIf { Bluetooth.needsLocation } to R.string.find_straps
                access != Access.READY -> access.obstacle to REMEDIES[access]
                trouble is FailedTrouble -> return screen.text(R.string.bluetooth_failed, trouble.cause) to null
                trouble != null -> TROUBLES[trouble]?.obstacle to null
                state.isSearching -> R.string.searching to null
                else -> R.string.search_ended.takeIf { perform.hasSearchEnded } to R.string.find_straps
            }
        return advice?.let { screen.text(it) } to action
    }

    private fun rowFor(found: NearbyStrap): View {
        val row = screen.activity.layoutInflater.inflate(R.layout.nearby, list, false)
        row.requireViewById<TextView>(R.id.nearby_name).text = found.name
        row.requireViewById<TextView>(R.id.nearby_detail).text = screen.text(found.senses)
        row.requireViewById<View>(R.id.connect).contentDescription = screen.text(R.string.connect_to, found.name)
        row.onClick(R.id.connect) {
            model.act { connect(found.address) }
            perform.browse(null)
        }
        list.addView(row)
        return row
    }
}
