package app.tonebrush.simple

import android.content.Context
import android.graphics.Canvas
import android.graphics.ColorFilter
import android.graphics.Paint
import android.graphics.PixelFormat
import android.graphics.drawable.Drawable
import app.tonebrush.R
import app.tonebrush.look.Look

/** A picture on a disc, as large as its bounds allow. It wears a ring while its view is selected. */
class PictureDisc(
    context: Context,
    picture: Int,
    pictureColor: Int,
    private val look: Look,
    /** How much of the disc's width the picture takes. */
    private val pictureShare: Float = 1f,
) : Drawable() {
    private val picture = checkNotNull(context.getDrawable(picture)).mutate().apply { setTint(context.getColor(pictureColor)) }
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = look.color }
    private val ring =
        Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = context.getColor(R.color.text)
            style = Paint.Style.STROKE
        }

    var showsPattern = false
        set(value) {
            if (field != value) invalidateSelf()
            field = value
        }

    override fun draw(canvas: Canvas) {
        val (x, y) = bounds.centerX() to bounds.centerY()
        val outerRadius = minOf(bounds.width(), bounds.height()) / 2f
        val radius = outerRadius * DISC_SHARE
        canvas.drawCircle(x.toFloat(), y.toFloat(), radius, fill)
        if (showsPattern) look.pattern?.let { canvas.drawCircle(x.toFloat(), y.toFloat(), radius, it) }

        val half = (radius * pictureShare).toInt()
        picture.setBounds(x - half, y - half, x + half, y + half)
        picture.draw(canvas)

        ring.strokeWidth = outerRadius * RING_SHARE
        if (android.R.attr.state_selected in state) canvas.drawCircle(x.toFloat(), y.toFloat(), outerRadius - ring.strokeWidth / 2, ring)
    }

    override fun isStateful() = true

    override fun onStateChange(state: IntArray) = true.also { invalidateSelf() }

    override fun setAlpha(alpha: Int) {
        fill.alpha = alpha
        picture.alpha = alpha
    }

    override fun setColorFilter(filter: ColorFilter?) {
        fill.colorFilter = filter
    }

    @Deprecated("Android no longer asks, but a Drawable must answer")
    override fun getOpacity() = PixelFormat.TRANSLUCENT

    companion object {
        private const val DISC_SHARE = 0.86f
        private const val RING_SHARE = 0.08f
        private const val ICON_SHARE = 0.56f

        /** An icon fills its square, where an instrument's picture has a margin, so it is drawn smaller. */
        fun ofIcon(
            context: Context,
            icon: Int,
            iconColor: Int,
            discColor: Int,
        ) = PictureDisc(context, icon, iconColor, Look(context.getColor(discColor), pattern = null), ICON_SHARE)
    }
}
