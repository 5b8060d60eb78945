package dev.framecap.agent.core.capture

import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.textOverlay
import org.junit.Rule
import java.io.IOException
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Semaphore
import kotlin.test.Test
import kotlin.test.assertEquals

class EncodingTest {
    @get:Rule val rig = Rig()

    private fun start(performance: String = "") =
        rig.start("capture: {interval: 100}, overlays: [${textOverlay("{frameNumber}")}], performance: {$performance}")

    private fun bodies() = rig.frames().map { it.body.decodeToString() }

    @Test
    fun `frames are encoded side by side, and written in order`() {
        val thirdBegun = CountDownLatch(1)
        rig.pictures.beforeEncoding = { number ->
            if (number == 0L) {
                thirdBegun.await()
            } else if (number == 2L) {
                thirdBegun.countDown()
            }
        }
        start()
        rig.until(200)
        rig.stop()
        assertEquals(listOf("0", "1", "2"), bodies())
    }

    @Test
    fun `ticks are skipped while the encoders are full, and frame numbers have no holes`() {
        val gate = CountDownLatch(1)
        rig.pictures.beforeEncoding = { gate.await() }
        start()
        rig.until(650)
        gate.countDown()
        rig.awaitWriter()
        rig.until(700)
        rig.stop()
        assertEquals(listOf(0, 100, 200, 300, 700), rig.frameTimes())
        assertEquals((0L..4).toList(), rig.frames().map { it.long("frameNumber") })
        assertEquals("0 started, 700 gap overloaded 400 3, 700 stopped user", rig.events())
    }

    @Test
    fun `a frame that outlasts executorShutdownTimeout is interrupted, and may still finish`() {
        rig.pictures.beforeEncoding = { runCatching { CountDownLatch(1).await() } }
        start("executorShutdownTimeout: 100, executorForcedShutdownTimeout: 10000")
        rig.stop()
        assertEquals(listOf("0"), bodies())
    }

    @Test
    fun `frames that outlast executorForcedShutdownTimeout too become a gap`() {
        val stuck = Semaphore(0)
        start("executorShutdownTimeout: 100, executorForcedShutdownTimeout: 100")
        rig.pictures.beforeEncoding = { number -> if (number == 1L) stuck.acquireUninterruptibly() }
        rig.until(250)
        rig.stop()
        stuck.release()
        assertEquals(listOf("0"), bodies())
        assertEquals("0 started, 250 gap overloaded 100 2, 250 stopped user", rig.events())
    }

    @Test
    fun `a frame that cannot be encoded ends the session with the cause`() {
        start()
        rig.pictures.beforeEncoding = { throw OutOfMemoryError() }
        rig.until(100)
        rig.awaitWriter()
        rig.until(150)
        assertEquals("0 started, 100 error SYSTEM_ERROR, 100 gap capture-failed 100 1, 100 stopped error", rig.events())
    }

    @Test
    fun `a copy that cannot be kept is reported once, and the frames still go out`() {
        rig.keeper = FrameKeeper { stamp, image -> if (stamp.frameNumber < 2) throw IOException("refused") else "/kept/$image" }
        rig.start("")
        rig.until(2000)
        assertEquals(listOf(null, null, "/kept/0"), rig.frames().map { it.header.opt("phonePath") })
        assertEquals("0 started, 0 error STORAGE_ERROR", rig.events())
    }
}
