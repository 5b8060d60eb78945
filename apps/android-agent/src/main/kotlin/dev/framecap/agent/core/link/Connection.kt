package dev.framecap.agent.core.link

import dev.framecap.agent.core.schedule.daemonThreads
import dev.framecap.agent.core.session.Peer
import dev.framecap.agent.core.session.Sessions
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import java.io.InputStream
import java.io.OutputStream
import java.util.concurrent.atomic.AtomicBoolean

private const val HELLO_DEADLINE_MS = 10_000L

interface Transport {
    val input: InputStream
    val output: OutputStream

    /** Must also end a read or a write that is blocked. */
    fun close()
}

/** One desktop's connection: a thread that reads requests, and one that sends. A fault in either ends only this. */
class Connection(
    private val transport: Transport,
    private val sessions: Sessions,
    private val phone: Phone,
    private val heartbeatMs: Long = 2000,
    private val onClose: (Connection) -> Unit,
) : Peer {
    private val outbox = Outbox(transport.output) { it.peer === this }
    private val requests = Requests(sessions, phone, this, outbox)
    private val closed = AtomicBoolean()

    fun start() {
        spawn("send", ::sendAll)
        spawn("receive", ::receiveAll)
    }

    override fun send(message: Message) {
        if (!outbox.add(message)) close()
    }

    override fun onRecord() = outbox.wake()

    override fun close() {
        if (closed.getAndSet(true)) return
        transport.close()
        outbox.wake()
    }

    private fun receiveAll() {
        try {
            val input = transport.input.buffered()
            Framing.readGreeting(input)
            while (!closed.get()) requests.handle(Framing.read(input))
        } finally {
            // On this thread, so that no request of this connection can come after it.
            sessions.detach(this)
            onClose(this)
        }
    }

    private fun sendAll() {
        val helloBy = phone.clock.now() + HELLO_DEADLINE_MS
        transport.output.write(Framing.greeting())
        while (!closed.get() && (requests.wasGreeted || phone.clock.now() < helloBy)) outbox.pump(heartbeatMs)
    }

    private fun spawn(
        name: String,
        work: () -> Unit,
    ) = daemonThreads(name)
        .newThread {
            // An exception that left the thread would kill the process, and the capture with it.
            runCatching(work).onFailure { if (!closed.get()) phone.log("A connection ended: $it") }
            close()
        }.start()
}
