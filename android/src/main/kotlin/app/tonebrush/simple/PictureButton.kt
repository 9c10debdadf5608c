package app.tonebrush.simple

import android.content.Context
import android.util.AttributeSet
import android.widget.Button
import android.widget.ImageView
import android.widget.LinearLayout
import android.widget.TextView
import app.tonebrush.R

/** A button with a word at its foot, and a picture that fills the rest of it. */
class PictureButton(
    context: Context,
    attributes: AttributeSet?,
) : LinearLayout(context, attributes) {
    init {
        inflate(context, R.layout.picture_button, this)
    }

    private val image = requireViewById<ImageView>(R.id.button_picture)
    private val label = requireViewById<TextView>(R.id.button_word)
    private var disc: PictureDisc? = null

    /** Told when a finger or a key begins to hold the button down, and when it lets go. */
    var onHeld: (isHeld: Boolean) -> Unit = {}

    val word get() = label.text.toString()

    var showsPattern
        get() = disc?.showsPattern == true
        set(value) {
            disc?.showsPattern = value
        }

    fun show(
        word: String,
        picture: PictureDisc,
    ) {
        disc = picture
        image.setImageDrawable(picture)
        label.text = word
    }

    override fun setEnabled(isEnabled: Boolean) {
        super.setEnabled(isEnabled)
        alpha = if (isEnabled) 1f else DISABLED_ALPHA
    }

    override fun setPressed(isPressed: Boolean) {
        val hasChanged = isPressed != this.isPressed
        super.setPressed(isPressed)
        if (hasChanged) onHeld(isPressed)
    }

    /** In a tall button, the picture stays next to its word. */
    override fun onMeasure(
        width: Int,
        height: Int,
    ) {
        val spare = MeasureSpec.getSize(height) - MeasureSpec.getSize(width) - label.layoutParams.height
        val padding = maxOf(spare / 2, paddingLeft)
        setPadding(paddingLeft, padding, paddingRight, padding)
        super.onMeasure(width, height)
    }

    override fun getAccessibilityClassName(): CharSequence = Button::class.java.name

    private companion object {
        const val DISABLED_ALPHA = 0.4f
    }
}
