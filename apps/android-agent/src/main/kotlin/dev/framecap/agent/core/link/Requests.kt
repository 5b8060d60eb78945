package dev.framecap.agent.core.link

import dev.framecap.agent.core.capture.Layout
import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.core.session.Peer
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.session.Sessions
import dev.framecap.agent.core.storage.SpaceWatch
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.LiveMessages
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.StopReason
import dev.framecap.agent.core.wire.json
import org.json.JSONObject
import java.net.ProtocolException
import java.util.concurrent.CompletableFuture

/** A session's id names a folder, so nothing else may pass for one. */
private val UUID = Regex("[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")

/** Answers the requests of one connection. None waits for the capture, so acknowledgements keep flowing. */
internal class Requests(
    private val sessions: Sessions,
    private val phone: Phone,
    private val peer: Peer,
    private val outbox: Outbox,
) {
    @Volatile private var libraryId: String? = null
    private var images = SentImages()

    val wasGreeted: Boolean get() = libraryId != null

    fun handle(message: Message) {
        val fields = Fields(message.header)
        if (message.type == "ack") return acknowledge(fields)
        val id = (message.header.opt("id") as? Number)?.toLong() ?: throw ProtocolException("A request with no id")
        try {
            if (!wasGreeted && message.type != "hello") throw Refusal(ErrorCode.PERMISSION_DENIED, "hello must come first.")
            answer(id, message, fields)
        } catch (failure: Exception) {
            peer.send(LiveMessages.refusal(id, Refusal.of(failure)))
        }
    }

    private fun answer(
        id: Long,
        message: Message,
        fields: Fields,
    ) {
        when (message.type) {
            "hello" -> return reply(id, hello(fields))
            "status" -> return reply(id, statusOf(phone, sessions))
            "cleanup" -> return reply(id, cleanup(fields))
            "attach" -> return attach(id, fields)
            "pause" -> return control(id, session(fields).controls?.pause(fields.choice("reason", DESKTOP_PAUSES)))
            "resume" -> return control(id, session(fields).controls?.resume())
            "still" -> return still(id, session(fields))
            "image" -> images.add(fields.string("key"), message.body, fields.optional("error", Fields::string))
            "prepare" -> prepare(fields)
            "stop" -> sessions.stop(session(fields), StopReason.USER)
            "preview" -> watch(session(fields), fields.boolean("enabled"))
            else -> throw Refusal(ErrorCode.NOT_SUPPORTED, "This agent does not know the request ${message.type.take(40)}. Upgrade it.")
        }
        reply(id)
    }

    private fun hello(fields: Fields): JSONObject {
        val claimed = fields.string("libraryId")
        if (wasGreeted && claimed != libraryId) throw Refusal(ErrorCode.PERMISSION_DENIED, "A connection serves one library.")
        libraryId = claimed
        return statusOf(phone, sessions)
    }

    private fun prepare(fields: Fields) {
        val sent = images
        images = SentImages()
        val offset = fields.long("clock", 0) - phone.clock.now()
        val sessionId = fields.string("sessionId").takeIf(UUID::matches) ?: fields.refuse("sessionId", "a UUID")
        val options = CaptureOptions(fields.root("options"))
        Layout(options, phone.screen()).requireOnScreen()
        if (phone.freeBytes() < SpaceWatch.RESERVE_BYTES) {
            throw Refusal(ErrorCode.STORAGE_ERROR, "The phone's storage is full. Free some of it, and start again.")
        }
        val plan = Plan(fields.string("name"), options, sent) { phone.clock.now() + offset }
        sessions.prepare(sessionId, checkNotNull(libraryId), plan, peer)
    }

    private fun attach(
        id: Long,
        fields: Fields,
    ) {
        val session = session(fields)
        val afterSeq = sessions.attach(session, peer, fields.long("afterSeq", 0))
        reply(id)
        session.repeatHindrance()
        outbox.follow(session, afterSeq)
    }

    private fun still(
        id: Long,
        session: Session,
    ) {
        val controls = session.controls ?: throw Refusal(ErrorCode.SYSTEM_ERROR, "The capture is not running.")
        replyWhenDone(id, controls.still()) { json("frameNumber" to it) }
    }

    private fun watch(
        session: Session,
        enabled: Boolean,
    ) {
        session.isWatched = enabled
        session.controls?.onWatcherChange()
    }

    private fun cleanup(fields: Fields) =
        with(sessions.cleanup(fields.optional("force", Fields::boolean) == true)) {
            json("deletedFrames" to deletedFrames, "undeliveredFrames" to undeliveredFrames)
        }

    private fun acknowledge(fields: Fields) {
        try {
            if (wasGreeted) sessions.acknowledge(session(fields), fields.long("seq", 0))
        } catch (_: Refusal) {
            // An acknowledgement has no reply. One for a forgotten session, or from another library, does nothing.
        }
    }

    /** With no capture there is nothing to pause or resume, which is no error. */
    private fun control(
        id: Long,
        done: CompletableFuture<Unit>?,
    ) = if (done == null) reply(id) else replyWhenDone(id, done) { json() }

    private fun <T> replyWhenDone(
        id: Long,
        done: CompletableFuture<T>,
        result: (T) -> JSONObject,
    ) {
        done.whenComplete { value, failure ->
            if (failure == null) reply(id, result(value)) else peer.send(LiveMessages.refusal(id, Refusal.of(failure)))
        }
    }

    private fun reply(
        id: Long,
        result: JSONObject = json(),
    ) = peer.send(LiveMessages.reply(id, result))

    private fun session(fields: Fields) = sessions.owned(fields.string("sessionId"), checkNotNull(libraryId))

    private companion object {
        val DESKTOP_PAUSES = listOf(PauseReason.PAUSED, PauseReason.LIBRARY_FULL)
    }
}
