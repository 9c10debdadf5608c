package app.tonebrush

import android.app.Activity
import android.content.Intent
import android.content.pm.PackageManager
import android.media.AudioManager
import android.os.Bundle
import android.view.KeyEvent
import android.view.View
import app.tonebrush.bars.MessageBar
import app.tonebrush.bars.Palette
import app.tonebrush.bars.ToolPicker
import app.tonebrush.bars.TopBar
import app.tonebrush.canvas.CanvasView
import app.tonebrush.engine.Outcome
import app.tonebrush.lessons.Lesson
import app.tonebrush.lessons.LessonCard
import app.tonebrush.look.Inks
import app.tonebrush.panel.PanelKind
import app.tonebrush.panel.Panels
import app.tonebrush.panel.finishTyping
import app.tonebrush.strap.StrapScreen
import app.tonebrush.system.BackKey
import app.tonebrush.system.Documents
import app.tonebrush.system.keepClearOfSystemBars

/** The one window. It wires the parts of the screen to the model, and passes on what Android says. */
class MainActivity : Activity() {
    private lateinit var model: StudioModel
    private lateinit var canvas: CanvasView
    private lateinit var tools: ToolPicker
    private lateinit var panels: Panels
    private lateinit var documents: Documents
    private lateinit var strapScreen: StrapScreen

    override fun onCreate(saved: Bundle?) {
        super.onCreate(saved)
        model = lastNonConfigurationInstance as StudioModel? ?: StudioModel(application as TonebrushApplication)
        volumeControlStream = AudioManager.STREAM_MUSIC
        setContentView(R.layout.main)
        keepClearOfSystemBars(requireViewById(R.id.root), hideForKeyboard = requireViewById(R.id.bottom_bar))

        val screen = Screen(this, model, Inks(this, model.legend), MessageBar(this))
        val lessons = LessonCard(screen)
        canvas = requireViewById(R.id.canvas)
        canvas.attach(model, screen.inks, saved)
        documents = Documents(screen)
        panels = Panels(screen, canvas, documents, lessons, BackKey(this) { panels.close() })
        tools = ToolPicker(screen, canvas, saved)
        TopBar(screen, panels, canvas, lessons)
        Palette(screen) {
            tools.chooseBrush()
            lessons.pass(Lesson.INSTRUMENT)
        }

        strapScreen = StrapScreen(screen, canvas, documents)
        requireViewById<View>(R.id.strap).setOnClickListener {
            panels.closeAll()
            canvas.cancelGesture()
            strapScreen.open()
        }

        canvas.onDoubleTap = { panels.open(PanelKind.NOTE) }
        canvas.onStroke = { outcome ->
            screen.messages.dismiss()
            when (outcome) {
                Outcome.ADDED -> lessons.pass(Lesson.TAP)
                Outcome.DREW -> lessons.pass(Lesson.LONG_NOTE)
                Outcome.MOVED -> lessons.pass(Lesson.MOVE)
                else -> Unit
            }
        }
        saved?.let(panels::restore)
        model.showMessagesWith(screen.messages::show)
    }

    override fun onStart() {
        super.onStart()
        model.wake()
    }

    override fun onPause() {
        canvas.finishTyping()
        canvas.cancelGesture()
        strapScreen.cancelTouch()
        super.onPause()
    }

    override fun onStop() {
        if (!isChangingConfigurations) model.sleep()
        super.onStop()
    }

    override fun onSaveInstanceState(saved: Bundle) {
        super.onSaveInstanceState(saved)
        canvas.save(saved)
        tools.save(saved)
        panels.save(saved)
    }

    override fun onRetainNonConfigurationInstance(): Any = model

    override fun onDestroy() {
        model.detach()
        canvas.detach()
        if (!isChangingConfigurations) model.close()
        super.onDestroy()
    }

    override fun onKeyUp(
        code: Int,
        event: KeyEvent,
    ): Boolean {
        val isBack = code == KeyEvent.KEYCODE_ESCAPE || (code == KeyEvent.KEYCODE_BACK && BackKey.arrivesAsKey)
        when {
            !isBack || event.isCanceled -> return super.onKeyUp(code, event)
            strapScreen.isOpen -> strapScreen.close()
            panels.isOpen -> panels.close()
            else -> return super.onKeyUp(code, event)
        }
        return true
    }

    override fun onRequestPermissionsResult(
        request: Int,
        permissions: Array<out String>,
        results: IntArray,
    ) {
        model.strap.bluetooth.wasRefused = PackageManager.PERMISSION_DENIED in results
        model.strap.checkAccess()
    }

    override fun onActivityResult(
        request: Int,
        result: Int,
        data: Intent?,
    ) {
        if (result == RESULT_OK && data != null) documents.onChosen(request, data, onOpened = panels::closeAll)
    }
}
