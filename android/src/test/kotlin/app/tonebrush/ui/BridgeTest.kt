package app.tonebrush.ui

import app.tonebrush.engine.Studio
import app.tonebrush.engine.StudioException
import org.json.JSONArray
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Test
import org.objectweb.asm.Type
import java.lang.reflect.Modifier

class BridgeTest : Tablet() {
    private val studio = Studio(application, folder, null)

    @Test
    fun `both sides declare the same functions with the same types`() {
        val kotlin =
            Studio::class.java.declaredMethods.filter { Modifier.isNative(it.modifiers) }.map {
                it.name +
                    Type.getMethodDescriptor(it)
            }
        val rust = JSONArray(studio.use { it.signatures() }).run { List(length(), ::getString) }
        assertEquals(rust.sorted(), kotlin.sorted())
    }

    @Test
    fun `a panic arrives as an exception, and the studio goes on`() {
        val failure = assertThrows(StudioException::class.java) { studio.panicOnPurpose("on purpose 🎵") }
        assertEquals("something went wrong inside Tonebrush (on purpose 🎵)", failure.message)
        assertEquals(0.0, studio.use { it.playhead() }, 0.0)
    }

    @Test
    fun `a closed studio refuses every call, and a second closing too`() {
        studio.close()
        for (call in listOf({ studio.play() }, { studio.close() })) {
            assertEquals("the studio is closed", assertThrows(StudioException::class.java) { call() }.message)
        }
    }
}
