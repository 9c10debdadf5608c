package app.tonebrush.look

import android.content.Context
import android.graphics.Canvas
import android.graphics.ColorFilter
import android.graphics.Paint
import android.graphics.PixelFormat
import android.graphics.drawable.Drawable
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.engine.Part
import app.tonebrush.engine.Setting
import app.tonebrush.engine.isOn

/** The picture of the instrument of [part] on the part's colour, [size] pixels across. */
fun Screen.swatchOf(
    part: Part,
    size: Int,
): Swatch {
    val picture = inks[part.instrument].picture
    return Swatch(activity, inks.lookOf(part.ink), size, picture).apply { showsPattern = model.state.isOn(Setting.PATTERNS) }
}

/** A small sign at a corner of a part's picture, and the [word] that a screen reader says for it. */
enum class PartBadge(
    val icon: Int,
    val word: Int?,
    val isRight: Boolean,
    val isLow: Boolean,
) {
    HIDDEN(R.drawable.icon_eye_off, R.string.part_is_hidden, isRight = false, isLow = false),
    LOCKED(R.drawable.icon_lock, R.string.part_is_locked, isRight = true, isLow = false),
    SILENCED(R.drawable.icon_silenced, R.string.part_is_silenced, isRight = false, isLow = true),
    SOLO(R.drawable.icon_solo, R.string.part_is_solo, isRight = false, isLow = true),
    OPENS(R.drawable.icon_open_panel, null, isRight = true, isLow = true),
    ;

    companion object {
        fun of(
            part: Part,
            isChosen: Boolean,
        ) = listOfNotNull(
            HIDDEN.takeIf { part.isHidden },
            LOCKED.takeIf { part.isLocked },
            if (part.isSilenced) SILENCED else SOLO.takeIf { part.channel.solo },
            OPENS.takeIf { isChosen },
        )
    }
}

/** A [swatch] with [badges] at its corners. It is [size] pixels high. */
class BadgedSwatch(
    private val context: Context,
    private val swatch: Swatch,
    private val size: Int,
    badges: List<PartBadge>,
) : Drawable() {
    private val density = context.resources.displayMetrics.density
    private val radius = minOf(BADGE_RADIUS_DP * density, size / 4f)
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG)
    private val icons = badges.associateWith { checkNotNull(context.getDrawable(it.icon)).mutate() }

    override fun draw(canvas: Canvas) {
        swatch.bounds = bounds
        swatch.draw(canvas)
        for ((badge, icon) in icons) {
            val x = if (badge.isRight) bounds.right - radius else bounds.left + radius
            val y = if (badge.isLow) bounds.bottom - radius else bounds.top + radius
            canvas.drawCircle(x, y, radius, fill.apply { color = context.getColor(R.color.bars) })
            fill.color = context.getColor(if (badge == PartBadge.OPENS) R.color.accent else R.color.text)
            canvas.drawCircle(x, y, radius - density, fill)
            icon.setTint(context.getColor(R.color.canvas))
            icon.drawAround(canvas, x, y, radius * ICON_SHARE)
        }
    }

    override fun getIntrinsicWidth() = (size + radius).toInt()

    override fun getIntrinsicHeight() = size

    override fun setAlpha(alpha: Int) = swatch.setAlpha(alpha)

    override fun setColorFilter(filter: ColorFilter?) = swatch.setColorFilter(filter)

    @Deprecated("Android no longer asks, but a Drawable must answer")
    override fun getOpacity() = PixelFormat.TRANSLUCENT

    private companion object {
        const val BADGE_RADIUS_DP = 10.5f
        const val ICON_SHARE = 0.66f
    }
}
