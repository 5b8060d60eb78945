package dev.framecap.agent.testing

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import java.nio.ByteBuffer

/** An image as Android might send it: rows padded with noise, the last one short, and alpha that means nothing. */
fun screenImage(
    size: Size,
    statusBar: Int = 0,
    colorAt: (x: Int, y: Int) -> Int,
): ScreenImage {
    val stride = size.width * 4 + 12
    val bytes = ByteArray(stride * size.height - 12) { (it * 31).toByte() }
    for (y in 0 until size.height) {
        for (x in 0 until size.width) {
            val color = colorAt(x, y)
            for (channel in 0..2) bytes[y * stride + x * 4 + channel] = (color shr 16 - 8 * channel).toByte()
        }
    }
    return ScreenImage(ScreenShape(size, 160, statusBar), ByteBuffer.wrap(bytes), stride)
}

fun Area.contains(
    x: Int,
    y: Int,
) = x in left until right && y in top until bottom
