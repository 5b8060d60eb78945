package dev.framecap.agent.core.detection

import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.DetectionOptions

/** Measures screens of one size and detection area. It allocates nothing, and reads no pixel of an image twice. */
class ChangeMeter(
    options: DetectionOptions,
    screen: Size,
    area: Area,
) {
    private val grid = SampleGrid(area, options.ignoreRegions.map { it.on(screen) }, options.sampleRate)
    private val captured = IntArray(grid.count)
    private var current = IntArray(grid.count)
    private var previous = if (options.settle > 0) IntArray(grid.count) else null
    private var measured: ScreenImage? = null
    private var hasCaptured = false

    /** Against the last captured frame. 100 before there is one. */
    var changePercent = 100.0
        private set

    /** Against the measurement before. Only kept when `settle` needs it. */
    var motionPercent = 100.0
        private set

    fun measure(image: ScreenImage) {
        if (image === measured) {
            motionPercent = 0.0
            return
        }
        previous?.let { spare ->
            previous = current
            current = spare
        }
        grid.read(image, current)
        if (hasCaptured) changePercent = percentDiffering(captured, current)
        if (measured != null) previous?.let { motionPercent = percentDiffering(it, current) }
        measured = image
    }

    /** Makes the screen just measured the one that later ones are compared with. */
    fun markCaptured() {
        current.copyInto(captured)
        hasCaptured = true
        changePercent = 0.0
    }

    /** Whether the screen just measured is black below the status bar, as it is over a secure window. */
    fun isBlack(statusBar: Int): Boolean {
        val first = grid.countAbove(statusBar)
        for (index in first until grid.count) if (current[index] != 0) return false
        return first < grid.count
    }
}
