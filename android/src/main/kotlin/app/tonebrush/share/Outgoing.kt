package app.tonebrush.share

import app.tonebrush.engine.Studio
import java.io.File
import java.io.InputStream

/** A file that is ready to be handed on. It is on the disk, or in memory if the device is full. */
class Outgoing(
    /** Tells it from other files of the same [name]. */
    val number: String,
    val name: String,
    val size: Long,
    /** Where it is, unless it is in memory. */
    val file: File?,
    val open: () -> InputStream,
) {
    constructor(file: File) : this(file.parentFile?.name.orEmpty(), file.name, file.length(), file, file::inputStream)
}

/** Reads the export that [studio] holds in memory. */
class MemoryExportStream(
    private val studio: Studio,
) : InputStream() {
    private var position = 0

    override fun read() = ByteArray(1).let { if (read(it) < 0) -1 else it[0].toUByte().toInt() }

    override fun read(
        into: ByteArray,
        offset: Int,
        count: Int,
    ): Int {
        val bytes = studio.readMemoryExport(position, count)
        bytes.copyInto(into, offset)
        position += bytes.size
        return if (bytes.isEmpty() && count > 0) -1 else bytes.size
    }
}
