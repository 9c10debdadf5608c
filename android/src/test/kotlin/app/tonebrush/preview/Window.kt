package app.tonebrush.preview

import android.content.Intent
import android.graphics.Bitmap
import app.tonebrush.stage.Stage
import java.awt.Dimension
import java.awt.Graphics
import java.awt.Toolkit
import java.awt.event.ComponentAdapter
import java.awt.event.ComponentEvent
import java.awt.event.WindowAdapter
import java.awt.event.WindowEvent
import java.awt.image.BufferedImage
import java.awt.image.DataBufferInt
import java.io.File
import javax.swing.JFileChooser
import javax.swing.JFrame
import javax.swing.JPanel
import javax.swing.SwingUtilities
import javax.swing.Timer

/** The desktop window: shows Android's frames, and hands its input to [post]. */
class Window(
    width: Int,
    height: Int,
    post: ((Stage) -> Unit) -> Unit,
    onResize: (Int, Int) -> Unit,
) {
    init {
        // Robolectric sets it, and AWT reads it once.
        System.setProperty("java.awt.headless", "false")
    }

    private var image = BufferedImage(width, height, BufferedImage.TYPE_INT_RGB)
    private val frame = JFrame("Tonebrush")
    private val panel =
        object : JPanel() {
            override fun paintComponent(graphics: Graphics) {
                synchronized(this@Window) { graphics.drawImage(image, 0, 0, null) }
                Toolkit.getDefaultToolkit().sync()
            }
        }

    init {
        SwingUtilities.invokeAndWait {
            panel.preferredSize = Dimension(width, height)
            panel.isFocusable = true
            panel.focusTraversalKeysEnabled = false
            Input(post).listenTo(panel)
            watchSize(onResize)

            frame.defaultCloseOperation = JFrame.DO_NOTHING_ON_CLOSE
            frame.addWindowListener(
                object : WindowAdapter() {
                    override fun windowClosing(event: WindowEvent) = post { it.activity.finish() }
                },
            )
            frame.contentPane = panel
            frame.minimumSize = Dimension(SMALLEST_SIDE, SMALLEST_SIDE)
            frame.pack()
            frame.isVisible = true
            panel.requestFocusInWindow()
        }
    }

    fun show(bitmap: Bitmap) {
        synchronized(this) {
            if (image.width != bitmap.width || image.height != bitmap.height) {
                image = BufferedImage(bitmap.width, bitmap.height, BufferedImage.TYPE_INT_RGB)
            }
            bitmap.getPixels((image.raster.dataBuffer as DataBufferInt).data, 0, bitmap.width, 0, 0, bitmap.width, bitmap.height)
        }
        panel.repaint()
    }

    /** Stands in for Android's file picker. */
    fun pickFile(request: Intent): File? {
        var chosen: File? = null
        SwingUtilities.invokeAndWait {
            val chooser = JFileChooser()
            request.getStringExtra(Intent.EXTRA_TITLE)?.let { chooser.selectedFile = File(it) }
            val isSaving = request.action == Intent.ACTION_CREATE_DOCUMENT
            val answer = if (isSaving) chooser.showSaveDialog(frame) else chooser.showOpenDialog(frame)
            if (answer == JFileChooser.APPROVE_OPTION) chosen = if (isSaving) unusedName(chooser.selectedFile) else chooser.selectedFile
        }
        return chosen
    }

    fun close() = SwingUtilities.invokeAndWait(frame::dispose)

    /** Like Android's picker, it numbers a new file and never writes over an old one. */
    private fun unusedName(wanted: File): File {
        val numbered =
            generateSequence(
                1,
                Int::inc,
            ).map { wanted.resolveSibling("${wanted.nameWithoutExtension} ($it).${wanted.extension}") }
        return (sequenceOf(wanted) + numbered).first { !it.exists() }
    }

    /** Each new size recreates the Activity, so it is passed on once the dragging has paused. */
    private fun watchSize(onResize: (Int, Int) -> Unit) {
        val settled =
            Timer(SETTLE_MILLISECONDS) {
                if (panel.width != image.width || panel.height != image.height) {
                    onResize(panel.width, panel.height)
                }
            }
        settled.isRepeats = false
        panel.addComponentListener(
            object : ComponentAdapter() {
                override fun componentResized(event: ComponentEvent) = settled.restart()
            },
        )
    }

    private companion object {
        const val SMALLEST_SIDE = 320
        const val SETTLE_MILLISECONDS = 200
    }
}
