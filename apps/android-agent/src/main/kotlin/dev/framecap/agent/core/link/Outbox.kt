package dev.framecap.agent.core.link

import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.LiveMessages
import dev.framecap.agent.core.wire.Message
import java.io.OutputStream
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.Semaphore
import java.util.concurrent.TimeUnit.MILLISECONDS

private const val MAX_QUEUED = 256

/**
 * What one connection has to send. Nobody waits for the socket but the thread in [pump]: records stay in their spool
 * until it is ready for them, and previews and polls are dropped when the reader falls behind.
 */
internal class Outbox(
    private val output: OutputStream,
    private val isOwn: (Session) -> Boolean,
) {
    private val queue = ConcurrentLinkedQueue<Message>()
    private val sentSeqs = ConcurrentHashMap<Session, Long>()
    private val work = Semaphore(0)
    private val buffer = ByteSink()

    /** False when the peer has left so much unread that the connection is of no use. */
    fun add(message: Message): Boolean {
        if (message.type == LiveMessages.PREVIEW) queue.removeIf { it.type == LiveMessages.PREVIEW }
        if (queue.size >= MAX_QUEUED) queue.removeIf { it.type == LiveMessages.POLL }
        if (queue.size >= MAX_QUEUED) return false
        queue.add(message)
        wake()
        return true
    }

    fun follow(
        session: Session,
        afterSeq: Long,
    ) {
        sentSeqs[session] = afterSeq
        wake()
    }

    fun wake() = work.release()

    /** Sends all there is, or waits for more. After [heartbeatMs] of nothing it sends a heartbeat. */
    fun pump(heartbeatMs: Long) {
        if (!work.tryAcquire(heartbeatMs, MILLISECONDS)) queue.add(LiveMessages.heartbeat())
        work.drainPermits()
        do {
            while (true) Framing.write(output, queue.poll() ?: break)
        } while (sentSeqs.entries.count { (session, sent) -> sendRecord(session, sent) } > 0)
    }

    private fun sendRecord(
        session: Session,
        sent: Long,
    ): Boolean {
        val spool = session.spool
        if (!isOwn(session) || (spool.isSealed && sent >= spool.lastSeq)) return false.also { sentSeqs.remove(session, sent) }
        val seq = spool.readAfter(sent, buffer) ?: return false
        // The reply to `attach` may have been queued since the queue was last emptied, and must go first.
        while (true) Framing.write(output, queue.poll() ?: break)
        if (sentSeqs.replace(session, sent, seq)) output.write(buffer.bytes, 0, buffer.size())
        return true
    }
}
