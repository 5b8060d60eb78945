package dev.framecap.agent.core.detection

import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.DetectionOptions

/** A sixth of the shorter side is wider than a navigation bar, which is 48 dp of at least 320. */
private const val MARGINS_PER_SIDE = 6

/** Measures screens of one size and detection area. It allocates nothing, and reads no pixel of an image twice. */
class ChangeMeter(
    options: DetectionOptions,
    private val screen: Size,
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

    /**
     * Whether the screen just measured looks hidden by Android. That blanks a secure window only: the status bar stays,
     * and so do the navigation buttons and handles along the other three edges.
     */
    fun isBlack(statusBar: Int): Boolean {
        fun within(margin: Int) = grid.isBlackWithin(Area(margin, statusBar, screen.width - margin, screen.height - margin), current)
        return within(minOf(screen.width, screen.height) / MARGINS_PER_SIDE) ?: within(0) ?: false
    }
}
