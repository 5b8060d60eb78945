package dev.framecap.agent.screen

import android.graphics.PixelFormat
import android.media.Image
import android.media.ImageReader
import android.os.Handler
import android.view.Surface
import dev.framecap.agent.core.detection.PIXEL_BYTES
import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal

/** One image is held, and dropping stale ones needs two free slots. */
private const val MIN_BUFFERS = 3

/** An ImageReader of one size, which holds on to its newest image: a static screen sends no other. Only for one thread. */
internal class ImageFeed(
    val size: Size,
    buffers: Int,
    handler: Handler,
    onImage: () -> Unit,
) {
    private val reader = ImageReader.newInstance(size.width, size.height, PixelFormat.RGBA_8888, maxOf(buffers, MIN_BUFFERS))
    private var held: Image? = null
    private var view: ScreenImage? = null

    val surface: Surface get() = reader.surface

    init {
        reader.setOnImageAvailableListener({ onImage() }, handler)
    }

    fun drain() {
        val newer = readable(reader::acquireLatestImage) ?: return
        held?.close()
        held = newer
        view = null
    }

    /** Asking an image for its planes maps it into memory, so that waits until its pixels are wanted. */
    fun latest(shape: ScreenShape): ScreenImage? {
        drain()
        view?.let { if (it.shape == shape) return it }
        val image = held?.takeIf { it.width == size.width && it.height == size.height } ?: return null
        val plane = readable { image.planes[0].also { check(it.pixelStride == PIXEL_BYTES) } }
        return ScreenImage(shape, plane.buffer, plane.rowStride).also { view = it }
    }

    fun close() {
        reader.setOnImageAvailableListener(null, null)
        held?.close()
        held = null
        view = null
        reader.close()
    }

    /** Some vendors send another pixel format, or buffers that cannot be locked. */
    private inline fun <T> readable(read: () -> T): T =
        try {
            read()
        } catch (failure: RuntimeException) {
            throw Refusal(ErrorCode.NOT_SUPPORTED, "This phone's screen images cannot be read ($failure). Use the screencap source.")
        }
}
