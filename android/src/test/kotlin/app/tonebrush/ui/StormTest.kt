package app.tonebrush.ui

import android.graphics.Rect
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import app.tonebrush.R
import app.tonebrush.stage.Pointer
import app.tonebrush.stage.Radio
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import java.nio.file.Files
import kotlin.random.Random

/** Ten thousand touches, turns of the screen, lost speakers and dropped straps, drawn from one seed. */
class StormTest : Tablet() {
    private val random = Random(System.getenv("TONEBRUSH_SEED")?.toInt() ?: 1)
    private val fingers = mutableListOf<Pointer>()
    private val unplugged = File(folder, "unplugged.wav")

    @Test
    fun `a storm leaves no crash, no hanging note and no handle`() {
        Radio.allow()
        Radio.switchOn()
        launch()
        connectAStrap()
        stage.quit()
        val before = settledHandles()

        launch()
        repeat(GUSTS) { gust ->
            if (gust % 2 == 1) connectAStrap()
            repeat(EVENTS / GUSTS) { doSomething() }
            calmDown()
        }
        stage.quit()
        assertEquals(before, settledHandles())
        launch()
        assertEquals(null, message)
        assertTrue(pieces().isNotEmpty())
    }

    private fun doSomething() {
        when (random.nextInt(1_000)) {
            in 0..<4 -> turn()
            in 4..<14 -> plug(isIn = unplugged.exists())
            in 14..<18 -> Radio.areStrapsAway = !Radio.areStrapsAway
            in 18..<30 -> stage.press(KEYS.random(random))
            in 30..<35 -> stage.draw()
            in 35..<130 -> if (fingers.isEmpty()) pressAControl()
            else -> touch()
        }
        pass(random.nextLong(24))
        stage.answerPicker { null }
        assertFalse(message, "went wrong" in message.orEmpty())
    }

    /** Android ends a gesture before it turns the screen. */
    private fun turn() {
        liftAll()
        val (width, height) = SIZES.random(random)
        stage.reshape(width, height, isDark = random.nextBoolean())
        pass(50)
    }

    /** The stand-in for the speaker is lost while its file is away. */
    private fun plug(isIn: Boolean) {
        if (isIn) unplugged.renameTo(speaker.file) else speaker.file.renameTo(unplugged)
    }

    private fun pressAControl() {
        shown().filter { it.isClickable && it.isEnabled && it.id !in LEFT_ALONE }.randomOrNull(random)?.performClick()
    }

    private fun touch() {
        val anywhere = { id: Int -> Pointer(random.nextFloat() * stage.root.width, random.nextFloat() * stage.root.height, id) }
        val place = random.nextInt(maxOf(fingers.size, 1))
        val choice = random.nextInt(20)
        when {
            fingers.isEmpty() -> {
                anywhere(0).takeUnless(::isOnWhatIsLeftAlone)?.let { add(it, MotionEvent.ACTION_DOWN) }
            }

            choice == 0 -> {
                liftAll()
            }

            choice == 1 && fingers.size < 3 -> {
                val finger = anywhere(fingers.maxOf { it.id } + 1).takeUnless { it.id > 9 || isOnWhatIsLeftAlone(it) }
                finger?.let { add(it, of(MotionEvent.ACTION_POINTER_DOWN, fingers.size)) }
            }

            choice < 9 -> {
                send(if (fingers.size == 1) MotionEvent.ACTION_UP else of(MotionEvent.ACTION_POINTER_UP, place))
                fingers.removeAt(place)
            }

            else -> {
                fingers[place] = fingers[place].run { Pointer(x + random.nextInt(-90, 90), y + random.nextInt(-90, 90), id) }
                send(MotionEvent.ACTION_MOVE)
            }
        }
    }

    private fun isOnWhatIsLeftAlone(finger: Pointer) =
        LEFT_ALONE.mapNotNull { stage.root.findViewById<View>(it) }.any { view ->
            val bounds = Rect()
            view.isShown && view.getGlobalVisibleRect(bounds) && bounds.contains(finger.x.toInt(), finger.y.toInt())
        }

    private fun of(
        action: Int,
        finger: Int,
    ) = action or (finger shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)

    private fun add(
        finger: Pointer,
        action: Int,
    ) {
        fingers += finger
        send(action)
    }

    private fun send(action: Int) = stage.touch(action, *fingers.toTypedArray())

    private fun liftAll() {
        if (fingers.isNotEmpty()) send(MotionEvent.ACTION_CANCEL)
        fingers.clear()
    }

    /** With every finger up, back at the canvas and paused, there must be silence. */
    private fun calmDown() {
        liftAll()
        Radio.areStrapsAway = false
        plug(isIn = true)
        stage.reshape(1280, 800, isDark = true)
        repeat(6) { stage.press(KeyEvent.KEYCODE_ESCAPE).also { pass(50) } }
        waitUntil { !view(R.id.trouble).isShown }
        if (isPlaying) tap(R.id.play)
        speaker.awaitSilence()
    }

    private fun connectAStrap() {
        tap(R.id.perform)
        // Six cards leave no room for another, and a player who has the Polar already would keep it off the list.
        while (shown().any { it.id == R.id.card_set_up }) {
            shown().first { it.id == R.id.card_set_up }.performClick()
            view(R.id.player_leave).performClick()
            pass(400)
        }
        tap(R.id.add_player)
        if (shows("Someone new")) tap("Someone new")
        connect("Polar H10 pretend")
        waitUntil { shows("85 %") }
    }

    /** The files and sockets that the process has open, once the studio's threads have ended. */
    private fun settledHandles(): List<String> {
        val entriesOf = { kind: String -> File("/proc/self/$kind").listFiles().orEmpty() }
        waitUntil {
            val names = entriesOf("task").mapNotNull { runCatching { File(it, "comm").readText().trim() }.getOrNull() }
            names.none(THREADS::contains)
        }
        val targets = entriesOf("fd").mapNotNull { runCatching { Files.readSymbolicLink(it.toPath()).toString() }.getOrNull() }
        return targets.filter { it.startsWith(folder.path) || it.startsWith("socket") }.map { it.substringBefore(':') }.sorted()
    }

    private companion object {
        const val EVENTS = 10_000
        const val GUSTS = 4
        val SIZES = listOf(1280 to 800, 800 to 1280, 400 to 800, 800 to 400)
        val KEYS = listOf(KeyEvent.KEYCODE_ESCAPE, KeyEvent.KEYCODE_SPACE, KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_DPAD_UP)
        val THREADS =
            setOf(
                "autosave",
                "backing",
                "check",
                "loader",
                "osc",
                "paced speaker",
                "playback",
                "radio",
                "stage",
                "supervisor",
                "sweeper",
                "voices",
            )

        /** Leaving the app or locking it would end the storm, and no test may use the network. */
        val LEFT_ALONE = setOf(R.id.more_exit, R.id.more_simple, R.id.perform_lock, R.id.osc_listen, R.id.osc_send)
    }
}
