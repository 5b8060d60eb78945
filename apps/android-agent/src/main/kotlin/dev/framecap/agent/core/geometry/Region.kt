package dev.framecap.agent.core.geometry

enum class Measure { PERCENTAGE, PIXELS }

data class Region(
    val x: Double,
    val y: Double,
    val width: Double,
    val height: Double,
    val unit: Measure,
) {
    /** Empty when a region in pixels lies wholly outside [screen]. */
    fun on(screen: Size): Area {
        val (left, right) = span(x, width, screen.width)
        val (top, bottom) = span(y, height, screen.height)
        return Area(left, top, right, bottom)
    }

    private fun span(
        start: Double,
        length: Double,
        side: Int,
    ): Pair<Int, Int> {
        if (unit == Measure.PIXELS) return round(start).coerceIn(0, side) to round(start + length).coerceIn(0, side)
        val from = round(start * side).coerceIn(0, side - 1)
        return from to round((start + length) * side).coerceIn(from + 1, side)
    }
}

fun capturedArea(
    screen: ScreenShape,
    region: Region?,
    excludeStatusBar: Boolean,
): Area {
    val area = region?.on(screen.size) ?: Area(0, 0, screen.size.width, screen.size.height)
    return if (excludeStatusBar) area.copy(top = maxOf(area.top, screen.statusBar)) else area
}
