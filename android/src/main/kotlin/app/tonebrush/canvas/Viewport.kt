package app.tonebrush.canvas

import android.graphics.RectF
import android.os.Bundle
import app.tonebrush.engine.LOWEST_DRUM_ROW
import app.tonebrush.engine.Point
import app.tonebrush.engine.Region
import app.tonebrush.engine.isDrumRow
import kotlin.math.roundToLong

/** Which part of the canvas is in sight: turns beats and rows into pixels, and back. */
class Viewport(
    val density: Float,
) {
    /** Where the pitches are drawn: the view less its ruler, its labels and its [lane]. */
    val area = RectF()

    /** The part of [area] that no panel covers. */
    val clearArea = RectF()

    /** Where the drums are drawn, right below [area]. It may have no height. */
    val lane = RectF()

    var rows = 0..0

    /** Whether it shows one page that neither scrolls nor zooms, with no ruler and no names. */
    var isFixed = false

    var drumRowHeight = 1f
        private set
    private var drumRows = 0

    /** The pixels of the lane that are scrolled out below it. */
    private var laneScroll = 0f

    var leftBeat = 0.0
        private set

    /** The row at the bottom of [area]. A card that comes or goes above moves no note. */
    private var bottomRow = 0.0

    var beatWidth = USUAL_BEAT_DP * density
        private set
    var rowHeight = USUAL_ROW_DP * density
        private set

    /** Goes up whenever what is in sight may have changed. */
    var moves = 0L
        private set

    val middle get() = Point(beatAt(clearArea.centerX()), rowAt(clearArea.centerY()))

    private val corner get() = Point(leftBeat, bottomRow)

    /** The corner before and after making way for a panel. */
    private var detour: Pair<Point, Point>? = null

    /** The canvas lies on whole pixels, so that what is drawn ahead of time lines up with the rest. */
    val leftPixel get() = (leftBeat * beatWidth).roundToLong()

    fun x(beat: Double) = area.left + (beat * beatWidth - leftPixel).toFloat()

    /** A row of the drum lane lies in that. */
    fun y(row: Double) =
        if (isDrumRow(row)) {
            lane.bottom + laneScroll - ((row - LOWEST_DRUM_ROW + 0.5) * drumRowHeight).toFloat()
        } else {
            area.bottom - ((row - bottomRow) * rowHeight).toFloat()
        }

    fun beatAt(x: Float) = (leftPixel.toDouble() + (x - area.left)) / beatWidth

    fun rowAt(y: Float) = bottomRow - (y - area.bottom) / rowHeight

    fun drumRowAt(y: Float) = LOWEST_DRUM_ROW - 0.5 + (lane.bottom + laneScroll - y) / drumRowHeight

    fun isInLane(y: Float) = !lane.isEmpty && y >= lane.top

    /**
     * Shares [whole] between the pitches and a lane of [drums] rows, each [drumHeight] pixels high, which takes
     * at most [tallestLane] pixels. A lane that grows covers the lowest pitches, and moves none.
     */
    fun divide(
        whole: RectF,
        drums: Int,
        drumHeight: Float,
        tallestLane: Float,
    ) {
        val height = minOf(drums * drumHeight, tallestLane)
        if (!area.isEmpty) bottomRow += (height - lane.height()) / rowHeight
        drumRows = drums
        drumRowHeight = drumHeight
        area.set(whole.left, whole.top, whole.right, whole.bottom - height)
        lane.set(whole.left, area.bottom, whole.right, whole.bottom)
        slideLane(0f)
    }

    /** Slides the drums down by some pixels, as far as there are more of them. */
    fun slideLane(down: Float) {
        moves++
        laneScroll = (laneScroll + down).coerceAtMost(drumRows * drumRowHeight - lane.height()).coerceAtLeast(0f)
    }

    /** Goes to the start of the piece, with [home] in the middle. If most of them fit, it is always the same row that is lowest. */
    fun goHome(home: IntRange) {
        leftBeat = 0.0
        beatWidth = USUAL_BEAT_DP * density
        showRows(home)
    }

    /** The same, but it stays where it is in time. */
    fun showRows(home: IntRange) {
        rowHeight = USUAL_ROW_DP * density
        val rowsCut = home.count() - area.height() / rowHeight
        bottomRow = home.first - 0.5 + if (rowsCut in ROWS_CUT_BELOW..home.count() / 2f) ROWS_CUT_BELOW else rowsCut / 2
    }

    /** Scrolls no further than it must to show the rows from [low] to [high], or their middle, unless most of what would fit is in the clear already. */
    fun showRange(
        low: Double,
        high: Double,
    ) {
        val (bottom, top) = rowAt(clearArea.bottom) to rowAt(clearArea.top)
        val inSight = minOf(high + 0.5, top) - maxOf(low - 0.5, bottom)
        val fitting = minOf(high - low + 1, top - bottom)
        if (inSight >= MOST_OF_A_RANGE * fitting) return
        val (middle, slack) = (low + high) / 2 to (top - bottom - fitting) / 2
        slide(0f, clearArea.centerY() - y(((bottom + top) / 2).coerceIn(middle - slack, middle + slack)))
    }

    /** Makes [region] fill the area exactly. */
    fun frame(region: Region) {
        moves++
        leftBeat = region.from.beat
        bottomRow = region.from.row
        beatWidth = (area.width() / (region.to.beat - leftBeat)).toFloat()
        rowHeight = (area.height() / (region.to.row - bottomRow)).toFloat()
    }

    /** Zooms out until all of [region] is in the clear, as far as the canvas zooms, or in as far as is usual. */
    fun fit(region: Region) {
        val (from, to) = region
        beatWidth =
            (FIT_SHARE * clearArea.width() / (to.beat - from.beat)).toFloat().coerceIn(BEAT_DP.start * density, USUAL_BEAT_DP * density)
        rowHeight = (clearArea.height() / (to.row - from.row + 2)).toFloat().coerceIn(ROW_DP.start * density, USUAL_ROW_DP * density)
        slide(clearArea.left - x(from.beat), clearArea.centerY() - y((from.row + to.row) / 2))
    }

    /** Slides the canvas by some pixels. It stops at its start, its top and its bottom. */
    fun slide(
        right: Float,
        down: Float,
    ) {
        if (isFixed) return
        moves++
        leftBeat = (leftBeat - right / beatWidth).coerceAtLeast(0.0)
        val lowest = rows.first - 0.5 + (clearArea.bottom - area.bottom) / rowHeight
        val highest = rows.last + 0.5 - area.height() / rowHeight
        bottomRow = if (lowest < highest) (bottomRow + down / rowHeight).coerceIn(lowest, highest) else (lowest + highest) / 2
    }

    /** Zooms each axis by its own factor, keeping what lies at ([x], [y]) in place. */
    fun zoom(
        across: Float,
        up: Float,
        x: Float,
        y: Float,
    ) {
        if (isFixed) return
        val (beat, row) = beatAt(x) to rowAt(y)
        beatWidth = (beatWidth * across).coerceIn(BEAT_DP.start * density, BEAT_DP.endInclusive * density)
        rowHeight = (rowHeight * up).coerceIn(ROW_DP.start * density, ROW_DP.endInclusive * density)
        slide(x - x(beat), y - y(row))
    }

    /** Brings [place] into the clear, if it is not there. */
    fun reveal(place: Point) {
        val (x, y) = x(place.beat) to y(place.row)
        val isClearAcross = x >= clearArea.left && x <= clearArea.right - beatWidth / 2
        val isDrum = isDrumRow(place.row)
        val isClearUp = isDrum || (y >= clearArea.top + rowHeight / 3 && y <= clearArea.bottom - rowHeight / 3)
        if (isDrum && y !in lane.top..lane.bottom) slideLane(lane.centerY() - y)
        slide(if (isClearAcross) 0f else clearArea.left + clearArea.width() / 3 - x, if (isClearUp) 0f else clearArea.centerY() - y)
    }

    /** Reveals [place] for as long as a panel is open. */
    fun makeWayFor(place: Point) {
        val from = detour?.takeIf { it.second == corner }?.first ?: corner
        reveal(place)
        detour = from to corner
    }

    /** Goes back to where it made way from, unless it has been moved since. */
    fun comeBack() {
        detour?.takeIf { it.second == corner }?.let { (from) ->
            leftBeat = from.beat
            bottomRow = from.row
        }
        detour = null
    }

    fun save(saved: Bundle) {
        val zoom = listOf(beatWidth, rowHeight).map { (it / density).toDouble() }
        saved.putDoubleArray(KEY, doubleArrayOf(leftBeat, bottomRow) + zoom)
    }

    /** Returns whether there was anything to restore. */
    fun restore(saved: Bundle?): Boolean {
        val (beat, row, beatDp, rowDp) = saved?.getDoubleArray(KEY) ?: return false
        leftBeat = beat
        bottomRow = row
        beatWidth = beatDp.toFloat() * density
        rowHeight = rowDp.toFloat() * density
        return true
    }

    private companion object {
        const val KEY = "viewport"
        const val USUAL_BEAT_DP = 56f
        const val FIT_SHARE = 0.98f

        const val ROWS_CUT_BELOW = 4f
        const val MOST_OF_A_RANGE = 0.55

        /** More than two octaves and the drums fit on a tablet that is 800 dp high. */
        const val USUAL_ROW_DP = 26.5f
        val BEAT_DP = 0.25f..320f
        val ROW_DP = 4f..96f
    }
}
