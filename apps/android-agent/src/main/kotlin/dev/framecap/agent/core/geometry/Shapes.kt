package dev.framecap.agent.core.geometry

import kotlin.math.floor

/** The one rounding rule, which the desktop shares. */
fun round(value: Double): Int = floor(value + 0.5).toInt()

data class Point(
    val x: Int,
    val y: Int,
)

data class Size(
    val width: Int,
    val height: Int,
) {
    fun scaled(factor: Double) = Size(maxOf(1, round(width * factor)), maxOf(1, round(height * factor)))

    /** Shrunk, never enlarged, so that no side is longer than [longest]. */
    fun within(longest: Int) = scaled(minOf(1.0, longest.toDouble() / maxOf(width, height)))
}

/** [right] and [bottom] are exclusive. */
data class Area(
    val left: Int,
    val top: Int,
    val right: Int,
    val bottom: Int,
) {
    val width: Int get() = right - left
    val height: Int get() = bottom - top
    val size: Size get() = Size(width, height)
    val isEmpty: Boolean get() = right <= left || bottom <= top
}

/** The screen as it is now oriented. [statusBar] is the bar's height in pixels. */
data class ScreenShape(
    val size: Size,
    val density: Int,
    val statusBar: Int,
)
