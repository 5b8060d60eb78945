package dev.framecap.agent.core.link

import dev.framecap.agent.core.wire.GapReason
import dev.framecap.agent.core.wire.LiveMessages
import dev.framecap.agent.testing.Desktop
import dev.framecap.agent.testing.EPOCH
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.text
import org.junit.Rule
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

class DeliveryTest {
    @get:Rule val rig = LinkRig()

    private fun Desktop.seqs(count: Int) = List(count) { next("frame").long("seq") }

    @Test
    fun `attaching goes on after the desktop's last record, and takes the session over`() {
        val first = rig.connect()
        val session = rig.capturing(first, frames = 3)
        first.attach()
        assertEquals(listOf(1L, 2, 3), first.seqs(3))

        session.hinder(GapReason.SCREEN_OFF)
        val second = rig.connect().apply { attach(afterSeq = 2) }
        session.addFrames(1)
        assertEquals(listOf(3L, 4), second.seqs(2))
        assertEquals("screen-off", second.next("hindrance").text("reason"))
        assertEquals(2, first.sessions().single().getInt("waitingFrames"))
        assertEquals(emptyList(), first.unread.ofType("frame"))
    }

    @Test
    fun `an acknowledgement of a record that does not exist drops nothing`() {
        val desktop = rig.connect()
        rig.capturing(desktop, frames = 3)
        desktop.ack(4)
        assertEquals(3, desktop.sessions().single().getInt("waitingFrames"))
    }

    @Test(timeout = 60_000)
    fun `a desktop that does not read holds up nothing, and gets every record and the latest preview`() {
        val desktop = rig.connect()
        val session = rig.capturing(desktop, frames = 0)
        desktop.attach()
        session.addFrames(200, bytes = 150_000)
        for (time in 1L..2000) {
            session.announce(LiveMessages.preview(SESSION, time, 1, 1, ByteArray(50_000)))
            session.announce(LiveMessages.poll(SESSION, time, 0.0, 10.0, false, 0))
        }
        assertEquals((1L..200).toList(), desktop.seqs(200))
        desktop.next("preview") { it.long("time") == 2000L }
        assertTrue(desktop.unread.ofType("preview").size < 1000)
    }

    @Test
    fun `a killed agent's frames are collected, and the session is forgotten once its end is acknowledged`() {
        rig.capturing(rig.connect(), frames = 5)
        rig.restart()
        val desktop = rig.connect()
        assertEquals("ended 6 5", desktop.sessions().single().run { "${get("state")} ${get("lastSeq")} ${get("waitingFrames")}" })

        desktop.attach(afterSeq = 3)
        assertEquals(listOf(4L, 5), desktop.seqs(2))
        assertEquals("agent-killed 6 ${EPOCH + 4}", desktop.next("stopped").run { "${text("reason")} ${long("seq")} ${long("time")}" })
        desktop.ack(6)
        assertEquals(emptyList(), desktop.sessions())
        assertEquals(emptyList(), rig.root.list()?.toList())
    }

    @Test
    fun `the end is numbered after records that the desktop has and a power cut took`() {
        rig.capturing(rig.connect(), frames = 5)
        rig.restart()
        assertEquals(
            8L,
            rig
                .connect()
                .apply { attach(afterSeq = 7) }
                .next("stopped")
                .long("seq"),
        )
        rig.restart()
        assertEquals(
            8L,
            rig
                .connect()
                .apply { attach(afterSeq = 7) }
                .next("stopped")
                .long("seq"),
        )
    }

    @Test
    fun `a session that never started leaves nothing after a restart`() {
        rig.connect().prepare()
        rig.restart()
        assertEquals(emptyList(), rig.root.list()?.toList())
    }

    @Test
    fun `cleanup spares a running session, and deletes undelivered frames only by force`() {
        fun Desktop.cleanup(force: Boolean) =
            call("cleanup", "force" to force).run { getInt("deletedFrames") to getInt("undeliveredFrames") }
        val owner = rig.connect()
        rig.capturing(owner, frames = 5)
        assertEquals(0 to 0, owner.cleanup(force = true))

        rig.restart()
        val collector = rig.connect().apply { attach() }
        val desktop = rig.connect()
        assertEquals(0 to 5, desktop.cleanup(force = false))
        assertEquals(5 to 0, desktop.cleanup(force = true))
        assertEquals(emptyList(), rig.root.list()?.toList())
        collector.awaitClose()
    }
}
