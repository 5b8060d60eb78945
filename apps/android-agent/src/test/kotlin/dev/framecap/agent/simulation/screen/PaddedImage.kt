package dev.framecap.agent.simulation.screen

import android.graphics.PixelFormat
import android.media.Image
import java.nio.ByteBuffer
import java.nio.ByteOrder

/** An RGBA image with padded rows. Once it is closed, any use throws, also of a buffer obtained before. */
class PaddedImage(
    private val columns: Int,
    private val rows: Int,
    private val stride: Int,
    private val pixels: ByteBuffer,
    private val onClose: (Image) -> Unit,
) : Image() {
    private val takenAt = System.nanoTime()

    @Volatile private var isClosed = false

    private val plane =
        object : Plane() {
            override fun getRowStride() = whileOpen(stride)

            override fun getPixelStride() = whileOpen(4)

            override fun getBuffer() = whileOpen(pixels)
        }

    init {
        pixels.order(ByteOrder.nativeOrder())
    }

    override fun getFormat() = whileOpen(PixelFormat.RGBA_8888)

    override fun getWidth() = whileOpen(columns)

    override fun getHeight() = whileOpen(rows)

    override fun getTimestamp() = whileOpen(takenAt)

    override fun getPlanes(): Array<Plane> = whileOpen(arrayOf(plane))

    override fun getTransform() = 0

    override fun getScalingMode() = 0

    override fun close() {
        isClosed = true
        pixels.limit(0)
        onClose(this)
    }

    private fun <T> whileOpen(value: T): T = value.also { check(!isClosed) { "Image is already closed" } }
}
