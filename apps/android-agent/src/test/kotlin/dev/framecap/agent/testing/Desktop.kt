package dev.framecap.agent.testing

import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.NO_BODY
import dev.framecap.agent.core.wire.json
import org.json.JSONObject
import java.io.Closeable
import java.net.Socket
import kotlin.test.assertFalse
import kotlin.test.fail

private const val PATIENCE_MS = 30_000

/** The desktop's end of one connection. It reads only when asked to, and keeps what it reads past. */
class Desktop(
    val socket: Socket,
) : Closeable {
    private val input = socket.getInputStream().buffered()
    private var nextId = 1

    /** Messages that have arrived and that nobody has asked for, in order. */
    val unread = ArrayList<Message>()

    init {
        socket.soTimeout = PATIENCE_MS
        socket.tcpNoDelay = true
        socket.getOutputStream().write(Framing.greeting())
        Framing.readGreeting(input)
    }

    fun hello(libraryId: String = LIBRARY) = call("hello", "libraryId" to libraryId)

    fun prepare(changes: String = "") = call("prepare", *preparation(changes))

    fun preparation(
        changes: String = "",
        sessionId: String = SESSION,
    ): Array<Pair<String, Any?>> =
        arrayOf(
            "sessionId" to sessionId,
            "name" to "Checkout",
            "clock" to EPOCH,
            "options" to optionsJson(changes),
        )

    fun attach(afterSeq: Long = 0) = call("attach", "afterSeq" to afterSeq)

    fun ack(seq: Long) = Framing.write(socket.getOutputStream(), Message(json("type" to "ack", "sessionId" to SESSION, "seq" to seq)))

    fun sessions() = call("status").getJSONArray("sessions").objects()

    fun call(
        type: String,
        vararg fields: Pair<String, Any?>,
        body: ByteArray = NO_BODY,
    ): JSONObject = request(type, fields, body).also { assertFalse(it.has("error"), "$type: $it") }.getJSONObject("result")

    /** The error of a request that must fail. */
    fun refusal(
        type: String,
        vararg fields: Pair<String, Any?>,
    ): JSONObject = request(type, fields, NO_BODY).getJSONObject("error")

    fun next(
        type: String,
        matches: (Message) -> Boolean = { true },
    ): Message {
        val deadline = System.nanoTime() + PATIENCE_MS * 1_000_000L
        var index = 0
        while (System.nanoTime() < deadline) {
            if (index == unread.size) unread.add(Framing.read(input))
            if (unread[index].type == type && matches(unread[index])) return unread.removeAt(index)
            index++
        }
        fail("No $type came, only ${unread.takeLast(8).map { it.header }}")
    }

    /** Reads to the end of a connection that the agent must close. */
    fun awaitClose() {
        val deadline = System.nanoTime() + PATIENCE_MS * 1_000_000L
        while (input.read() >= 0) if (System.nanoTime() > deadline) fail("The agent kept the connection")
    }

    override fun close() = socket.close()

    private fun request(
        type: String,
        fields: Array<out Pair<String, Any?>>,
        body: ByteArray,
    ): JSONObject {
        val id = nextId++
        Framing.write(socket.getOutputStream(), Message(json("type" to type, "id" to id, "sessionId" to SESSION, *fields), body))
        return next("reply") { it.header.getInt("id") == id }.header
    }
}
