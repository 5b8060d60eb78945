package dev.framecap.agent.core.capture

import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.testing.flag
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.text
import dev.framecap.agent.testing.textOverlay
import org.junit.Rule
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

class IntervalTest {
    @get:Rule val rig = Rig()

    @Test
    fun `a static screen gives a frame at each tick, copied and encoded once`() {
        rig.start("capture: {interval: 100}")
        rig.until(300)
        assertEquals(listOf(0, 100, 200, 300), rig.frameTimes())
        assertEquals(listOf("false 1", "true 0", "true 0", "true 0"), rig.frames().map { "${it.flag("repeat")} ${it.body.size}" })
        assertEquals(1, rig.pictures.copies.get())
    }

    @Test
    fun `late alarms do not add up`() {
        rig.loop.lateness = 7
        rig.start("capture: {interval: 100}")
        rig.until(5007)
        assertEquals(listOf(0) + (1..50).map { it * 100 + 7 }, rig.frameTimes())
    }

    @Test
    fun `the grid starts with the first image`() {
        rig.screen.image = null
        rig.start("")
        rig.at(40) { rig.show(0) }
        rig.until(1040)
        assertEquals("40 started", rig.events())
        assertEquals(listOf(40, 1040), rig.frameTimes())
    }

    @Test
    fun `a new image is a repeat only if every captured pixel is the same`() {
        rig.start("image: {excludeStatusBar: true}")
        // First only the status bar changes, then a row that holds no sample.
        for ((tick, rows) in listOf(5, 11, 12, 12).withIndex()) rig.at(tick * 1000L + 1) { rig.show(rows) }
        rig.until(4000)
        assertEquals(listOf(false, true, false, false, true), rig.frames().map { it.flag("repeat") })
        assertEquals(listOf(100L, 0, 11, 0, 0), rig.frames().map { it.long("changePercent") })
        assertEquals(1, rig.pictures.unreleased.get())
    }

    @Test
    fun `an overlay that changes rules out repeats, without a second copy`() {
        rig.start("overlays: [${textOverlay("{frameNumber}")}]")
        rig.until(2000)
        assertEquals(listOf("0", "1", "2"), rig.frames().map { it.body.decodeToString() })
        assertEquals(1, rig.pictures.copies.get())
    }

    @Test
    fun `the grid holds across a pause, and a second pause or resume does nothing`() {
        rig.start("")
        rig.until(1500)
        repeat(2) { rig.ask { pause(PauseReason.LIBRARY_FULL) } }
        assertEquals(SessionState.PAUSED, rig.session.state)
        rig.until(4300)
        repeat(2) { rig.ask { resume() } }
        rig.until(6000)
        rig.stop()
        assertEquals(listOf(0, 1000, 5000, 6000), rig.frameTimes())
        assertEquals("0 started, 1500 paused library-full, 4300 resumed, 6000 stopped user", rig.events())
        assertTrue(rig.screen.isClosed)
    }

    @Test
    fun `limit duration ends before the tick due then, and leaves out paused time`() {
        rig.start("capture: {limit: {duration: 3000}}")
        rig.until(1500)
        rig.ask { pause(PauseReason.PAUSED) }
        rig.until(11_500)
        rig.ask { resume() }
        rig.until(20_000)
        assertEquals(listOf(0, 1000, 12_000), rig.frameTimes())
        assertEquals("0 started, 1500 paused paused, 11500 resumed, 13000 stopped limit", rig.events())
    }

    @Test
    fun `a still is taken while paused, and counts towards limit frames`() {
        rig.start("capture: {limit: {frames: 3}}")
        rig.until(1200)
        rig.ask { pause(PauseReason.PAUSED) }
        rig.until(5000)
        assertEquals(2L, rig.ask { still() })
        assertEquals(listOf("interval", "interval", "manual"), rig.frames().map { it.text("trigger") })
        assertEquals("0 started, 1200 paused paused, 5000 stopped limit", rig.events())
    }
}
