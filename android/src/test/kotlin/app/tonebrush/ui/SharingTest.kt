package app.tonebrush.ui

import android.content.Intent
import android.graphics.BitmapFactory
import android.net.Uri
import app.tonebrush.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import java.io.File
import java.io.FileNotFoundException
import java.io.FileOutputStream
import java.io.IOException
import java.io.OutputStream
import java.util.concurrent.CountDownLatch

/** Files for elsewhere, and files from other apps. */
class SharingTest : Tablet() {
    private fun openANote(length: Int = 2) {
        keep("../Rain: 🌧", """{"instrument": "violin", "start": 0, "length": $length, "pitch": 69, "loudness": 1}""", isOpen = true)
        launch()
        tap(R.id.share)
    }

    @Test
    fun `each kind of file is saved through the picker under the piece's name`() {
        openANote()
        val marks =
            mapOf(
                "WAV" to "RIFF",
                "FLAC" to "fLaC",
                "MIDI" to "MThd",
                "Tonebrush" to "\"format\"",
                "MP3" to "Info",
                "Picture" to "PNG",
            )
        val files =
            marks.map { (kind, mark) ->
                tap(kind)
                save { File(folder, checkNotNull(it.getStringExtra(Intent.EXTRA_TITLE))) }.also {
                    assertTrue(kind, mark in String(it.readBytes(), 0, 64, Charsets.ISO_8859_1))
                }
            }
        assertEquals(listOf("wav", "flac", "mid", "tonebrush", "mp3", "png").map { "_Rain_ 🌧.$it" }, files.map(File::getName))

        val picture = BitmapFactory.decodeFile(files.last().path)
        // A line of a short piece holds 16 beats, so this is the middle of the note.
        val width = (0 until picture.height).count { picture.getPixel(picture.width * 2 / 15, it) == 0xFFFF7373.toInt() }
        assertTrue("the stroke is $width pixels wide", width in 45..55)
    }

    @Test
    fun `a file is sent through the share sheet, and the provider serves that one and no other`() {
        openANote()
        tap("MIDI")
        tap(R.id.share_send)
        waitUntil { shadowOf(stage.activity).peekNextStartedActivity() != null }
        val sheet = shadowOf(stage.activity).nextStartedActivity
        assertEquals(Intent.ACTION_CHOOSER, sheet.action)
        assertTrue(sheet.flags and Intent.FLAG_GRANT_READ_URI_PERMISSION != 0)

        val address = checkNotNull(sheet.clipData).getItemAt(0).uri
        val resolver = application.contentResolver
        assertEquals("audio/midi", resolver.getType(address))
        assertEquals("_Rain_ 🌧.mid", resolver.query(address, null, null, null, null)?.use { it.apply { moveToFirst() }.getString(0) })
        assertEquals("MThd", resolver.openInputStream(address)?.use { it.readBytes().decodeToString(0, 4) })
        assertThrows(FileNotFoundException::class.java) { resolver.openFileDescriptor(address, "w") }
        val numbered = address.pathSegments.first()
        for (path in listOf("../home/library/0.tonebrush", "$numbered/..%2F..%2Fhome%2Fsettings.json", numbered, "")) {
            assertThrows(
                FileNotFoundException::class.java,
            ) { resolver.openFileDescriptor(address.buildUpon().encodedPath(path).build(), "r") }
        }
        assertFalse(checkNotNull(application.packageManager.resolveContentProvider(checkNotNull(address.authority), 0)).exported)
    }

    @Test
    fun `a long export shows its progress through a turn of the screen, and Cancel leaves nothing`() {
        openANote(length = 17_000)
        tap(R.id.share_save)
        stage.reshape(1200, 800, isDark = true)
        waitUntil { view(R.id.share_cancel).isShown && (view(R.id.share_progress) as android.widget.ProgressBar).progress > 0 }
        tap(R.id.share_cancel)
        waitUntil { view(R.id.share_save).isShown }
        assertNull(shadowOf(stage.activity).nextStartedActivity)
        assertNull(message)
        assertFalse(File(folder, "outbox").walk().any(File::isFile))
    }

    @Test
    fun `a save that fails half-way puts the old file back`() {
        openANote()
        val old = File(folder, "old.mp3").apply { writeText("an older song") }
        shadowOf(application.contentResolver).registerOutputStreamSupplier(Uri.fromFile(old)) {
            val file = old.outputStream()
            object : OutputStream() {
                override fun write(byte: Int) = if (old.length() < 100) file.write(byte) else throw IOException("the card is full")
            }
        }
        tap(R.id.share_save)
        waitUntil { stage.answerPicker { old } }
        waitUntil { message != null }
        assertEquals("“old.mp3” cannot be written: the card is full. Try another folder." to "an older song", message to old.readText())
    }

