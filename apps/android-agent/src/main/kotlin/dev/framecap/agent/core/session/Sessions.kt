package dev.framecap.agent.core.session

import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.StopReason
import java.io.File
import java.io.IOException

class Cleanup(
    val deletedFrames: Int,
    val undeliveredFrames: Int,
)

/** Every session that the agent knows, and the rules of who may do what to one. [onChange] comes on any thread. */
class Sessions(
    root: File,
    private val onChange: () -> Unit,
) {
    private val folders = SessionFolders(root)
    private val known = LinkedHashMap<String, Session>()

    init {
        for (found in folders.recover()) known[found.sessionId] = Session(found.sessionId, found.libraryId, found.spool, null, ::changed)
    }

    val all: List<Session> @Synchronized get() = known.values.toList()

    /** The session that has the phone. One whose last record is out has given it up, whatever its thread is still doing. */
    val active: Session? @Synchronized get() = known.values.find { it.state != SessionState.ENDED && !it.spool.isSealed }

    @Synchronized
    fun prepare(
        id: String,
        libraryId: String,
        plan: Plan,
        peer: Peer,
    ) {
        if (active != null) throw Refusal(ErrorCode.ALREADY_CAPTURING, "This phone is already capturing. Stop that capture first.")
        if (id in known) throw Refusal(ErrorCode.INVALID_OPTIONS, "The session $id exists already.")
        val spool =
            try {
                folders.create(id, libraryId)
            } catch (failure: IOException) {
                throw Refusal(ErrorCode.STORAGE_ERROR, "The phone cannot store frames (${failure.message}). Free some of its storage.")
            }
        known[id] = Session(id, libraryId, spool, plan, ::changed).also { it.peer = peer }
        onChange()
    }

    @Synchronized
    fun owned(
        id: String,
        libraryId: String,
    ): Session {
        val session = known[id] ?: throw Refusal(ErrorCode.NOT_FOUND, "The phone does not know this session.")
        if (session.libraryId == libraryId) return session
        throw Refusal(ErrorCode.PERMISSION_DENIED, "This session belongs to another library. Open that library to collect it.")
    }

    @Synchronized
    fun awaitingConsent(id: String?): Session? = known[id]?.takeIf { it.state == SessionState.PREPARED && it.controls == null }

    /** Gives a session that awaits consent its capture. Null if it was called off meanwhile. */
    @Synchronized
    fun <T : Controls> begin(
        id: String?,
        create: (Session, Plan) -> T,
    ): T? = awaitingConsent(id)?.let { session -> create(session, checkNotNull(session.plan)).also { session.controls = it } }

    @Synchronized
    fun refuseStart(
        id: String?,
        failure: Refusal,
    ) {
        awaitingConsent(id)?.abandon(failure)
    }

    @Synchronized
    fun stop(
        session: Session,
        reason: StopReason,
    ) {
        session.controls?.stop(reason) ?: awaitingConsent(session.id)?.abandon(null)
    }

    /** Returns the number after which [peer] is to be sent records. */
    @Synchronized
    fun attach(
        session: Session,
        peer: Peer,
        afterSeq: Long,
    ): Long {
        session.peer = peer
        if (session.state == SessionState.ENDED && !session.spool.isSealed) {
            // Only now is it known which number is free: the desktop can have records that a power cut took from the spool.
            session.spool.continueAfter(afterSeq)
            session.record(session.spool.lastTime, Message(Records.stopped(StopReason.AGENT_KILLED)))
            session.spool.sync()
        }
        return minOf(afterSeq, session.spool.lastSeq).also { acknowledge(session, it) }
    }

    fun acknowledge(
        session: Session,
        seq: Long,
    ) {
        val spool = session.spool
        if (spool.isSealed && seq == spool.lastSeq) {
            forget(session)
        } else if (seq <= spool.lastSeq) {
            spool.acknowledge(seq)
        }
    }

    @Synchronized
    fun detach(peer: Peer) {
        for (session in all.filter { it.peer === peer }) {
            session.peer = null
            session.isWatched = false
            awaitingConsent(session.id)?.abandon(null)
        }
    }

    /** Delivered frames are deleted as they are acknowledged, so all that is left to clear is undelivered. */
    @Synchronized
    fun cleanup(force: Boolean): Cleanup {
        val waiting = all.filter { it.state == SessionState.ENDED && it.spool.waitingFrames > 0 }
        val frames = waiting.sumOf { it.spool.waitingFrames }
        if (!force) return Cleanup(0, frames)
        for (session in waiting) {
            forget(session)
            // It would wait for ever for the last record. Connecting again tells it that the session is gone.
            session.peer?.close()
        }
        return Cleanup(frames, 0)
    }

    private fun changed(session: Session) {
        if (session.state == SessionState.ENDED && session.spool.lastSeq == 0L) forget(session) else onChange()
    }

    @Synchronized
    private fun forget(session: Session) {
        if (!known.remove(session.id, session)) return
        session.spool.close()
        folders.delete(session.id)
        onChange()
    }
}
