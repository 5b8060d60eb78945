package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ChangeMeter
import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.TextOverlay
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.Trigger
import dev.framecap.agent.core.wire.json
import dev.framecap.agent.core.wire.wireName
import org.json.JSONObject

/** A frame on its way to the spool. A repeat has no [picture]. */
class Shot(
    val stamp: FrameStamp,
    val header: JSONObject,
    val layout: Layout,
    val picture: Picture?,
)

/** Measures screens and turns them into numbered shots. Only for the capture loop. */
class Camera(
    private val sessionId: String,
    private val options: CaptureOptions,
    private val pictures: PictureSource,
) {
    private val overlaysChange = options.overlays.any { it is TextOverlay && it.changesEveryFrame }
    private var layout: Layout? = null
    private var meter: ChangeMeter? = null
    private var lastPicture: Picture? = null

    /** The image that the last frame was made of. */
    var lastImage: ScreenImage? = null
        private set

    var frameCount = 0L
        private set

    fun layoutOf(shape: ScreenShape): Layout {
        val before = layout
        if (before != null && before.shape == shape) return before
        val after = Layout(options, shape)
        if (before == null || before.shape.size != shape.size || before.area != after.area) forgetLastFrame()
        layout = after
        return after
    }

    fun measure(image: ScreenImage): ChangeMeter {
        val area = layoutOf(image.shape).detectionArea
        val current = meter ?: ChangeMeter(options.capture.changeDetection, image.shape.size, area).also { meter = it }
        current.measure(image)
        return current
    }

    fun take(
        image: ScreenImage,
        time: Long,
        trigger: Trigger,
    ): Shot {
        val meter = measure(image)
        val layout = layoutOf(image.shape)
        val before = lastPicture
        val picture = if (before != null && image === lastImage) before else copy(image, layout, meter.changePercent)
        val repeat = picture === before && !overlaysChange
        val header =
            json(
                "type" to Records.FRAME,
                "frameNumber" to frameCount,
                "width" to layout.outputSize.width,
                "height" to layout.outputSize.height,
                "format" to options.image.format.wireName,
                "trigger" to trigger.wireName,
                "changePercent" to meter.changePercent,
                "black" to meter.isBlack(image.shape.statusBar),
                "repeat" to repeat,
            )
        meter.markCaptured()
        lastImage = image
        return Shot(FrameStamp(sessionId, frameCount++, time), header, layout, if (repeat) null else picture.retain())
    }

    /** Android also sends an image when only something outside the area changed. That gives the last picture again. */
    private fun copy(
        image: ScreenImage,
        layout: Layout,
        changePercent: Double,
    ): Picture {
        val fresh = pictures.copy(image, layout.area)
        val before = lastPicture
        val knownToDiffer = changePercent > 0 && layout.detectionArea == layout.area
        if (before != null && !knownToDiffer && fresh.sameAs(before)) return before.also { fresh.release() }
        before?.release()
        lastPicture = fresh
        return fresh
    }

    private fun forgetLastFrame() {
        lastPicture?.release()
        lastPicture = null
        meter = null
    }
}
