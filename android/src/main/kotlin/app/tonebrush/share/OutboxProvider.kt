package app.tonebrush.share

import android.content.ContentProvider
import android.content.ContentValues
import android.database.Cursor
import android.database.MatrixCursor
import android.net.Uri
import android.os.ParcelFileDescriptor
import android.provider.OpenableColumns
import java.io.FileNotFoundException
import java.io.FileOutputStream
import kotlin.concurrent.thread

const val PRESET_TYPE = "application/json"

/** Lets an app that a file was sent to read it. It is not exported, so Android admits only those that were granted that one address. */
class OutboxProvider : ContentProvider() {
    private fun fileAt(address: Uri) = Outbox(requireContext()).find(address)

    override fun onCreate() = true

    override fun getType(address: Uri) =
        when (val extension = address.lastPathSegment?.substringAfterLast('.')) {
            "json" -> PRESET_TYPE
            else -> (Export.OF_A_PIECE + Export.BACKUP).find { it.extension == extension }?.type
        }

    override fun openFile(
        address: Uri,
        mode: String,
    ): ParcelFileDescriptor {
        val file = fileAt(address)?.takeIf { mode == "r" } ?: throw FileNotFoundException(address.toString())
        return file.file?.let { ParcelFileDescriptor.open(it, ParcelFileDescriptor.MODE_READ_ONLY) } ?: pipeOf(file)
    }

    /** A file that is in memory reaches the other app through a pipe, which is filled as fast as that app reads. */
    private fun pipeOf(file: Outgoing): ParcelFileDescriptor {
        val (reading, writing) = ParcelFileDescriptor.createReliablePipe()
        thread(name = "outbox") {
            // It fails if the other app stops reading, another file is made, or this app is closed.
            val failure = runCatching { file.open().copyTo(FileOutputStream(writing.fileDescriptor)) }.exceptionOrNull()
            runCatching { if (failure == null) writing.close() else writing.closeWithError(failure.toString()) }
        }
        return reading
    }

    override fun query(
        address: Uri,
        columns: Array<String>?,
        where: String?,
        values: Array<String>?,
        order: String?,
    ): Cursor? {
        val file = fileAt(address) ?: return null
        val known = mapOf<String, Any>(OpenableColumns.DISPLAY_NAME to file.name, OpenableColumns.SIZE to file.size)
        val given = columns?.filter(known::containsKey) ?: known.keys.toList()
        return MatrixCursor(given.toTypedArray()).apply { addRow(given.map(known::get)) }
    }

    override fun insert(
        address: Uri,
        values: ContentValues?,
    ): Uri? = null

    override fun update(
        address: Uri,
        new: ContentValues?,
        where: String?,
        values: Array<String>?,
    ) = 0

    override fun delete(
        address: Uri,
        where: String?,
        values: Array<String>?,
    ) = 0
}
