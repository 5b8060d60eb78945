package dev.framecap.agent.core.capture

import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.capturedArea
import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.Mode
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal

/** Where the options' regions fall on a screen of one shape. */
class Layout(
    options: CaptureOptions,
    val shape: ScreenShape,
) {
    val area = capturedArea(shape, options.image.region, options.image.excludeStatusBar)
    val outputSize = area.size.scaled(options.image.scaleResolution)
    val detectionArea =
        options.capture.changeDetection.detectionRegion
            ?.on(shape.size) ?: area

    private val emptyField =
        when {
            area.isEmpty -> "image.region"
            detectionArea.isEmpty && options.capture.mode == Mode.CHANGE_DETECTION -> "capture.changeDetection.detectionRegion"
            else -> null
        }

    val isOnScreen: Boolean get() = emptyField == null

    fun requireOnScreen() {
        val field = emptyField ?: return
        val screen = "${shape.size.width}×${shape.size.height}"
        throw Refusal(ErrorCode.INVALID_OPTIONS, "$field leaves nothing of the $screen screen. Move it onto the screen.")
    }
}
