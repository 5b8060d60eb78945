package dev.framecap.agent.core.geometry

private const val EDGE_MARGIN = 10

/** Where an overlay's top-left corner goes. */
sealed interface Position {
    enum class Anchor : Position { TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT, CENTER }

    data class At(
        val x: Double,
        val y: Double,
        val unit: Measure,
    ) : Position
}

/** The overlay is kept inside the frame; one that is larger starts at the frame's edge. */
fun Position.place(
    overlay: Size,
    frame: Size,
): Point {
    val spareX = frame.width - overlay.width
    val spareY = frame.height - overlay.height
    val wanted =
        when (this) {
            Position.Anchor.TOP_LEFT -> Point(EDGE_MARGIN, EDGE_MARGIN)
            Position.Anchor.TOP_RIGHT -> Point(spareX - EDGE_MARGIN, EDGE_MARGIN)
            Position.Anchor.BOTTOM_LEFT -> Point(EDGE_MARGIN, spareY - EDGE_MARGIN)
            Position.Anchor.BOTTOM_RIGHT -> Point(spareX - EDGE_MARGIN, spareY - EDGE_MARGIN)
            Position.Anchor.CENTER -> Point(spareX / 2, spareY / 2)
            is Position.At -> Point(pixels(x, frame.width), pixels(y, frame.height))
        }
    return Point(wanted.x.coerceIn(0, maxOf(0, spareX)), wanted.y.coerceIn(0, maxOf(0, spareY)))
}

private fun Position.At.pixels(
    value: Double,
    side: Int,
) = round(if (unit == Measure.PIXELS) value else value * side)
