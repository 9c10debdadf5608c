package app.tonebrush.system

import android.content.ActivityNotFoundException
import android.content.Intent
import android.net.Uri
import android.provider.OpenableColumns
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Studio
import app.tonebrush.engine.StudioException
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.IOException
import java.io.InputStream

/** Opens and saves files through the system's picker, which needs no permission. */
class Documents(
    private val screen: Screen,
) {
    private val model = screen.model
    private val context = screen.activity.applicationContext

    /** Any type is offered, since pickers do not know ours. The content tells what a file is. */
    fun pickToOpen() = pick(OPEN, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"))

    fun pickToSave() = pickToCreate(SAVE, screen.nameOf(model.state.title), "tonebrush", "application/octet-stream")

    fun pickToSaveMidi() = pickToCreate(SAVE_MIDI, screen.nameOf(model.state.title), "mid", "audio/midi")

    /** Several files may be chosen, since a WFDB record is two. */
    fun pickSignal() = pick(OPEN_SIGNAL, Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*").putExtra(Intent.EXTRA_ALLOW_MULTIPLE, true))

    fun pickToSaveSignal(
        player: Int,
        name: String,
    ) {
        model.strap.savingPlayer = player
        pickToCreate(SAVE_SIGNAL, name, "csv", "text/csv")
    }

    fun onChosen(
        request: Int,
        answer: Intent,
        onOpened: () -> Unit,
    ) {
        val files = answer.clipData?.run { List(itemCount) { getItemAt(it).uri } } ?: listOfNotNull(answer.data)
        val file = files.firstOrNull() ?: return
        val player = model.strap.savingPlayer
        when (request) {
            OPEN -> model.inBackground({ open(file) }) { onOpened() }
            SAVE -> saveCopy(file, Studio::exportFile)
            SAVE_MIDI -> saveCopy(file, Studio::exportMidi)
            OPEN_SIGNAL -> model.inBackground({ fetchSignal(files) }) { model.strap.play(it) }
            SAVE_SIGNAL -> model.inBackground({ saveSignalAs(player, file) }) { model.tell(screen.text(R.string.signal_saved, it)) }
        }
    }

    private fun saveCopy(
        file: Uri,
        export: Studio.() -> ByteArray,
    ) = model.inBackground({ save(file, export().inputStream()) }) { model.tell(screen.text(R.string.copy_saved, it)) }

    private fun pickToCreate(
        request: Int,
        name: String,
        extension: String,
        type: String,
    ) {
        val title = "${safeName(name).take(LONGEST_NAME)}.$extension"
        pick(request, Intent(Intent.ACTION_CREATE_DOCUMENT).setType(type).putExtra(Intent.EXTRA_TITLE, title))
    }

    private fun pick(
        request: Int,
        intent: Intent,
    ) {
        try {
            screen.activity.startActivityForResult(intent.addCategory(Intent.CATEGORY_OPENABLE), request)
        } catch (_: ActivityNotFoundException) {
            model.tell(screen.text(R.string.no_picker))
        }
    }

    private fun Studio.open(file: Uri) {
        val name = nameOf(file)
        // One byte past the limit is enough for the studio to refuse the file.
        val limit = largestScoreBytes() + 1
        val bytes = explaining(R.string.cannot_read, name) { context.contentResolver.openInputStream(file)?.use { it.readUpTo(limit) } }
        importFile(name, bytes)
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

        val copies =
            files.map { file ->
                val copy = File(folder, safeName(nameOf(file)).takeLast(LONGEST_NAME).ifEmpty { "recording" })
                explaining(R.string.cannot_read, nameOf(file)) {
                    context.contentResolver.openInputStream(file)?.use { from -> copy.outputStream().use { from.copyTo(it) } }
                }
                copy
            }
        return copies.find { it.extension.equals("hea", ignoreCase = true) } ?: copies.first()
    }

    private fun Studio.saveSignalAs(
        player: Int,
        file: Uri,
    ): String {
        val whole = File(context.cacheDir, "signal.csv")
        try {
            saveSignal(player, whole.path)
            return save(file, explaining(R.string.cannot_write, nameOf(file), whole::inputStream))
        } finally {
            whole.delete()
        }
    }

    /** Returns the file's name. Without the `t`, a longer old file would keep its tail. */
    private fun save(
        file: Uri,
        contents: InputStream,
    ): String {
        val name = nameOf(file)
        explaining(R.string.cannot_write, name) {
            contents.use { from -> context.contentResolver.openOutputStream(file, "wt")?.use { from.copyTo(it) } }
        }
        return name
    }

    private fun safeName(name: String) = name.replace(NOT_IN_FILE_NAMES, "_").trimStart('.')

    /** A provider is another app, and may fail with any exception or by returning nothing. */
    private fun <T : Any> explaining(
        message: Int,
        name: String,
        transfer: () -> T?,
    ): T =
        try {
            transfer() ?: throw IOException(context.getString(R.string.no_answer))
        } catch (failure: Exception) {
            throw StudioException(context.getString(message, name, failure.localizedMessage ?: context.getString(R.string.no_answer)))
        }

    private fun nameOf(file: Uri): String {
        val displayed =
            runCatching {
                context.contentResolver.query(file, arrayOf(OpenableColumns.DISPLAY_NAME), null, null, null)?.use {
                    if (it.moveToFirst()) it.getString(0) else null
                }
            }
        return displayed.getOrNull() ?: file.lastPathSegment.orEmpty()
    }

    private companion object {
        const val OPEN = 1
        const val SAVE = 2
        const val OPEN_SIGNAL = 3
        const val SAVE_SIGNAL = 4
        const val SAVE_MIDI = 5
        const val LONGEST_NAME = 60
        val NOT_IN_FILE_NAMES = Regex("""[/\\:*?"<>|\p{Cntrl}]""")
    }
}

private fun InputStream.readUpTo(limit: Int): ByteArray {
    val bytes = ByteArrayOutputStream()
    val chunk = ByteArray(DEFAULT_BUFFER_SIZE)
    while (bytes.size() < limit) {
        val count = read(chunk, 0, minOf(chunk.size, limit - bytes.size()))
        if (count < 0) break
        bytes.write(chunk, 0, count)
    }
    return bytes.toByteArray()
}
