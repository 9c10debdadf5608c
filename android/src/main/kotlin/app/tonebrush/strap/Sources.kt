package app.tonebrush.strap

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
import app.tonebrush.engine.Origin
import app.tonebrush.engine.StageState
import app.tonebrush.engine.has
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say
import app.tonebrush.scrollIntoSight
import app.tonebrush.system.Access
import app.tonebrush.system.Bluetooth
import app.tonebrush.system.Documents

private val REMEDIES =
    mapOf(Access.REFUSED to R.string.open_settings, Access.OFF to R.string.switch_on, Access.LOCATION_OFF to R.string.open_settings)

/** What the radio itself may find to be in its way. */
private val TROUBLES = mapOf(MissingTrouble to Access.MISSING, OffTrouble to Access.OFF, ForbiddenTrouble to Access.REFUSED)

/** What could be played with: the straps nearby, and what needs no strap. */
class Sources(
    private val screen: Screen,
    documents: Documents,
) {
    private val model = screen.model
    private val strap = model.strap
    private val root = screen.find<View>(R.id.sources)
    private val list = screen.find<ViewGroup>(R.id.nearby)
    private val recordings = screen.find<View>(R.id.recordings)
    private val rows = LinkedHashMap<NearbyStrap, View>()

    init {
        root.onClick(R.id.bluetooth_action, ::findStraps)
        root.onClick(R.id.source_tablet) { model.act { addTablet() } }
        root.onClick(R.id.source_pad) { model.act { addPad() } }
        root.onClick(R.id.source_recording) {
            recordings.isShowing = !recordings.isShowing
            recordings.scrollIntoSight()
        }
        root.onClick(R.id.open_signal) {
            recordings.isShowing = false
            documents.pickSignal()
        }
        offerKinds(screen.find(R.id.samples)) { kind ->
            recordings.isShowing = false
            model.inBackground({ addDemonstration(kind) })
        }
        strap.watch(::show)
    }

    private fun findStraps() {
        strap.search()
        if (strap.access != Access.READY && !strap.bluetooth.remedy(screen.activity)) model.tell(screen.text(R.string.no_settings))
    }

    private fun show(state: StageState) {
        screen.find<View>(R.id.source_tablet).isShowing = strap.motion.exists && !state.has(Origin.TABLET)
        screen.find<View>(R.id.source_pad).isShowing = !state.has(Origin.PAD)

        val nearby = state.nearby.filter { state.isSearching && state.trouble == null }
        for (gone in rows.keys - nearby.toSet()) list.removeView(rows.remove(gone))
        for (found in nearby) rows.getOrPut(found) { rowFor(found) }

        val (advice, action) = adviceFor(state)
        screen.find<TextView>(R.id.bluetooth_advice).apply { say(advice.orEmpty()) }.isShowing = advice != null
        screen.find<Button>(R.id.bluetooth_action).apply { action?.let { say(screen.text(it)) } }.isShowing = action != null
    }

    /** What to say under the straps nearby, and the label of the button that helps. */
    private fun adviceFor(state: StageState): Pair<String?, Int?> {
        val (access, trouble) = strap.access to state.trouble
        val (advice, action) =
            when {
                access == Access.UNASKED -> R.string.location_needed.takeIf { Bluetooth.needsLocation } to R.string.find_straps
                access != Access.READY -> access.obstacle to REMEDIES[access]
                trouble is FailedTrouble -> return screen.text(R.string.bluetooth_failed, trouble.cause) to null
                trouble != null -> TROUBLES[trouble]?.obstacle to null
                state.isSearching -> R.string.searching to null
                else -> R.string.search_ended.takeIf { strap.hasSearchEnded } to R.string.find_straps
            }
        return advice?.let { screen.text(it) } to action
    }

    private fun rowFor(found: NearbyStrap): View {
        val row = screen.activity.layoutInflater.inflate(R.layout.nearby, list, false)
        row.requireViewById<TextView>(R.id.nearby_name).text = found.name
        row.requireViewById<TextView>(R.id.nearby_detail).text = screen.text(found.senses)
        row.requireViewById<View>(R.id.connect).contentDescription = screen.text(R.string.connect_to, found.name)
        row.onClick(R.id.connect) { model.act { connect(found.address) } }
        list.addView(row)
        return row
    }
}
