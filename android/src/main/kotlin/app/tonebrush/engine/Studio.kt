package app.tonebrush.engine

import android.app.Application
import java.io.File
import java.nio.ByteBuffer

/** Why the studio did not do something. The message is a clause in lower case, fit to show. */
class StudioException(
    message: String,
) : RuntimeException(message)

/**
 * The Rust studio, which holds every rule of the music. Any call may throw a [StudioException], and
 * any thread may make one. Enums cross by their names. `rust/bridge` has the other side.
 */
class Studio(
    application: Application,
    home: File,
    speakerFile: File?,
) : AutoCloseable {
    /** Read by Rust on every call. */
    @Suppress("unused")
    private val handle: Long = open(application, home.path, speakerFile?.path)

    private external fun open(
        application: Application,
        home: String,
        speakerFile: String?,
    ): Long

    external override fun close()

    external fun wake()

    /** Returns once everything is on the disk. */
    external fun sleep()

    external fun legendJson(): String

    external fun rowLegendJson(): String

    external fun stateJson(): String

    external fun noticesJson(): String

    /** Returns how many notes lie in the window, which may be more than [buffer] has room for. */
    external fun frame(
        buffer: ByteBuffer,
        fromBeat: Double,
        toBeat: Double,
        lowRow: Double,
        highRow: Double,
    ): Int

    /** As [frame], for the corners of the lasso. */
    external fun lasso(
        buffer: ByteBuffer,
        origin: Double,
    ): Int

    /** Fills [pixels], in lines of [width] from the top, with the spectrogram in the window. */
    external fun drawBacking(
        pixels: ByteBuffer,
        width: Int,
        fromBeat: Double,
        toBeat: Double,
        lowRow: Double,
        highRow: Double,
    )

    external fun labelsJson(
        fromBeat: Double,
        toBeat: Double,
        lowRow: Double,
        highRow: Double,
    ): String

    external fun extentJson(): String

    /** Lines of cells from the top. Each is 0, or one more than the place of an instrument that plays there. */
    external fun overviewCells(
        width: Int,
        height: Int,
    ): ByteArray

    external fun play()

    external fun pause()

    external fun seek(beat: Double)

    external fun setLooping(isOn: Boolean)

    external fun drawLoop(
        from: Double,
        to: Double,
        reach: Double,
    )

    external fun enterLoop()

    external fun playhead(): Double

    external fun press(
        tool: String,
        beat: Double,
        row: Double,
        reachBeats: Double,
        reachRows: Double,
    )

    external fun drag(
        beat: Double,
        row: Double,
    )

    /** The finger is a stylus, and presses this hard, from 0 to 1. */
    external fun lean(pressure: Double)

    /** Returns the name of an [Outcome]. */
    external fun lift(): String

    external fun cancelTouch()

    external fun undo()

    external fun redo()

    external fun clear()

    external fun typeTempo(text: String)

    external fun slideTempo(bpm: Double)

    external fun setMetre(
        count: Int,
        unit: Int,
    )

    external fun setScale(
        tonic: Int,
        mode: String,
    )

    external fun carryNotes()

    external fun setCellsPerBeat(count: Int)

    external fun stripsJson(): String

    /** Without an [id], it is the backing's. */
    external fun slideControl(
        id: String?,
        control: String,
        value: Double,
    )

    external fun endSlide()

    external fun chooseInstrument(id: String)

    external fun keepOnPalette(
        id: String,
        isKept: Boolean,
    )

    external fun setRowNames(names: String)

    /** Returns its warnings as JSON. */
    external fun addNotation(text: String): String

    /** The text, and a list of warnings. */
    external fun notationJson(): String

    external fun notationFaultJson(text: String): String

    external fun setSwitch(
        switch: String,
        isOn: Boolean,
    )

    external fun setLessonsDone(count: Int)

    external fun typeField(
        field: String,
        text: String,
    )

    external fun stepField(
        field: String,
        isUp: Boolean,
    )

    external fun setString(name: String?)

    external fun setFit(fit: Boolean)

    external fun slideLoudness(loudness: Double)

    external fun audition()

    external fun selectAll()

    external fun selectNone()

    external fun selectOnly(id: Long)

    external fun visit(id: Long)

    external fun visitNext(isForwards: Boolean)

    external fun addAtCursor()

    external fun nudge(
        aspect: String,
        isUp: Boolean,
    )

    external fun setInstrument(id: String)

    external fun copy()

    external fun paste()

    external fun duplicate()

    external fun delete()

    external fun addBacking(
        name: String,
        path: String,
    )

    external fun removeBacking()

    external fun typeBacking(
        field: String,
        text: String,
    )

    external fun stepBacking(
        field: String,
        isUp: Boolean,
    )

    external fun startTape(
        purpose: String,
        rate: Int,
    )

    /** Returns whether there is room for more. */
    external fun tape(samples: ShortArray): Boolean

    external fun finishTape(name: String)

    /** Returns a [Catalogue] for a SoundFont, and `null` for a recording, which is then on the brush. */
    external fun takeInSound(
        name: String,
        path: String,
    ): String

    external fun catalogueJson(): String

    external fun hearOffer(offer: String)

    external fun takeOffer(offer: String)

    external fun addFit(
        fit: String,
        name: String,
    )

    external fun addLikeness(
        model: String,
        name: String,
    )

    /** Takes what [setControl] writes. */
    external fun slideInstrument(change: String)

    external fun hearInstrument()

    external fun deleteInstrument()

    external fun portraitJson(): String

    external fun cardsJson(): String

    external fun deletedCardsJson(): String

    external fun newPiece()

    external fun openPiece(key: String)

    /** Refuses a file of [size] bytes that is too large to be opened. [path] holds its start. */
    external fun checkSize(
        name: String,
        path: String,
        size: Long,
    )

    /** Returns whether it was a backup, which adds to the library and opens nothing. */
    external fun importFile(
        name: String,
        path: String,
    ): Boolean

    external fun exportFile(
        format: String,
        path: String,
    )

    external fun resetExport()

    external fun cancelExport()

    external fun exportShare(): Double

    external fun renamePiece(
        key: String,
        title: String,
    )

    external fun duplicatePiece(
        key: String,
        title: String,
    )

    external fun deletePiece(key: String)

    external fun restorePiece(key: String)

    external fun openStage()

    /** Returns where the take has gone, as [stopTake] does, if one was being recorded. */
    external fun closeStage(): String

    external fun stageJson(): String

    /** As [frame], for what the stage has played of late. */
    external fun trail(buffer: ByteBuffer): Int

    external fun vitals(
        player: Int,
        buffer: ByteBuffer,
    )

    external fun allowRadio(isAllowed: Boolean)

    external fun search(isOn: Boolean)

    external fun connect(strap: String)

    external fun addTablet()

    external fun addPad()

    external fun addDemonstration(kind: String)

    /** Reads the whole file. Returns the name of a [Question]. */
    external fun addRecording(
        path: String,
        kind: String?,
        rate: String?,
    ): String

    external fun removePlayer(player: Int)

    external fun feel(
        seconds: Double,
        isTurning: Boolean,
        x: Double,
        y: Double,
        z: Double,
    )

    external fun touchPad(
        x: Double,
        y: Double,
    )

    external fun leavePad()

    external fun chooseScene(scene: String)

    external fun setStageInstrument(id: String)

    external fun vanes(buffer: ByteBuffer)

    external fun adjustmentsJson(player: Int): String

    /** Takes what [Route.with] writes. */
    external fun adjust(knobs: String)

    external fun presetsJson(): String

    external fun savePreset(name: String)

    /** With no key, the scene as it comes. */
    external fun loadPreset(key: String?)

    external fun deletePreset(key: String)

    external fun restorePreset(key: String)

    external fun importPreset(
        name: String,
        path: String,
    )

    external fun exportPreset(path: String)

    external fun setVoice(id: String?)

    external fun setFourSpeakers(areWanted: Boolean)

    external fun setOffersFour(does: Boolean)

    external fun listenForOsc(port: String?)

    external fun sendOscTo(address: String?)

    external fun setLeadsPiece(leads: Boolean)

    external fun setStagePaused(isPaused: Boolean)

    external fun calibrate(isOn: Boolean)

    external fun startTake()

    /** Returns what [Kept.of] reads. */
    external fun stopTake(): String

    external fun saveSignal(
        player: Int,
        path: String,
    )

    /** The name and descriptor of every function on the Rust side, for the test that compares the two. */
    external fun signatures(): String

    /** For the test that a panic arrives as an exception. */
    external fun panicOnPurpose(message: String)

    private companion object {
        init {
            System.loadLibrary("tonebrush_bridge")
        }
    }
}
