package dev.framecap.agent.testing

import android.graphics.Bitmap
import android.graphics.BitmapFactory
import android.graphics.Color
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.wire.Message
import java.io.ByteArrayOutputStream
import kotlin.math.abs
import kotlin.test.assertEquals
import kotlin.test.assertTrue

fun bitmapOf(
    width: Int,
    height: Int,
    colorAt: (x: Int, y: Int) -> Int,
): Bitmap {
    val colors = IntArray(width * height) { colorAt(it % width, it / width) }
    return Bitmap.createBitmap(colors, width, height, Bitmap.Config.ARGB_8888)
}

/** No two neighbours are alike, and red is never blue, so any shift or swap shows. */
fun pattern(
    width: Int,
    height: Int,
) = bitmapOf(width, height) { x, y -> Color.rgb(x * 5 % 128, y * 3 % 256, 128 + (x + y) % 128) }

fun Bitmap.toPng(): ByteArray = ByteArrayOutputStream().also { compress(Bitmap.CompressFormat.PNG, 100, it) }.toByteArray()

fun Message.decode(): Bitmap = checkNotNull(BitmapFactory.decodeByteArray(body, 0, body.size))

fun Bitmap.colors() = IntArray(width * height).also { getPixels(it, 0, width, 0, 0, width, height) }

fun Bitmap.crop(area: Area): Bitmap = Bitmap.createBitmap(this, area.left, area.top, area.width, area.height)

/** The smallest area that holds every pixel that [matches]. */
fun Bitmap.boundsOf(matches: (color: Int) -> Boolean): Area? {
    val colors = colors()
    val found = colors.indices.filter { matches(colors[it]) }.ifEmpty { return null }
    return Area(found.minOf { it % width }, found[0] / width, found.maxOf { it % width } + 1, found.last() / width + 1)
}

fun assertSamePixels(
    expected: Bitmap,
    actual: Bitmap,
) {
    assertEquals(expected.width to expected.height, actual.width to actual.height)
    assertTrue(expected.colors().contentEquals(actual.colors()), "The pixels differ")
}

fun assertColorNear(
    expected: Int,
    actual: Int,
    tolerance: Int = 2,
) = assertTrue(
    listOf(0, 8, 16).all { abs((expected shr it and 255) - (actual shr it and 255)) <= tolerance },
    "Expected ${expected.toHexString()}, found ${actual.toHexString()}",
)
