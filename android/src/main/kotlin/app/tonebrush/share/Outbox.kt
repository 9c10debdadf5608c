package app.tonebrush.share

import android.content.ContentProvider
import android.content.ContentValues
import android.content.Context
import android.database.Cursor
import android.database.MatrixCursor
import android.net.Uri
import android.os.ParcelFileDescriptor
import android.provider.OpenableColumns
import java.io.File
import java.io.FileNotFoundException

/** The files that were made to be handed on, each in a numbered folder of its own so that it can bear any name. */
class Outbox(
    context: Context,
) {
    private val root = File(context.cacheDir, "outbox")

    private val folders get() = root.listFiles().orEmpty().sortedBy { it.name.toLongOrNull() }

    /** The latest that is whole. It is on the disk, so that it outlives the app's being killed behind the picker. */
    val latest: File? get() = folders.flatMap(::filesIn).lastOrNull()

    /** A place for a new file. A few older ones stay, since the app that they were sent to may read them late. */
    fun place(name: String): File {
        val number = maxOf(System.currentTimeMillis(), (folders.lastOrNull()?.name?.toLongOrNull() ?: 0) + 1)
        folders.dropLast(KEPT).forEach(File::deleteRecursively)
        return File(File(root, number.toString()).apply { mkdirs() }, name)
    }

    fun discard(file: File) = file.parentFile?.deleteRecursively()

    /** No part of an address ever becomes a path: it is compared with those of the files that are here. */
    fun find(address: Uri): File? = folders.flatMap(::filesIn).find { addressOf(it).pathSegments == address.pathSegments }

    fun addressOf(file: File): Uri =
        Uri
            .Builder()
            .scheme("content")
            .authority(AUTHORITY)
            .appendPath(file.parentFile?.name)
            .appendPath(file.name)
            .build()

    /** One that is being written has a hidden name. */
    private fun filesIn(folder: File) = folder.listFiles().orEmpty().filter { !it.name.startsWith('.') }

    private companion object {
        const val AUTHORITY = "app.tonebrush.outbox"
        const val KEPT = 2
    }
}

const val PRESET_TYPE = "application/json"

/** Lets an app that a file was sent to read it. It is not exported, so Android admits only those that were granted that one address. */
class OutboxProvider : ContentProvider() {
    private fun fileAt(address: Uri) = Outbox(requireContext()).find(address)

    override fun onCreate() = true

    override fun getType(address: Uri) =
        when (val extension = address.lastPathSegment?.substringAfterLast('.')) {
            "json" -> PRESET_TYPE
            else -> Export.entries.find { it.extension == extension }?.type
        }

    override fun openFile(
        address: Uri,
        mode: String,
    ): ParcelFileDescriptor {
        val file = fileAt(address)?.takeIf { mode == "r" } ?: throw FileNotFoundException(address.toString())
        return ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY)
    }

    override fun query(
        address: Uri,
        columns: Array<String>?,
        where: String?,
        values: Array<String>?,
        order: String?,
    ): Cursor? {
        val file = fileAt(address) ?: return null
        val known = mapOf<String, Any>(OpenableColumns.DISPLAY_NAME to file.name, OpenableColumns.SIZE to file.length())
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
