package dev.framecap.agent.render

import android.graphics.Bitmap
import dev.framecap.agent.core.capture.Picture
import dev.framecap.agent.core.capture.PictureSource
import dev.framecap.agent.core.detection.PIXEL_BYTES
import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageOptions
import java.io.OutputStream
import java.nio.Buffer
import java.nio.ByteBuffer
import java.util.concurrent.atomic.AtomicInteger

/** Copies screens into pooled bitmaps. [copy] is only for the capture loop. */
class BitmapPictures(
    options: ImageOptions,
    overlays: OverlayPainter,
) : PictureSource {
    private val pool = BitmapPool()
    private val encoder = BitmapEncoder(options, overlays, pool)
    private var size: Size? = null
    private var packed: ByteBuffer? = null

    override fun copy(
        image: ScreenImage,
        area: Area,
    ): Picture {
        if (area.size != size) {
            size = area.size
            packed = null
            pool.clear()
        }
        return BitmapPicture(pool.take(area.size).apply { copyPixelsFromBuffer(rowsOf(image, area)) })
    }

    /** A Bitmap takes only rows that lie end to end. Padded or cropped ones are packed first. */
    private fun rowsOf(
        image: ScreenImage,
        area: Area,
    ): ByteBuffer {
        val source = image.pixels.duplicate()
        val rowBytes = area.width * PIXEL_BYTES
        val first = area.top * image.rowStride + area.left * PIXEL_BYTES
        if (rowBytes == image.rowStride) return source.window(first, rowBytes * area.height)

        val total = rowBytes * area.height
        val rows = (packed ?: ByteBuffer.allocateDirect(total).also { packed = it }).window(0, total)
        for (row in 0 until area.height) rows.put(source.window(first + row * image.rowStride, rowBytes))
        return rows.window(0, total)
    }

    private inner class BitmapPicture(
        private val bitmap: Bitmap,
    ) : Picture {
        private val holders = AtomicInteger(1)

        override fun sameAs(other: Picture) = other is BitmapPicture && bitmap.sameAs(other.bitmap)

        override fun encodeFrame(
            size: Size,
            stamp: FrameStamp,
            output: OutputStream,
        ) = encoder.frame(bitmap, size, stamp, output)

        override fun encodePreview(
            size: Size,
            output: OutputStream,
        ) = encoder.preview(bitmap, size, output)

        override fun retain() = apply { holders.incrementAndGet() }

        override fun release() {
            if (holders.decrementAndGet() == 0) pool.give(bitmap)
        }
    }
}

/** Through [Buffer], because ByteBuffer's own overrides of these methods are missing from older Android versions. */
private fun ByteBuffer.window(
    offset: Int,
    length: Int,
) = apply { (this as Buffer).limit(offset + length).position(offset) }
