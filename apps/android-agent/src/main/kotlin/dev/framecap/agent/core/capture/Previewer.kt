package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.LiveMessages
import java.io.ByteArrayOutputStream

private const val MIN_SPACING_MS = 200L
private const val LONGEST_SIDE = 960

/** Shows a watcher the screens that no frame showed. Only for the capture loop. */
class Previewer(
    private val session: Session,
    private val camera: Camera,
    private val pictures: PictureSource,
    private val recorder: Recorder,
) {
    private var shown: ScreenImage? = null
    private var frameCount = 0L
    private var notBefore = 0L

    @Volatile private var encoding = false

    /** Returns when to offer again, if [image] has yet to be shown. */
    fun offer(
        image: ScreenImage,
        now: Long,
    ): Long? {
        if (frameCount != camera.frameCount) {
            frameCount = camera.frameCount
            shown = camera.lastImage
            notBefore = now + MIN_SPACING_MS
        }
        if (!session.isWatched || image === shown) return null
        if (now < notBefore) return notBefore
        notBefore = now + MIN_SPACING_MS
        if (encoding || !recorder.hasRoom) return notBefore
        shown = image
        send(image, now)
        return null
    }

    private fun send(
        image: ScreenImage,
        time: Long,
    ) {
        val area = camera.layoutOf(image.shape).area
        val picture = pictures.copy(image, area)
        val size = area.size.within(LONGEST_SIDE)
        encoding = true
        recorder.background {
            // A preview that fails is only a skipped preview; a frame that fails reports the cause.
            runCatching {
                val jpeg = ByteArrayOutputStream().also { picture.encodePreview(size, it) }
                session.announce(LiveMessages.preview(session.id, time, size.width, size.height, jpeg.toByteArray()))
            }
            picture.release()
            encoding = false
        }
    }
}
