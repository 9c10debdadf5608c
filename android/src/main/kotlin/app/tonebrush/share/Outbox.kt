package app.tonebrush.share

import android.content.Context
import android.net.Uri
import java.io.File
import java.io.FilterInputStream
import java.io.IOException
import java.io.InputStream
import java.util.concurrent.atomic.AtomicLong

/** The files that were made to be handed on, each in a numbered folder of its own so that it can bear any name. */
class Outbox(
    context: Context,
) {
    private val root = File(context.cacheDir, "outbox")

    private val folders get() = root.listFiles().orEmpty().sortedBy { it.name.toLongOrNull() }

    private val onDisk get() = folders.flatMap(::filesIn).map(::Outgoing)

    /** The latest that is whole. One on the disk outlives the app's being killed behind the picker. */
    val latest: Outgoing? get() = inMemory ?: onDisk.lastOrNull()

    /** The space that it takes on the disk. */
    val bytes get() = onDisk.sumOf { it.size }

    /** A place for a new file. A few older ones stay, since the app that they were sent to may read them late. */
    fun place(name: String): File {
        inMemory = null
        val number = nextNumber()
        folders.dropLast(KEPT).forEach(File::deleteRecursively)
        return File(File(root, number).apply { mkdirs() }, name)
    }

    /**
     * Takes a file that the disk had no room for. It can be read until the next file is made.
     * Those on the disk go, so that none is saved in its place if the app is killed behind the picker.
     */
    fun hold(
        name: String,
        size: Long,
        open: () -> InputStream,
    ): Outgoing {
        val number = nextNumber()
        folders.forEach(File::deleteRecursively)
        return Outgoing(number, name, size, null) { WhileCurrent(open()) { inMemory?.number == number } }.also { inMemory = it }
    }

    /** Makes a small file of [bytes]: on the disk, or in memory if that is full. */
    fun put(
        name: String,
        bytes: ByteArray,
    ): Outgoing =
        try {
            Outgoing(place(name).apply { writeBytes(bytes) })
        } catch (_: IOException) {
            hold(name, bytes.size.toLong(), bytes::inputStream)
        }

    fun discard(file: Outgoing) {
        if (file === inMemory) inMemory = null
        file.file?.parentFile?.deleteRecursively()
    }

    fun clear() = root.deleteRecursively()

    /** No part of an address ever becomes a path: it is compared with those of the files that are here. */
    fun find(address: Uri) = (listOfNotNull(inMemory) + onDisk).find { addressOf(it).pathSegments == address.pathSegments }

    fun addressOf(file: Outgoing): Uri =
        Uri
            .Builder()
            .scheme("content")
            .authority(AUTHORITY)
            .appendPath(file.number)
            .appendPath(file.name)
            .build()

    private fun nextNumber(): String {
        val onDisk = folders.lastOrNull()?.name?.toLongOrNull() ?: 0
        return lastNumber.updateAndGet { maxOf(System.currentTimeMillis(), it + 1, onDisk + 1) }.toString()
    }

    /** One that is being written has a hidden name. */
    private fun filesIn(folder: File) = folder.listFiles().orEmpty().filter { !it.name.startsWith('.') }

    private companion object {
        const val AUTHORITY = "app.tonebrush.outbox"
        const val KEPT = 2
        val lastNumber = AtomicLong()

        /** The provider has an outbox of its own, so this is shared by the whole process. */
        @Volatile
        var inMemory: Outgoing? = null
    }
}

/** Fails once another file has taken the place of [source] in memory, so that no reader gets part of each. */
private class WhileCurrent(
    source: InputStream,
    private val isCurrent: () -> Boolean,
) : FilterInputStream(source) {
    override fun read() = checked(super.read())

    override fun read(
        into: ByteArray,
        offset: Int,
        count: Int,
    ) = checked(super.read(into, offset, count))

    private fun checked(result: Int) = if (isCurrent()) result else throw IOException("another file has been made since")
}
