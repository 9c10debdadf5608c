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

    fun pickToSave() {
        val name =
            screen
                .nameOf(model.state.title)
                .replace(NOT_IN_FILE_NAMES, "_")
                .trimStart('.')
                .take(LONGEST_NAME)
        val intent = Intent(Intent.ACTION_CREATE_DOCUMENT).setType("application/octet-stream")
        pick(SAVE, intent.putExtra(Intent.EXTRA_TITLE, "$name.tonebrush"))
    }

    fun onChosen(
        request: Int,
        file: Uri,
        onOpened: () -> Unit,
    ) {
        when (request) {
            OPEN -> model.inBackground({ open(file) }) { onOpened() }
            SAVE -> model.inBackground({ save(file) }) { model.tell(screen.text(R.string.copy_saved, it)) }
        }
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

    /** Returns the file's name. Without the `t`, a longer old file would keep its tail. */
    private fun Studio.save(file: Uri): String {
        val (name, bytes) = nameOf(file) to exportFile()
        explaining(R.string.cannot_write, name) { context.contentResolver.openOutputStream(file, "wt")?.use { it.write(bytes) } }
        return name
    }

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
