package dev.framecap.agent.render

import android.graphics.Bitmap
import android.graphics.Color
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.assertColorNear
import dev.framecap.agent.testing.assertSamePixels
import dev.framecap.agent.testing.bitmapOf
import dev.framecap.agent.testing.boundsOf
import dev.framecap.agent.testing.colors
import dev.framecap.agent.testing.crop
import dev.framecap.agent.testing.decode
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.text
import dev.framecap.agent.testing.textOverlay
import dev.framecap.agent.testing.toPng
import java.time.Instant
import java.time.format.DateTimeFormatterBuilder
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNotSame
import kotlin.test.assertSame
import kotlin.test.assertTrue

private const val RED_ON_BLUE = "color: '#FFFF0000', backgroundColor: '#FF0000FF'"

class OverlayTest : PhoneTest() {
    private fun draw(vararg overlays: String) = capturePng(rest = "overlays: ${overlays.toList()}")

    private fun image(
        source: String,
        position: String,
        more: String = "opacity: 1",
    ) = "{type: image, source: $source, position: $position, $more}"

    private fun solid(color: Int) = bitmapOf(20, 10) { _, _ -> color }

    private fun Bitmap.drawn() = checkNotNull(boundsOf { it != Color.WHITE })

    private fun Bitmap.ink() = checkNotNull(boundsOf { Color.red(it) > 128 && Color.green(it) == 0 })

    @Test
    fun `text lies in a box of its size and padding, in output pixels`() {
        val overlay = textOverlay("H", "bottom-right", "$RED_ON_BLUE, fontSize: 40, padding: 5")
        val frame = capturePng("scaleResolution: 0.5", "overlays: [$overlay]")
        val box = frame.drawn()
        assertEquals(listOf(170, 310, 48 + 10), listOf(box.right, box.bottom, box.height))
        assertTrue(box.width - 10 in 28..30, "Roboto's H is 0.71 em wide, but the box is $box")
        assertEquals(Color.BLUE, frame.getPixel(box.left, box.top))
        assertEquals(box.top + 5 + 38, frame.ink().bottom)
    }

    @Test
    fun `lines are aligned within the box, bold is heavier, and a background can be translucent`() {
        val tops = mapOf("left" to 0, "center" to 100, "right" to 200)
        val aligned =
            tops.map { (align, y) ->
                textOverlay("I\nWWWWWW", "{x: 0, y: $y, unit: pixels}", "$RED_ON_BLUE, padding: 0, textAlign: $align")
            }
        val weights =
            listOf("normal" to 300, "bold" to 400).map { (weight, y) ->
                textOverlay("HHHH", "{x: 0, y: $y, unit: pixels}", "$RED_ON_BLUE, fontWeight: $weight")
            }
        val frame = draw(*(aligned + weights + textOverlay(" ", "bottom-left")).toTypedArray())

        val width = frame.crop(Area(0, 0, 360, 17)).drawn().width
        val thirds = tops.values.map { frame.crop(Area(0, it, 360, it + 17)).ink().left * 3 / width }
        assertEquals(listOf(0, 1, 2), thirds)
        val (normal, bold) = listOf(300, 400).map { y -> frame.crop(Area(0, y, 360, y + 40)).colors().sumOf { 255 - Color.blue(it) } }
        assertTrue(bold > normal * 1.2, "$bold against $normal")
        assertColorNear(Color.rgb(127, 127, 127), frame.getPixel(11, 628))
    }

    @Test
    fun `variables are drawn as their values, afresh on each frame`() {
        start("capture: {interval: 60000}, image: {format: png}, overlays: [${textOverlay("{frameNumber} {timestamp}\n{sessionId}")}]")
        desktop.call("still")
        val second = desktop.next("frame") { it.long("frameNumber") == 1L }
        finish()
        desktop.unread.clear()
        val time = DateTimeFormatterBuilder().appendInstant(3).toFormatter().format(Instant.ofEpochMilli(second.long("time")))
        assertSamePixels(draw(textOverlay("1 $time\n$SESSION")), second.decode())
    }

    @Test
    fun `images are placed, sized, faded, kept inside the frame, and drawn in order`() {
        val colors = mapOf("red" to Color.RED, "green" to Color.GREEN, "blue" to Color.BLUE, "cyan" to Color.CYAN, "black" to Color.BLACK)
        for ((name, color) in colors) sendImage(name, solid(color))
        val frame =
            draw(
                image("red", "center", "opacity: 1, size: {width: 100, height: 50}"),
                image("green", "center"),
                image("blue", "{x: 0.5, y: 1, unit: percentage}"),
                image("cyan", "{x: 50, y: 100, unit: pixels}", "opacity: 1, size: {width: 1000, height: 2}"),
                image("black", "top-right", "opacity: 0.25"),
            )
        assertEquals(
            listOf(Area(130, 295, 230, 345), Area(170, 315, 190, 325), Area(180, 630, 200, 640), Area(0, 100, 360, 102), null),
            colors.values.map { color -> frame.boundsOf { it == color } },
        )
        assertColorNear(Color.rgb(191, 191, 191), frame.getPixel(330, 10))
    }

    @Test
    fun `an overlay that fails is reported once, and the others go on with no cache`() {
        desktop.call("image", "key" to "gone", "error" to "No such file")
        desktop.call("image", "key" to "garbage", body = ByteArray(50))
        sendImage("red", solid(Color.RED))
        val overlays = listOf("gone", "garbage", "unsent", "red").map { image(it, "top-left") } + textOverlay("{frameNumber}", "center")
        start("capture: {interval: 100, limit: {frames: 3}}, image: {format: png}, performance: {overlayCacheSize: 0}, overlays: $overlays")
        desktop.next("stopped")

        val errors = desktop.unread.ofType("overlayError").sortedBy { it.long("overlayIndex") }
        assertEquals(listOf("0 image", "1 image", "2 image"), errors.map { "${it.long("overlayIndex")} ${it.text("overlayType")}" })
        assertEquals("No such file", errors[0].text("message"))
        assertEquals(List(3) { Color.RED }, desktop.unread.ofType("frame").map { it.decode().getPixel(10, 10) })
    }

    @Test
    fun `the cache keeps what fits in overlayCacheSize, and no more`() {
        val sent = SentImages().apply { for (name in listOf("a", "b")) add(name, solid(Color.RED).toPng(), null) }
        val images = OverlayImages(sent, maxBytes = 2 * 20 * 10 * 4 - 1)
        assertSame(images.decoded("a", null), images.decoded("a", null))
        assertNotSame(images.decoded("b", null), images.decoded("b", null))
    }
}
