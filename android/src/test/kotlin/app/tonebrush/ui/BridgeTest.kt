package app.tonebrush.ui

import app.tonebrush.engine.Message
import app.tonebrush.engine.StudioException
import app.tonebrush.engine.openStudio
import app.tonebrush.engine.textOf
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.w3c.dom.Element
import java.io.File
import javax.xml.parsers.DocumentBuilderFactory

class BridgeTest : Tablet() {
    private val studio = openStudio(application, folder.path, null)

    @Test
    fun `a refusal arrives as an id and arguments, and is put into words from the app's resources`() {
        val reason = assertThrows(StudioException::class.java) { studio.typeTempo("{text} $1 fast") }.reason
        studio.close()
        assertEquals("studio_not_a_number", reason.id)
        assertEquals("“{text} $1 fast” is not a number", application.textOf(Message(reason.id, null, reason.arguments, "")))
    }

    @Test
    fun `every message of the catalogue reads the same on the screen as in the command`() {
        studio.close()
        val parser = DocumentBuilderFactory.newInstance().newDocumentBuilder()
        val texts =
            checkNotNull(File("assets/messages/values").listFiles()).flatMap { file ->
                val nodes = listOf("string", "item").map(parser.parse(file)::getElementsByTagName)
                nodes.flatMap { list -> List(list.length) { list.item(it) as Element } }
            }
        assertTrue(texts.size > 300)
        for (text in texts) {
            val count = mapOf("one" to 1, "other" to 2)[text.getAttribute("quantity")]
            val id = (if (count == null) text else text.parentNode as Element).getAttribute("name")
            val english = text.textContent.replace("\\", "").replace(Regex("""\{[\w:]+}"""), "")
            assertEquals(id, english, application.textOf(Message(id, count, emptyMap(), "it has no resource")))
        }
    }

    @Test
    fun `a panic arrives as an exception, and the studio goes on`() {
        val failure = assertThrows(StudioException::class.java) { studio.panicOnPurpose("on purpose 🎵") }
        assertEquals("something went wrong inside Tonebrush (on purpose 🎵)", failure.message)
        assertEquals(0.0, studio.playhead(), 0.0)
        studio.close()
    }

    @Test
    fun `a closed studio refuses every call, and a second closing too`() {
        studio.close()
        for (call in listOf({ studio.play() }, { studio.close() })) {
            assertEquals("the studio is closed", assertThrows(StudioException::class.java) { call() }.message)
        }
    }
}
