package dev.framecap.agent.simulation.screen

import android.graphics.PixelFormat
import android.media.Image
import android.view.Surface
import org.robolectric.shadow.api.Shadow
import java.nio.ByteBuffer
import java.util.concurrent.ConcurrentHashMap

/** The buffers between a virtual display and an ImageReader. */
class ImageQueue(
    val width: Int,
    val height: Int,
    private val format: Int,
    val maxImages: Int,
) {
    val surface: Surface = Shadow.newInstanceOf(Surface::class.java).also { bySurface[it] = this }

    @Volatile var onImage: (() -> Unit)? = null

    private val rowStride = (width * 4 + ROW_ALIGNMENT - 1) / ROW_ALIGNMENT * ROW_ALIGNMENT
    private val free = ArrayDeque<ByteBuffer>()
    private val waiting = ArrayDeque<ByteBuffer>()
    private val acquired = HashSet<Image>()
    private var isClosed = false

    /** The copy is made outside the lock, as a phone's compositor never holds up the reader. */
    fun offer(
        picture: Picture,
        shortLastRow: Boolean,
    ) {
        val buffer = takeBuffer() ?: return
        buffer.clear()
        for (row in 0 until height) buffer.put(row * rowStride, picture.bytes, row * width * 4, width * 4)
        if (shortLastRow) buffer.limit(rowStride * (height - 1) + width * 4)
        synchronized(this) {
            if (isClosed) return
            waiting.addLast(buffer)
        }
        onImage?.invoke()
    }

    @Synchronized
    fun acquireNext(): Image? {
        check(acquired.size < maxImages) { "maxImages ($maxImages) has already been acquired, call #close before acquiring more." }
        val buffer = waiting.removeFirstOrNull() ?: return null
        if (format != PixelFormat.RGBA_8888) {
            throw UnsupportedOperationException("The producer output buffer format 0x1 doesn't match the ImageReader's $format")
        }
        return PaddedImage(width, height, rowStride, buffer.slice()) { release(it, buffer) }.also(acquired::add)
    }

    /** Skipping to a newer image takes a second free slot. */
    @Synchronized
    fun acquireLatest(): Image? {
        var latest = acquireNext() ?: return null
        while (acquired.size < maxImages) latest = (acquireNext() ?: break).also { latest.close() }
        return latest
    }

    @Synchronized
    fun close() {
        isClosed = true
        onImage = null
        bySurface.remove(surface)
        acquired.toList().forEach(Image::close)
        waiting.clear()
        free.clear()
    }

    @Synchronized
    private fun takeBuffer(): ByteBuffer? =
        when {
            isClosed -> null
            waiting.size >= 2 -> waiting.removeLastOrNull()
            else -> free.removeFirstOrNull() ?: newBuffer()
        }

    @Synchronized
    private fun release(
        image: Image,
        buffer: ByteBuffer,
    ) {
        if (acquired.remove(image)) free.addLast(buffer)
    }

    private fun newBuffer() =
        ByteBuffer.allocateDirect(rowStride * height).apply {
            val padding = ByteArray(rowStride - width * 4) { PADDING }
            for (row in 0 until height) put(row * rowStride + width * 4, padding)
        }

    companion object {
        private const val ROW_ALIGNMENT = 256

        /** Neither black nor opaque, so that it shows wherever it leaks into a frame. */
        private const val PADDING: Byte = 0x5A

        private val bySurface = ConcurrentHashMap<Surface, ImageQueue>()

        fun behind(surface: Surface): ImageQueue = requireNotNull(bySurface[surface]) { "This surface is not an open ImageReader's" }
    }
}
