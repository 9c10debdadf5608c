package app.tonebrush.canvas

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.view.View
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.dp
import app.tonebrush.engine.Span
import app.tonebrush.engine.Timeline
import app.tonebrush.panel.keyName

/** Draws the ruler: sections along its top, and below them the bars' numbers and each change of metre, key and tempo. */
class RulerPainter(
    private val view: View,
    private val viewport: Viewport,
    private val screen: Screen,
) {
    private class Sign(
        val beat: Double,
        val text: String,
    )

    private val area = viewport.area
    private val paper = view.fill(R.color.canvas)
    private val raised = view.fill(R.color.raised)
    private val barLine = view.fill(R.color.bar_line)
    private val accent = view.fill(R.color.accent)
    private val loopWash = view.fill(R.color.accent).apply { alpha = WASH_ALPHA }
    private val number = view.lettering(R.color.quiet_text, Paint.Align.LEFT, Typeface.DEFAULT)
    private val name = view.lettering(R.color.text, Paint.Align.LEFT, Typeface.DEFAULT_BOLD)
    private val hairline = view.dp(1)
    private val digits = CharArray(Int.MAX_VALUE.toString().length)

    private var signs = emptyList<Sign>()
    private var signsOf: Timeline? = null

    fun draw(
        canvas: Canvas,
        timeline: Timeline,
    ) {
        canvas.drawRect(0f, 0f, area.right, area.top, paper)
        canvas.save()
        canvas.clipRect(area.left, 0f, area.right, area.top)
        drawSections(canvas, timeline)
        val closest = view.dp(CLOSEST_NUMBERS_DP).toDouble() / viewport.beatWidth
        timeline.forEachBar(viewport.leftBeat, viewport.beatAt(area.right), closest) { _, bar, start, _ ->
            val x = viewport.x(start)
            canvas.drawRect(x, area.top - view.dp(8), x + hairline, area.top, barLine)
            drawNumber(canvas, bar, x + view.dp(7))
        }
        drawSigns(canvas, timeline)
        canvas.restore()
    }

    fun drawLoop(
        canvas: Canvas,
        span: Span,
    ) {
        val left = maxOf(viewport.x(span.start), area.left)
        val right = minOf(viewport.x(span.end), area.right + view.dp(8))
        if (right <= left) return
        canvas.drawRoundRect(left, view.dp(6), right, area.top, view.dp(6), view.dp(6), loopWash)
        canvas.drawRect(left, area.top - view.dp(3), right, area.top, accent)
        if (viewport.x(span.start) >= area.left) canvas.drawRect(left, view.dp(10), left + view.dp(3), area.top, accent)
        canvas.drawRect(right - view.dp(3), view.dp(10), right, area.top, accent)
    }

    fun drawPlayhead(
        canvas: Canvas,
        beat: Double,
    ) {
        val x = viewport.x(beat)
        if (x >= area.left - hairline) {
            canvas.drawRect(x - hairline, area.top, x + hairline, viewport.lane.bottom, accent)
            canvas.drawCircle(x, area.top, view.dp(6), accent)
        }
    }

    /** A section's name stays in sight for as long as the section does. */
    private fun drawSections(
        canvas: Canvas,
        timeline: Timeline,
    ) {
        val top = view.dp(2)
        val bottom = view.dp(SECTIONS_DP)
        for (place in timeline.sections.indices) {
            val section = timeline.sections[place]
            val left = maxOf(viewport.x(section.start), area.left - view.dp(6))
            val right = minOf(viewport.x(section.end) - view.dp(3), area.right + view.dp(6))
            if (right <= left) continue
            canvas.drawRoundRect(left, top, right, bottom, view.dp(6), view.dp(6), raised)
            val x = maxOf(left, area.left) + view.dp(8)
            val fitting = name.breakText(section.name, true, right - x - view.dp(4), null)
            if (right > x) canvas.drawText(section.name, 0, fitting, x, name.baselineFor((top + bottom) / 2), name)
        }
    }

    /** A sign that would lie over the one before it is left out. */
    private fun drawSigns(
        canvas: Canvas,
        timeline: Timeline,
    ) {
        if (signsOf !== timeline) signs = signsIn(timeline)
        signsOf = timeline
        var free = Float.NEGATIVE_INFINITY
        for (place in signs.indices) {
            val sign = signs[place]
            val left = viewport.x(sign.beat) + view.dp(SIGN_OFFSET_DP)
            if (left < free || left > area.right || left < area.left - view.dp(LONGEST_SIGN_DP)) continue
            free = left + name.measureText(sign.text) + view.dp(12)
            canvas.drawRoundRect(left, view.dp(SECTIONS_DP + 2), free, area.top - view.dp(3), view.dp(6), view.dp(6), raised)
            canvas.drawText(sign.text, left + view.dp(6), area.top - view.dp(9), name)
        }
    }

    private fun signsIn(timeline: Timeline): List<Sign> {
        val metres =
            timeline.runs.zipWithNext().filter { (before, run) -> run.metre != before.metre }.map { (_, run) ->
                Sign(run.start, screen.text(R.string.metre_value, run.metre.count, run.metre.unit))
            }
        val keys = timeline.keys.map { Sign(it.beat, screen.keyName(it.scale.mode, it.tonic)) }
        val tempos = timeline.tempos.map { Sign(it.beat, screen.tempoName(it.bpm)) }
        val byBeat = (metres + keys + tempos).groupBy { it.beat }.toSortedMap()
        return byBeat.map { (beat, signs) -> Sign(beat, signs.joinToString(" · ") { it.text }) }
    }

    /** Makes no string, so that a frame makes no garbage. A pickup has no number. */
    private fun drawNumber(
        canvas: Canvas,
        bar: Int,
        x: Float,
    ) {
        var first = digits.size
        var rest = bar
        while (rest > 0) {
            digits[--first] = '0' + rest % 10
            rest /= 10
        }
        canvas.drawText(digits, first, digits.size - first, x, area.top - view.dp(9), number)
    }

    private companion object {
        const val WASH_ALPHA = 40
        const val SECTIONS_DP = 23
        const val CLOSEST_NUMBERS_DP = 48

        /** A sign stands after its bar's number. */
        const val SIGN_OFFSET_DP = 32
        const val LONGEST_SIGN_DP = 300
    }
}
