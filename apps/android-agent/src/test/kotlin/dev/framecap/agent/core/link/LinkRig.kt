package dev.framecap.agent.core.link

import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.schedule.Clock
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.session.Sessions
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.json
import dev.framecap.agent.testing.Desktop
import dev.framecap.agent.testing.EPOCH
import dev.framecap.agent.testing.LIBRARY
import org.junit.rules.TemporaryFolder
import java.net.InetAddress
import java.net.ServerSocket
import java.net.Socket

/** Real connections and sessions over loopback, with no capture behind them. */
class LinkRig :
    TemporaryFolder(),
    Phone {
    private val desktops = ArrayList<Desktop>()
    lateinit var sessions: Sessions
    var free = Long.MAX_VALUE

    @Volatile var time = 0L

    override val agentVersion = "1.2.3"
    override val sdk = 35
    override val clock = Clock { time }

    override fun wallClock() = 42L

    override fun freeBytes() = free

    override fun mayNotify() = true

    override fun screen() = ScreenShape(Size(50, 100), 160, 0)

    override fun log(message: String) = Unit

    /** Starts the agent again on the same files. */
    fun restart() {
        sessions = Sessions(root) {}
    }

    fun connect(libraryId: String? = LIBRARY): Desktop =
        ServerSocket(0, 1, InetAddress.getLoopbackAddress()).use { server ->
            val client = Socket(server.inetAddress, server.localPort)
            val accepted = server.accept().apply { tcpNoDelay = true }
            val transport =
                object : Transport {
                    override val input = accepted.getInputStream()
                    override val output = accepted.getOutputStream()

                    override fun close() = accepted.close()
                }
            Connection(transport, sessions, this, heartbeatMs = 100) {}.start()
            Desktop(client).also(desktops::add).apply { libraryId?.let(::hello) }
        }

    /** A session that [desktop] prepared, and that has been capturing since. */
    fun capturing(
        desktop: Desktop,
        frames: Int,
    ): Session {
        desktop.prepare()
        return sessions.all.single().apply {
            state = SessionState.CAPTURING
            addFrames(frames)
        }
    }

    override fun before() {
        super.before()
        restart()
    }

    override fun after() {
        desktops.forEach(Desktop::close)
        super.after()
    }
}

fun Session.addFrames(
    count: Int,
    bytes: Int = 10,
) = repeat(count) { record(EPOCH + spool.lastSeq, Message(json("type" to "frame"), ByteArray(bytes))) }
