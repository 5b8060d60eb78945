package dev.framecap.agent.core.detection

import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.testing.contains
import dev.framecap.agent.testing.objects
import dev.framecap.agent.testing.options
import dev.framecap.agent.testing.pixelRegion
import dev.framecap.agent.testing.screenImage
import dev.framecap.agent.testing.toArea
import dev.framecap.agent.testing.toSize
import dev.framecap.agent.testing.values
import dev.framecap.agent.testing.vectors
import org.json.JSONArray
import java.nio.Buffer
import kotlin.math.abs
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals

class ChangeMeterTest {
    private fun meter(
        rules: String,
        screen: Size,
        area: Area = Area(0, 0, screen.width, screen.height),
    ) = ChangeMeter(options("capture: {changeDetection: {$rules}}").capture.changeDetection, screen, area)

    private fun ChangeMeter.between(
        before: ScreenImage,
        after: ScreenImage,
    ): Double {
        measure(before)
        markCaptured()
        measure(after)
        return changePercent
    }

    private fun JSONArray.toColor() = values().fold(0) { color, channel -> color shl 8 or channel as Int }

    @Test
    fun `measures the shared cases`() {
        for (case in vectors("detection", "cases")) {
            val screen = case.getJSONObject("screen").toSize()
            val area = case.optJSONObject("detectionRegion")?.let { Fields(it).region().on(screen) } ?: case.getJSONObject("area").toArea()
            val meter = meter("sampleRate: ${case.get("sampleRate")}, ignoreRegions: ${case.get("ignoreRegions")}", screen, area)
            val background = case.getJSONArray("background").toColor()
            val paint = case.getJSONArray("paint").objects().map { it.toArea() to it.getJSONArray("rgb").toColor() }
            val painted = screenImage(screen) { x, y -> paint.lastOrNull { it.first.contains(x, y) }?.second ?: background }

            val name = case.getString("name")
            assertEquals(case.getDouble("changePercent"), meter.between(screenImage(screen) { _, _ -> background }, painted), name)
            assertEquals(case.getBoolean("black"), meter.isBlack(case.getInt("statusBarHeight")), name)
        }
    }

    @Test
    fun `agrees with a plain count on random screens`() {
        val random = Random(4)
        repeat(200) {
            val screen = Size(random.nextInt(1, 40), random.nextInt(1, 40))
            val step = random.nextInt(1, 8)
            val hole = Area(random.nextInt(20), random.nextInt(20), random.nextInt(20, 50), random.nextInt(20, 50))
            val (before, after) = List(2) { IntArray(screen.width * screen.height) { random.nextInt() and 0x0F0F0F } }
            val points = before.indices.filter { i -> listOf(i % screen.width, i / screen.width).all { it % step == 0 } }
            val sampled = points.filterNot { hole.contains(it % screen.width, it / screen.width) }
            val differing = sampled.count { i -> listOf(0, 8, 16).any { abs((before[i] shr it and 255) - (after[i] shr it and 255)) > 10 } }

            val meter = meter("sampleRate: $step, ignoreRegions: [${pixelRegion(hole.left, hole.top, hole.width, hole.height)}]", screen)
            val (first, second) = listOf(before, after).map { colors -> screenImage(screen) { x, y -> colors[y * screen.width + x] } }
            assertEquals(if (sampled.isEmpty()) 0.0 else 100.0 * differing / sampled.size, meter.between(first, second))
        }
    }

    @Test
    fun `reads no pixel of an image that it has measured`() {
        val screen = Size(20, 20)
        val meter = meter("settle: 100", screen)
        val white = screenImage(screen) { _, _ -> 0xFFFFFF }
        meter.between(screenImage(screen) { _, _ -> 0 }, white)
        assertEquals(100.0, meter.motionPercent)

        (white.pixels as Buffer).limit(0)
        meter.measure(white)
        assertEquals(100.0 to 0.0, meter.changePercent to meter.motionPercent)
    }
}
