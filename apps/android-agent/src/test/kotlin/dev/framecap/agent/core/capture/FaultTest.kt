package dev.framecap.agent.core.capture

import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.pixelRegion
import dev.framecap.agent.testing.text
import org.junit.Rule
import java.util.concurrent.ExecutionException
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertTrue

private const val MIB = 1024L * 1024

class FaultTest {
    @get:Rule val rig = Rig()

    private fun codeOf(request: () -> Any) = (assertFailsWith<ExecutionException> { request() }.cause as Refusal).code

    private fun freeSpace(vararg mebibytes: Long) {
        for ((second, free) in mebibytes.withIndex()) rig.at(second * 1000L + 500) { rig.freeBytes = free * MIB }
        rig.until(mebibytes.size * 1000L)
    }

    @Test
    fun `the storage warning comes once for each crossing`() {
        rig.start("")
        freeSpace(99, 98, 100, 50)
        val warnings = rig.records().ofType("storageWarning")
        assertEquals(listOf(99 * MIB, 50 * MIB), warnings.map { it.long("availableSpace") })
        assertEquals(100 * MIB, warnings[0].long("threshold"))
    }

    @Test
    fun `a full phone warns, pauses, and goes on once there is room`() {
        rig.start("")
        freeSpace(1, 20, 40)
        assertEquals("0 started, 1000 storageWarning, 1000 paused phone-full, 3000 resumed", rig.events())
        assertEquals(listOf(0, 3000), rig.frameTimes())
    }

    @Test
    fun `a full phone refuses to resume, and stays paused if its user pauses it`() {
        rig.start("storage: {warningThreshold: 0}")
        freeSpace(1)
        assertEquals(ErrorCode.STORAGE_ERROR, codeOf { rig.ask { resume() } })
        assertEquals(ErrorCode.STORAGE_ERROR, codeOf { rig.ask { still() } })
        rig.ask { pause(PauseReason.PAUSED) }
        rig.freeBytes = 500 * MIB
        rig.until(5000)
        assertEquals("0 started, 1000 paused phone-full", rig.events())
    }

    @Test
    fun `a spool that cannot be written pauses the session, and loses nothing`() {
        rig.start("")
        rig.session.spool.acknowledge(2)
        rig.root.deleteRecursively()
        rig.until(3000)
        assertEquals(listOf(1000), rig.frameTimes())
        assertEquals("2000 paused phone-full", rig.events())

        rig.root.mkdir()
        rig.until(5000)
        assertEquals(SessionState.CAPTURING, rig.session.state)
    }

    @Test
    fun `a region that is all status bar fails the start, with no record`() {
        rig.start("image: {excludeStatusBar: true, region: ${pixelRegion(0, 0, 50, 10)}}")
        assertEquals(listOf("startFailed INVALID_OPTIONS"), rig.live.map { "${it.type} ${it.text("code")}" })
        assertEquals(emptyList(), rig.records())
        assertTrue(rig.screen.isClosed)
    }

    @Test
    fun `a projection that ends before its first image fails the start`() {
        rig.screen.image = null
        rig.start("")
        rig.at(10) { rig.run.onProjectionEnd(locked = true) }
        assertEquals("PERMISSION_DENIED", rig.live.single().text("code"))
    }

    @Test
    fun `a screen that fails later ends the session, and later requests are refused`() {
        rig.start("")
        rig.screen.failure = Refusal(ErrorCode.NOT_SUPPORTED, "")
        rig.until(2000)
        assertEquals("0 started, 1000 error NOT_SUPPORTED, 1000 stopped error", rig.events())
        assertEquals(ErrorCode.SYSTEM_ERROR, codeOf { rig.ask { still() } })
    }
}
