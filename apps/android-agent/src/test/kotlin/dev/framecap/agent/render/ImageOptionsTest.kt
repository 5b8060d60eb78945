package dev.framecap.agent.render

import android.graphics.Color
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.assertColorNear
import dev.framecap.agent.testing.assertSamePixels
import dev.framecap.agent.testing.bitmapOf
import dev.framecap.agent.testing.colors
import dev.framecap.agent.testing.crop
import dev.framecap.agent.testing.decode
import dev.framecap.agent.testing.flag
import dev.framecap.agent.testing.pattern
import dev.framecap.agent.testing.pixelRegion
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class ImageOptionsTest : PhoneTest() {
    @Test
    fun `a PNG is the screen, pixel for pixel, whether or not its rows are padded`() {
        for ((width, shortLastRow) in listOf(128 to false, 101 to false, 101 to true)) {
            phone.display.shortLastRow = shortLastRow
            phone.display.show(pattern(width, 150))
            assertSamePixels(pattern(width, 150), capturePng())
        }
    }

    @Test
    fun `a JPEG keeps red and blue apart, and quality sets its size`() {
        phone.display.show(
            bitmapOf(200, 200) { x, y ->
                if (y > 100) {
                    Color.rgb(x * y, x, y)
                } else if (x < 100) {
                    Color.RED
                } else {
                    Color.BLUE
                }
            },
        )
        val (low, high) = listOf(10, 95).map { captureOne("image: {quality: $it}") }
        assertEquals("ffd8", high.body.toHexString().take(4))
        assertTrue(low.body.size < high.body.size)
        assertColorNear(Color.RED, high.decode().getPixel(20, 20), tolerance = 5)
        assertColorNear(Color.BLUE, high.decode().getPixel(180, 20), tolerance = 5)
    }

    @Test
    fun `the region is taken first, and then the status bar is cut from it`() {
        val screen = pattern(128, 200)
        phone.display.statusBarHeight = 37
        phone.display.show(screen)
        assertSamePixels(screen.crop(Area(0, 37, 128, 200)), capturePng("excludeStatusBar: true"))
        assertSamePixels(screen.crop(Area(100, 37, 128, 90)), capturePng("excludeStatusBar: true, region: ${pixelRegion(100, 10, 99, 80)}"))
        assertSamePixels(
            screen.crop(Area(32, 20, 96, 120)),
            capturePng("region: {x: 0.25, y: 0.1, width: 0.5, height: 0.5, unit: percentage}"),
        )
    }

    @Test
    fun `scaling rounds the size, and averages lines that are too thin to show`() {
        phone.display.show(bitmapOf(400, 205) { x, _ -> if (x % 4 == 0) Color.BLACK else Color.WHITE })
        val frame = capturePng("scaleResolution: 0.1")
        assertEquals(40 to 21, frame.width to frame.height)
        for (color in frame.colors()) assertColorNear(Color.rgb(191, 191, 191), color)
    }

    @Test
    fun `a change in the status bar alone is a repeat, and one pixel below it is not`() {
        fun showDot(y: Int) =
            phone.display.show(
                bitmapOf(360, 640) { px, py ->
                    if (px == 3 &&
                        py == y
                    ) {
                        0xFFFEFFFF.toInt()
                    } else {
                        Color.WHITE
                    }
                },
            )
        start("capture: {interval: 60000}, image: {format: png, excludeStatusBar: true}")
        desktop.next("frame")
        showDot(23)
        desktop.call("still")
        assertTrue(desktop.next("frame").flag("repeat"))
        showDot(639)
        desktop.call("still")
        assertFalse(desktop.next("frame").flag("repeat"))
    }
}
