package dev.framecap.agent.core.geometry

import kotlin.math.ceil

/** The box of a text overlay. Its line metrics are fixed, so that they do not depend on the phone's font. */
class TextBox(
    widestLine: Double,
    lineCount: Int,
    private val fontSize: Double,
    private val padding: Int,
) {
    private val lineHeight = ceil(1.2 * fontSize).toInt()
    private val textWidth = ceil(widestLine).toInt()

    val size = Size(textWidth + 2 * padding, lineCount * lineHeight + 2 * padding)

    fun baseline(line: Int) = padding + line * lineHeight + round(0.95 * fontSize)

    /** [share] is the part of the spare width that lies left of the line. */
    fun lineStart(
        lineWidth: Double,
        share: Double,
    ) = padding + (textWidth - lineWidth) * share
}
