package dev.framecap.agent.core.geometry

import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.testing.options
import dev.framecap.agent.testing.textOverlay
import dev.framecap.agent.testing.toArea
import dev.framecap.agent.testing.toSize
import dev.framecap.agent.testing.values
import dev.framecap.agent.testing.vectors
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

class GeometryTest {
    @Test
    fun `finds the shared areas and output sizes`() {
        for (case in vectors("geometry", "areas")) {
            val screen = ScreenShape(case.getJSONObject("screen").toSize(), 160, case.getInt("statusBarHeight"))
            val region = case.optJSONObject("region")?.let { Fields(it).region() }
            val area = capturedArea(screen, region, case.getBoolean("excludeStatusBar")).takeUnless { it.isEmpty }
            assertEquals(case.optJSONObject("area")?.toArea(), area, "$case")
            assertEquals(case.optJSONObject("output")?.toSize(), area?.size?.scaled(case.getDouble("scaleResolution")), "$case")
        }
    }

    @Test
    fun `places overlays as the shared cases do`() {
        for (case in vectors("geometry", "positions")) {
            val position = options("overlays: [${textOverlay("a", case.get("position").toString())}]").overlays[0].position
            val placed = position.place(case.getJSONObject("overlay").toSize(), case.getJSONObject("frame").toSize())
            assertEquals(Point(case.getInt("x"), case.getInt("y")), placed, "$case")
        }
    }

    @Test
    fun `sizes the shared text boxes`() {
        for (case in vectors("geometry", "textBoxes")) {
            val widths = case.getJSONArray("lineWidths").values().map { (it as Number).toDouble() }
            val box = TextBox(widths.max(), widths.size, case.getDouble("fontSize"), case.getInt("padding"))
            assertEquals(case.toSize(), box.size)
            assertEquals(case.getInt("padding") + case.getInt("baseline"), box.baseline(0))
            assertEquals(case.getInt("lineHeight"), box.baseline(1) - box.baseline(0))
        }
    }

    @Test
    fun `a percentage region always holds a pixel and never leaves the screen`() {
        val random = Random(2)
        repeat(2000) {
            val screen = Size(random.nextInt(1, 3000), random.nextInt(1, 3000))
            val (x, y, width, height) = List(4) { random.nextInt(1001) / 1000.0 }
            val area = Region(x, y, width, height, Measure.PERCENTAGE).on(screen)
            assertTrue(!area.isEmpty && area.left >= 0 && area.top >= 0 && area.right <= screen.width && area.bottom <= screen.height)
        }
    }

    @Test
    fun `an overlay that fits stays inside the frame, wherever it is put`() {
        val random = Random(3)
        repeat(2000) {
            val frame = Size(random.nextInt(1, 500), random.nextInt(1, 500))
            val overlay = Size(random.nextInt(frame.width) + 1, random.nextInt(frame.height) + 1)
            val anywhere = Position.At(random.nextDouble(-1e4, 1e4), random.nextDouble(-2.0, 2.0), Measure.entries.random(random))
            val (x, y) = (Position.Anchor.entries + anywhere).random(random).place(overlay, frame)
            assertTrue(x in 0..frame.width - overlay.width && y in 0..frame.height - overlay.height)
        }
    }
}
