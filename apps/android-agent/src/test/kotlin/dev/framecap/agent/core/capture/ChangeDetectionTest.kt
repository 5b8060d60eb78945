package dev.framecap.agent.core.capture

import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.pixelRegion
import dev.framecap.agent.testing.text
import org.junit.Rule
import kotlin.test.Test
import kotlin.test.assertEquals

class ChangeDetectionTest {
    @get:Rule val rig = Rig()

    private fun start(rules: String) =
        rig.start("capture: {mode: change-detection, changeDetection: {minInterval: 100, sampleRate: 1, $rules}}")

    private fun frames() = rig.frames().joinToString { "${it.long("time")} ${it.text("trigger")} ${it.long("changePercent")}" }

    @Test
    fun `slow drift triggers in the end, and every poll is reported`() {
        start("threshold: 10")
        for (step in 1..4) rig.at(step * 100L - 99) { rig.show(step * 4) }
        rig.until(400)
        assertEquals("0 first 100, 300 change 12", frames())
        val fields = listOf("time", "changePercent", "threshold", "captured", "timeSinceLastCapture")
        assertEquals(
            listOf("0 100 10 true 0", "100 4 10 false 100", "200 8 10 false 200", "300 12 10 true 300", "400 4 10 false 100"),
            rig.live.ofType("poll").map { poll -> fields.joinToString(" ") { poll.text(it).removeSuffix(".0") } },
        )
        assertEquals(2, rig.pictures.copies.get())
    }

    @Test
    fun `maxInterval forces a frame of a static screen`() {
        start("maxInterval: 250")
        rig.until(600)
        assertEquals("0 first 100, 300 max-interval 0, 600 max-interval 0", frames())
    }

    @Test
    fun `only the detection region counts, less what is ignored`() {
        start("detectionRegion: ${pixelRegion(0, 20, 50, 80)}, ignoreRegions: [${pixelRegion(0, 20, 50, 30)}]")
        rig.at(1) { rig.show(50) }
        rig.at(101) { rig.show(60) }
        rig.until(300)
        assertEquals("0 first 100, 200 change 20", frames())
    }

    @Test
    fun `settle waits for the animation to end, and drops a change that went away`() {
        start("settle: 200")
        for (step in 1..3) rig.at(step * 100L - 50) { rig.show(step * 20) }
        rig.at(650) { rig.show(100) }
        rig.at(750) { rig.show(60) }
        rig.until(2000)
        assertEquals("0 first 100, 500 change 60", frames())
    }

    @Test
    fun `a screen that never rests is captured after five seconds`() {
        start("settle: 200")
        for (step in 1..52) rig.at(step * 100L - 50) { rig.show(50 + step % 2 * 10) }
        assertEquals("0 first 100, 5100 change 60", frames())
    }

    @Test
    fun `a new screen size is a change of 100 percent`() {
        start("threshold: 100")
        rig.at(50) { rig.show(0, Size(100, 50)) }
        rig.until(200)
        assertEquals("0 first 100, 100 change 100", frames())
    }
}
