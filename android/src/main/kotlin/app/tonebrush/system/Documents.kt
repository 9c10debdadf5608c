package app.tonebrush.system

import android.content.ActivityNotFoundException
import android.content.ClipData
import android.content.Intent
import android.net.Uri
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Studio
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.checkSize
import app.tonebrush.share.Outgoing
import app.tonebrush.share.PRESET_TYPE
import app.tonebrush.share.Sharing
import java.io.File
import java.util.TimeZone

/** Opens, saves and sends files through the system's picker and share sheet, which need no permission. */
class Documents(
    private val screen: Screen,
) {
    private val model = screen.model
    private val context = screen.activity.applicationContext
    private val transfers = Transfers(context)

    /** Any type is offered, since pickers do not know ours. The content tells what a file is. */
    fun pickToOpen() = pick(OPEN, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"))

    fun pickBacking() =
        pick(OPEN_BACKING, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*").putExtra(Intent.EXTRA_MIME_TYPES, SOUND_TYPES))

    /** A recording or a SoundFont, whose type pickers do not know either. */
    fun pickSound() = pick(OPEN_SOUND, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"))

    fun pickPreset() = pick(OPEN_PRESET, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"))

    fun sharePreset(name: String) =
        model.inBackground({
            model.sharing.outbox
                .place("${fileNameFor(name)}.json")
                .also { exportPreset(it.path) }
        }) {
            if (!screen.activity.isDestroyed) send(Outgoing(it), PRESET_TYPE)
        }

    fun shareText(
        name: String,
        text: String,
    ) = model.inBackground({ model.sharing.outbox.put(name, text.toByteArray()) }) {
        if (!screen.activity.isDestroyed) send(it, "text/plain")
    }

    fun shareSittings(
        player: Int,
        name: String,
    ) {
        val utcOffset = TimeZone.getDefault().getOffset(System.currentTimeMillis()) / 1_000
        model.inBackground({ model.sharing.outbox.put("${fileNameFor(name)}.csv", sittingsTable(player, utcOffset)) }) {
            if (!screen.activity.isDestroyed) send(it, "text/csv")
        }
    }

    /** Several files may be chosen, since a WFDB record is two. */
    fun pickSignal() = pick(OPEN_SIGNAL, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*").putExtra(Intent.EXTRA_ALLOW_MULTIPLE, true))

    fun pickToSaveSignal(
        player: Int,
        name: String,
    ) {
        model.perform.savingPlayer = player
        pickToCreate(SAVE_SIGNAL, "${fileNameFor(name)}.csv", "text/csv")
    }

    fun handOn(parcel: Sharing.Parcel) =
        if (parcel.isToSend) send(parcel.file, parcel.export.type) else pickToCreate(SAVE, parcel.file.name, parcel.export.type)

    private fun send(
        file: Outgoing,
        type: String,
    ) {
        val address = model.sharing.outbox.addressOf(file)
        val send = Intent(Intent.ACTION_SEND).setType(type).putExtra(Intent.EXTRA_STREAM, address)
        // The clip is what carries the grant, to the sheet's own preview as well.
        send.clipData = ClipData.newRawUri(file.name, address)
        val sheet = Intent.createChooser(send.addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION), null)
        sheet.putExtra(Intent.EXTRA_EXCLUDE_COMPONENTS, arrayOf(screen.activity.componentName))
        start(R.string.no_sharing) { screen.activity.startActivity(sheet) }
    }

    /** The file that another app has handed over, if [intent] has one. */
    fun fileIn(intent: Intent): Uri? {
        // The form that names the class needs Android 13.
        @Suppress("DEPRECATION")
        val sent = intent.getParcelableExtra<android.os.Parcelable>(Intent.EXTRA_STREAM) as? Uri
        return if (intent.action == Intent.ACTION_SEND) sent else intent.data.takeIf { intent.action == Intent.ACTION_VIEW }
    }

    /** Opens a piece, or restores a backup. */
    fun takeIn(file: Uri) = open(file, Studio::importFile) { model.onOpened(it) }

    fun onChosen(
        request: Int,
        answer: Intent,
    ) {
        val files = answer.clipData?.run { List(itemCount) { getItemAt(it).uri } } ?: listOfNotNull(answer.data)
        val file = files.firstOrNull() ?: return
        val player = model.perform.savingPlayer
        when (request) {
            OPEN -> takeIn(file)
            OPEN_BACKING -> open(file, Studio::addBacking) {}
            OPEN_SOUND -> open(file, Studio::importSound, model.draft::take).also { model.claimSpeaker() }
            OPEN_PRESET -> open(file, Studio::importPreset) {}
            SAVE -> model.sharing.save(file)
            OPEN_SIGNAL -> model.inBackground({ fetchSignal(files) }) { model.perform.play(it) }
            SAVE_SIGNAL -> model.inBackground({ saveSignalAs(player, file) }) { model.tell(screen.text(R.string.signal_saved, it)) }
        }
    }

    private fun pickToCreate(
        request: Int,
        name: String,
        type: String,
    ) = pick(request, Intent(Intent.ACTION_CREATE_DOCUMENT).setType(type).putExtra(Intent.EXTRA_TITLE, name))

    private fun pick(
        request: Int,
        intent: Intent,
    ) = start(R.string.no_picker) {
        // What was said of the last file would be taken to be about this one.
        if (intent.action == Intent.ACTION_OPEN_DOCUMENT) screen.messages.dismiss()
        screen.activity.startActivityForResult(intent.addCategory(Intent.CATEGORY_OPENABLE), request)
    }

    private fun start(
        ifMissing: Int,
        launch: () -> Unit,
    ) {
        try {
            launch()
            model.isExpectedBack = true
        } catch (_: ActivityNotFoundException) {
            model.tell(screen.text(ifMissing))
        }
    }

    /** Gives [take] the name of [file], and the path of a copy that it can seek in. */
    private fun <T> open(
        file: Uri,
        take: Studio.(String, String) -> T,
        then: (T) -> Unit,
    ) {
        val work: Studio.() -> T = {
            val copy = File(context.cacheDir, "opening")
            try {
                val name = transfers.nameOf(file)
                transfers.fetch(file, copy) { size -> checkSize(name, copy.path, size) }
                take(name, copy.path)
            } finally {
                copy.delete()
            }
        }
        model.inBackground(work, busyWith = screen.text(R.string.opening), then)
    }

    /**
     * Copies [files] here, since a recording is read many times and a picker's file may be readable
     * only once. Returns the one to open. The copies before them go, but for the last, which may be playing.
     */
    private fun fetchSignal(files: List<Uri>): File {
        val folders = File(context.cacheDir, "recordings")
        val earlier = folders.listFiles().orEmpty().sortedBy(File::getName)
        earlier.dropLast(1).forEach(File::deleteRecursively)
        val folder = File(folders, System.currentTimeMillis().toString()).apply { mkdirs() }

        val copies = files.map { File(folder, safeName(transfers.nameOf(it).takeLast(LONGEST_NAME))) }
        files.zip(copies).forEach { (file, copy) -> transfers.fetch(file, copy) }
        return copies.find { it.extension.equals("hea", ignoreCase = true) } ?: copies.first()
    }

    private fun Studio.saveSignalAs(
        player: Int,
        file: Uri,
    ): String {
        val whole = File(context.cacheDir, "signal.csv")
        try {
            saveSignal(player, whole.path)
            return transfers.replace(file, Outgoing(whole))
        } catch (refusal: StudioException) {
            transfers.abandon(file)
            throw refusal
        } finally {
            whole.delete()
        }
    }

    private companion object {
        const val OPEN = 1
        const val SAVE = 2
        const val OPEN_SIGNAL = 3
        const val SAVE_SIGNAL = 4
        const val OPEN_BACKING = 5
        const val OPEN_SOUND = 6
        const val OPEN_PRESET = 7
        const val LONGEST_NAME = 60
        val SOUND_TYPES = arrayOf("audio/*", "video/mp4", "video/webm", "application/ogg", "application/x-flac", "application/octet-stream")
    }
}
