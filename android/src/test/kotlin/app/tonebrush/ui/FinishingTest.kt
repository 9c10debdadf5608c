package app.tonebrush.ui

import android.content.Intent
import android.view.View
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import java.util.zip.ZipFile

/** Finishing a song: the mixer's meters, master level and reverb, and the choices of an export. */
class FinishingTest : Tablet() {
    private fun openADuet(length: Int) {
        val notes =
            listOf("violin" to 0, "flute" to length).map { (id, start) ->
                """{"instrument": "$id", "start": $start, "length": $length, "pitch": 69, "loudness": 1}"""
            }
        keep("Duet", notes.joinToString(), isOpen = true)
        launch()
    }

    private fun along(
        view: View,
        share: Float,
    ) = boundsOf(bringIntoSight(view)).run { Pointer(left + share * width(), exactCenterY()) }

    @Test
    fun `the meters show which part sounds, and the master level and a part's reverb are kept`() {
        openADuet(length = 200)
        tap(R.id.mixer)
        val meters = listOf(view(R.id.mixer_meter)) + shown().filter { it.id == R.id.strip_meter }
        val dark = colorAt(along(meters[0], 0.3f))
        tap(R.id.play)
        waitUntil { colorAt(along(meters[0], 0.3f)) != dark }
        assertNotEquals(dark, colorAt(along(meters[1], 0.3f)))
        assertEquals(dark, colorAt(along(meters[2], 0.3f)))

        tap(along(view(R.id.mixer_master), 0.01f))
        tap(along(view(R.id.strip_reverb), 0.99f))
        assertEquals("-24 dB", text(R.id.mixer_master_value))
        waitUntil { colorAt(along(meters[0], 0.4f)) == dark }
        val piece = pieces().single()
        val parts = piece.getJSONArray("parts").run { List(length(), ::getJSONObject) }
        assertEquals(-24.0 to 4.0, piece.getDouble("master_decibels") to parts.single { it.has("reverb") }.getDouble("reverb"))
        assertTargetsAreLarge()
    }

    @Test
    fun `a loop of each part is saved as one archive, and an MP3 says why it cannot loop`() {
        openADuet(length = 2)
        tap(R.id.share)
        tap("Loudness, loop and parts")
        assertFalse(view(R.id.share_loop).isEnabled)
        assertTrue(shows("choose WAV or FLAC"))
        tap(bringIntoSight(labelled("WAV")))
        tap(bringIntoSight(labelled("Streaming")))
        listOf(R.id.share_loop, R.id.share_stems).forEach { tap(bringIntoSight(view(it))) }
        assertTargetsAreLarge()

        bringIntoSight(view(R.id.share_save))
        val file = save { File(folder, checkNotNull(it.getStringExtra(Intent.EXTRA_TITLE))) }
        val stems = ZipFile(file).use { zip -> zip.entries().toList().map { it.name to it.size } }
        assertEquals("Duet.zip" to listOf("01 Flute.wav", "02 Violin.wav"), file.name to stems.map { it.first })
        assertEquals(stems[0].second, stems[1].second)
    }
}
