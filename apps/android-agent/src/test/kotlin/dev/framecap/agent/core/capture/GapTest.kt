package dev.framecap.agent.core.capture

import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.pixelRegion
import dev.framecap.agent.testing.text
import org.junit.Rule
import java.util.concurrent.ExecutionException
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertIs
import kotlin.test.assertTrue

class GapTest {
    @get:Rule val rig = Rig()

    @Test
    fun `ticks that are a whole interval late are counted, never queued`() {
        rig.start("capture: {interval: 100}")
        rig.loop.stallUntil(450)
        rig.until(500)
        assertEquals(listOf(0, 450, 500), rig.frameTimes())
        assertEquals("0 started, 450 gap overloaded 100 3", rig.events())
    }

    @Test
    fun `a screen that is off gives a gap until it has drawn again`() {
        rig.start("")
        rig.at(1500) { rig.screen.isOn = false }
        assertIs<Refusal>(assertFailsWith<ExecutionException> { rig.ask { still() } }.cause)
        rig.loop.stallUntil(4900)
        rig.at(4900) { rig.screen.isOn = true }
        rig.at(5100) { rig.show(50) }
        rig.until(6000)
        assertEquals(listOf(0, 1000, 6000), rig.frameTimes())
        assertEquals("0 started, 5100 gap screen-off 1500 4", rig.events())
        assertEquals(listOf("screen-off", "null"), rig.live.ofType("hindrance").map { it.text("reason") })
    }

    @Test
    fun `a screen that wakes without drawing is believed after half a second`() {
        rig.start("")
        rig.at(100) { rig.screen.isOn = false }
        rig.at(200) { rig.screen.isOn = true }
        rig.until(1000)
        assertEquals("0 started, 700 gap screen-off 100 0", rig.events())
        assertEquals(listOf(0, 1000), rig.frameTimes())
    }

    @Test
    fun `a limit that passes while the phone sleeps ends the session at the limit`() {
        rig.start("capture: {limit: {duration: 5000}}")
        rig.at(500) { rig.screen.isOn = false }
        rig.loop.stallUntil(60_000)
        rig.at(60_000) { rig.screen.isOn = true }
        assertEquals("0 started, 5000 gap screen-off 500 4, 5000 stopped limit", rig.events())
    }

    @Test
    fun `a region that a rotation puts outside gives a gap, which a pause closes`() {
        rig.start("image: {region: ${pixelRegion(0, 60, 20, 20)}}")
        rig.at(500) { rig.show(0, Size(100, 50)) }
        rig.at(2500) { rig.show(0) }
        rig.at(3500) { rig.show(0, Size(100, 50)) }
        rig.until(4500)
        rig.ask { pause(PauseReason.PAUSED) }
        assertEquals(listOf(0, 3000), rig.frameTimes())
        assertEquals("0 started, 2500 gap region-outside 500 2, 4500 gap region-outside 3500 1, 4500 paused paused", rig.events())
    }

    @Test
    fun `a tick waits for a missing image, but no longer than an interval`() {
        rig.start("")
        rig.at(900) { rig.screen.image = null }
        rig.at(1200) { rig.show(1) }
        rig.at(1900) { rig.screen.image = null }
        rig.at(4200) { rig.show(2) }
        assertEquals(listOf(0, 1200, 4200), rig.frameTimes())
        assertEquals("0 started, 4200 gap capture-failed 2000 2", rig.events())
    }

    @Test
    fun `whatever happens, each tick is a frame or is counted in a gap, and time never goes back`() {
        val random = Random(6)
        rig.start("capture: {interval: 100, limit: {duration: 60000}}, image: {region: ${pixelRegion(0, 60, 20, 20)}}")
        while (rig.loop.now() < 61_000) {
            rig.until(rig.loop.now() + random.nextLong(300))
            when (random.nextInt(8)) {
                0, 1 -> rig.screen.isOn = random.nextInt(3) > 0
                2 -> rig.loop.stallUntil(rig.loop.now() + random.nextLong(500))
                3 -> rig.screen.image = null
                4 -> rig.show(0, Size(100, 50))
                else -> rig.show(random.nextInt(100))
            }
        }
        rig.until(70_000)
        val records = rig.records()
        val gaps = records.ofType("gap")
        assertEquals(600, rig.frames().size + gaps.sumOf { it.long("skippedTicks") })
        assertEquals(4, gaps.distinctBy { it.text("reason") }.size)
        assertEquals(records.map { it.long("time") }.sorted(), records.map { it.long("time") })
        assertTrue(gaps.all { it.long("from") <= it.long("time") })
    }
}
