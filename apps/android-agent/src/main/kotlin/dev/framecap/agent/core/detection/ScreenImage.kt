package dev.framecap.agent.core.detection

import dev.framecap.agent.core.geometry.ScreenShape
import java.nio.ByteBuffer
import java.nio.ByteOrder

const val PIXEL_BYTES = 4

/**
 * A view of Android's own buffer, valid until the next image is taken: compare instances to learn whether one came.
 * Rows are [rowStride] bytes apart, and the last may lack its padding.
 */
class ScreenImage(
    val shape: ScreenShape,
    pixels: ByteBuffer,
    val rowStride: Int,
) {
    /** Little-endian, so that an int holds alpha in its top byte. */
    val pixels: ByteBuffer = pixels.duplicate().order(ByteOrder.LITTLE_ENDIAN)
}