    @Test
    fun `leaving the app does not cut a save short`() {
        openANote()
        val old = File(folder, "old.wav").apply { writeText("an older song") }
        val (hasLeft, isClosed) = CountDownLatch(1) to CountDownLatch(1)
        shadowOf(application.contentResolver).registerOutputStreamSupplier(Uri.fromFile(old)) {
            object : FileOutputStream(old) {
                init {
                    hasLeft.await()
                }

                override fun close() = super.close().also { isClosed.countDown() }
            }
        }
        tap("WAV")
        tap(R.id.share_save)
        waitUntil { stage.answerPicker { old } }
        waitUntil { old.length() == 0L }
        stage.quit()
        hasLeft.countDown()
        waitUntil { isClosed.count == 0L }
        assertEquals(
            File(folder, "outbox")
                .walk()
                .single(File::isFile)
                .readBytes()
                .toList(),
            old.readBytes().toList(),
        )
    }

    @Test
    fun `an old file of which no copy can be kept is not touched`() {
        openANote()
        val old = File(folder, "old.mp3").apply { writeText("an older song") }
        shadowOf(application.contentResolver).registerInputStreamSupplier(Uri.fromFile(old)) { throw IOException("no space is left") }
        tap(R.id.share_save)
        waitUntil { stage.answerPicker { old } }
        waitUntil { message != null }
        assertTrue(message, "no space is left" in message.orEmpty() && old.readText() == "an older song")
    }

    @Test
    fun `a file opens with Tonebrush, once, whether the app is running or not`() {
        val note = """{"instrument": "piano", "start": 0, "length": 1, "pitch": 60, "loudness": 1}"""
        val (first, second) =
            listOf("First", "Second").map {
                File(folder, "$it.tonebrush").apply { writeText("""{"format": "tonebrush", "version": 1, "notes": [$note]}""") }
            }
        for (type in listOf("audio/midi", "audio/ogg", "application/octet-stream", "application/zip")) {
            val viewing = Intent(Intent.ACTION_VIEW).setDataAndType(Uri.parse("content://files/my.songs/First.tonebrush"), type)
            assertEquals(type, 1, application.packageManager.queryIntentActivities(viewing, 0).size)
        }

        launch(intent = Intent(Intent.ACTION_VIEW, Uri.fromFile(first)))
        waitUntil { text(R.id.piece_title) == "First" }
        stage.reshape(800, 1280, isDark = true)
        stage.controller.newIntent(Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_STREAM, Uri.fromFile(second)))
        waitUntil { text(R.id.piece_title) == "Second" }
        assertEquals(2, pieces().size)
    }

    @Test
    fun `a file from another app ends a take in its own piece, and its warning stays`() {
        val tune = File(folder, "Tune.txt").apply { writeBytes("title=Prüfung\n1 2 3".toByteArray(Charsets.ISO_8859_1)) }
        launch()
        tap(R.id.perform)
        tap(R.id.record)
        val pad = centreOf(view(R.id.face))
        down(pad)
        speaker.listen(0.3, speaker.nextSound(speaker.now))
        up(pad)

        stage.controller.newIntent(Intent(Intent.ACTION_VIEW, Uri.fromFile(tune)))
        waitUntil { text(R.id.piece_title) == "Prüfung" && !shows("Opening the file…") }
        assertTrue(message, view(R.id.canvas).isShown && "is open, but" in message.orEmpty())
        assertEquals(listOf(1, 3), pieces().map { it.getJSONArray("notes").length() }.sorted())
    }

    @Test
    fun `a piece that opens through a turn of the screen is not left behind the library`() {
        val tune = File(folder, "Tune.txt")
        val hasTurned = CountDownLatch(1)
        launch()
        shadowOf(application.contentResolver).registerInputStreamSupplier(Uri.fromFile(tune)) {
            hasTurned.await()
            "1 2 3".byteInputStream()
        }
        listOf(R.id.library, R.id.library_open).forEach(::tap)
        stage.answerPicker { tune }
        stage.reshape(800, 1280, isDark = true)
        assertTrue(view(R.id.panel).isShown)
        hasTurned.countDown()
        waitUntil { text(R.id.piece_title) == "Tune" && !view(R.id.panel).isShown }
    }
}
