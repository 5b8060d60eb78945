package dev.framecap.agent.core.link

import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.testing.Desktop
import dev.framecap.agent.testing.EPOCH
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.pixelRegion
import org.junit.Rule
import kotlin.test.Test
import kotlin.test.assertEquals

private const val OTHER_SESSION = "00000000-0000-4000-8000-000000000000"

class RequestsTest {
    @get:Rule val rig = LinkRig()

    private fun Desktop.codeOf(
        type: String,
        vararg fields: Pair<String, Any?>,
    ) = refusal(type, *fields).getString("code")

    @Test
    fun `status tells of the agent and its sessions`() {
        rig.free = 1_000_000_000
        val desktop = rig.connect()
        rig.capturing(desktop, frames = 3)
        assertEquals(
            """{"agentVersion":"1.2.3","sdk":35,"clock":42,"freeBytes":1000000000,"permissions":{"screen":false,"notifications":true},""" +
                """"sessions":[{"sessionId":"$SESSION","libraryId":"library-a","state":"capturing","lastSeq":3,"waitingFrames":3}]}""",
            desktop.call("status").toString(),
        )
    }

    @Test
    fun `hello must be first and in time`() {
        val desktop = rig.connect(libraryId = null)
        assertEquals("PERMISSION_DENIED", desktop.codeOf("status"))
        desktop.next("heartbeat")
        rig.time += 10_000
        desktop.awaitClose()
    }

    @Test
    fun `a request that is refused leaves the connection usable and no session`() {
        val desktop = rig.connect()
        assertEquals("NOT_SUPPORTED", desktop.codeOf("teleport"))
        assertEquals("NOT_FOUND", desktop.codeOf("stop"))
        assertEquals("INVALID_OPTIONS", desktop.codeOf("prepare", *desktop.preparation(sessionId = "../escape")))
        assertEquals("INVALID_OPTIONS", desktop.codeOf("prepare", *desktop.preparation("image: {quality: 101}")))
        assertEquals("INVALID_OPTIONS", desktop.codeOf("prepare", *desktop.preparation("image: {region: ${pixelRegion(50, 0, 9, 9)}}")))
        rig.free = 1000
        assertEquals("STORAGE_ERROR", desktop.codeOf("prepare", *desktop.preparation()))
        assertEquals(emptyList(), desktop.sessions())
        assertEquals(emptyList(), rig.root.list()?.toList())
    }

    @Test
    fun `garbage ends only its own connection`() {
        val good = rig.connect()
        val bad = rig.connect()
        bad.socket.getOutputStream().write("not a message".toByteArray())
        bad.awaitClose()
        assertEquals(emptyList(), good.sessions())
    }

    @Test
    fun `a prepared session reserves the phone until it is stopped or its connection closes`() {
        val first = rig.connect().apply { prepare() }
        val second = rig.connect()
        assertEquals("ALREADY_CAPTURING", second.codeOf("prepare", *second.preparation(sessionId = OTHER_SESSION)))
        first.call("stop")
        second.prepare()
        second.close()
        eventually { first.sessions().isEmpty() && rig.root.list().isNullOrEmpty() }
    }

    @Test
    fun `a session's clock is the desktop's, moved on by the phone's monotonic time`() {
        rig.time = 777
        rig.connect().prepare()
        rig.time += 250
        assertEquals(EPOCH + 250, checkNotNull(rig.sessions.active?.plan).clock.now())
    }

    @Test
    fun `another library can neither control a session nor acknowledge it`() {
        val session = rig.capturing(rig.connect(), frames = 2)
        val stranger = rig.connect("library-b")
        for (type in listOf(
            "attach",
            "pause",
            "resume",
            "stop",
            "still",
            "preview",
        )) {
            assertEquals("PERMISSION_DENIED", stranger.codeOf(type))
        }
        assertEquals("PERMISSION_DENIED", stranger.codeOf("hello", "libraryId" to session.libraryId))
        stranger.ack(2)
        assertEquals(2, stranger.sessions().single().getInt("waitingFrames"))
    }
}
