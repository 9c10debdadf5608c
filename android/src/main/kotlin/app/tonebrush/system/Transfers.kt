package app.tonebrush.system

import android.content.ContentResolver
import android.content.Context
import android.net.Uri
import android.provider.DocumentsContract
import android.provider.OpenableColumns
import android.system.ErrnoException
import android.system.Os
import android.system.OsConstants
import app.tonebrush.R
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.refusal
import app.tonebrush.share.Outgoing
import java.io.File
import java.io.FileOutputStream
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.util.UUID

private val NOT_IN_FILE_NAMES = Regex("""[/\\:*?"<>|\p{Cntrl}]""")

/** Sixty characters of up to four bytes each leave room for an extension in any file system's 255. */
private const val LONGEST_NAME = 60

/** [name] with all that a file system might take amiss replaced. */
fun safeName(name: String) = name.replace(NOT_IN_FILE_NAMES, "_").trimStart('.', ' ').ifEmpty { "_" }

/** The same, cut short between two characters. */
fun fileNameFor(name: String) =
    safeName(name).let { it.substring(0, it.offsetByCodePoints(0, minOf(LONGEST_NAME, it.codePointCount(0, it.length)))) }

/** Copies files from and to other apps, whose streams cannot seek and may fail at any moment. Not for the main thread. */
class Transfers(
    private val context: Context,
) {
    private val resolver = context.contentResolver

    fun nameOf(file: Uri) = ask(file, OpenableColumns.DISPLAY_NAME) ?: file.lastPathSegment.orEmpty()

    /** Copies [source] to [copy]. Once that has its start, and now and then after, [check] may refuse the size known so far. */
    fun fetch(
        source: Uri,
        copy: File,
        check: (Long) -> Unit = {},
    ) {
        val promised = ask(source, OpenableColumns.SIZE)?.toLongOrNull() ?: 0
        var nextCheck = CHUNK_BYTES.toLong()
        val goesOn = { done: Long ->
            if (done >= nextCheck) check(maxOf(promised, done)).also { nextCheck = done + BYTES_BETWEEN_CHECKS }
            true
        }
        explaining(R.string.cannot_read, nameOf(source)) {
            resolver.openInputStream(source)?.use { from -> copy.outputStream().use { to -> pour(from, to, goesOn) } }
        }
    }

    /**
     * Writes [source] to [target], and returns that one's name. [goesOn] is told the share that is done.
     * If it says no or the writing fails, an old file is put back, and a new one is removed.
     */
    fun replace(
        target: Uri,
        source: Outgoing,
        goesOn: (Double) -> Boolean = { true },
    ): String {
        val name = nameOf(target)
        // It is made only for an old document, so that a new one can be written from a full device.
        val spare = File(context.cacheDir, "replaced-${UUID.randomUUID()}")
        try {
            // A new document may not be readable yet. An old one is not touched until there is a copy of it.
            if (ask(target, OpenableColumns.SIZE) != "0" && !isMissing(target)) fetch(target, spare)
            val isNew = spare.length() == 0L
            try {
                explaining(R.string.cannot_write, name) { write(target, source, isNew, goesOn) }
            } catch (failure: StudioException) {
                runCatching { if (isNew) delete(target) else write(target, Outgoing(spare), isNew = false) { true } }
                throw failure
            }
        } finally {
            spare.delete()
        }
        return name
    }

    /** Removes [target] if it is as empty as the picker made it. */
    fun abandon(target: Uri) {
        runCatching { if (resolver.openInputStream(target)?.use { it.read() } == -1) delete(target) }
    }

    private fun ask(
        file: Uri,
        column: String,
    ): String? {
        val answer = runCatching { resolver.query(file, arrayOf(column), null, null, null) }.getOrNull()
        return answer?.use { runCatching { if (it.moveToFirst()) it.getString(it.getColumnIndexOrThrow(column)) else null }.getOrNull() }
    }

    private fun isMissing(target: Uri) = plainFile(target)?.exists() == false

    private fun plainFile(target: Uri) = target.path?.takeIf { target.scheme == ContentResolver.SCHEME_FILE }?.let(::File)

    private fun write(
        target: Uri,
        source: Outgoing,
        isNew: Boolean,
        goesOn: (Double) -> Boolean,
    ): Unit? {
        val bytes = maxOf(source.size, 1).toDouble()
        return source.open().use { from ->
            openToWrite(target, isNew)?.use { to -> if (pour(from, to) { goesOn(it / bytes) }) sync(to) else throw IOException() }
        }
    }

    /** A stick or a card may be pulled out as soon as the file is said to be saved. */
    private fun sync(stream: OutputStream) {
        try {
            if (stream is FileOutputStream) Os.fsync(stream.fd)
        } catch (failure: ErrnoException) {
            // A provider may have given a pipe, or a file of its own making, which cannot be synced.
            if (failure.errno !in listOf(OsConstants.EINVAL, OsConstants.EROFS, OsConstants.EOPNOTSUPP)) throw failure
        }
    }

    /** Without the `t`, a longer old file would keep its tail. Some providers take it only with an `r`. */
    private fun openToWrite(
        target: Uri,
        isNew: Boolean,
    ) = runCatching { resolver.openOutputStream(target, if (isNew) "w" else "wt") }.getOrElse { refusal ->
        runCatching { resolver.openOutputStream(target, "rwt") }.getOrElse { throw refusal }
    }

    private fun delete(target: Uri) = plainFile(target)?.delete() ?: DocumentsContract.deleteDocument(resolver, target)

    /** Returns false if [goesOn], which is told the bytes so far, has stopped it. */
    private fun pour(
        from: InputStream,
        to: OutputStream,
        goesOn: (Long) -> Boolean,
    ): Boolean {
        val chunk = ByteArray(CHUNK_BYTES)
        var done = 0L
        while (goesOn(done)) {
            val count = from.read(chunk)
            if (count < 0) return true
            to.write(chunk, 0, count)
            done += count
        }
        return false
    }

    /** A provider is another app, and may fail with any exception or by returning nothing. */
    private fun <T : Any> explaining(
        message: Int,
        name: String,
        transfer: () -> T?,
    ): T =
        try {
            transfer() ?: throw IOException(context.getString(R.string.no_answer))
        } catch (explained: StudioException) {
            throw explained
        } catch (failure: Exception) {
            throw refusal(context.getString(message, name, failure.localizedMessage ?: context.getString(R.string.no_answer)))
        }

    private companion object {
        const val CHUNK_BYTES = 1 shl 16
        const val BYTES_BETWEEN_CHECKS = 1 shl 24
    }
}
