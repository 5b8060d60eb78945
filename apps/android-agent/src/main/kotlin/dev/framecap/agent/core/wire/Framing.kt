package dev.framecap.agent.core.wire

import org.json.JSONException
import org.json.JSONObject
import org.json.JSONTokener
import java.io.DataInputStream
import java.io.InputStream
import java.io.OutputStream
import java.net.ProtocolException
import java.nio.ByteBuffer
import java.nio.charset.CharacterCodingException

/** The bytes of docs/protocol.md: a greeting, then messages that each start with two lengths. */
object Framing {
    const val VERSION = 1
    private const val MAGIC = "FRAMECAP"
    private const val LENGTHS_BYTES = 8
    private const val MAX_HEADER_BYTES = 2 * 1024 * 1024
    const val MAX_BODY_BYTES = 64 * 1024 * 1024

    fun greeting(): ByteArray =
        ByteBuffer
            .allocate(MAGIC.length + Int.SIZE_BYTES)
            .put(MAGIC.toByteArray())
            .putInt(VERSION)
            .array()

    fun readGreeting(input: InputStream) {
        val expected = greeting()
        if (!readBytes(input, expected.size).contentEquals(expected)) {
            throw ProtocolException("The peer does not speak version $VERSION of Framecap's protocol")
        }
    }

    /** Everything that comes before the body. */
    fun head(message: Message): ByteArray {
        val header = message.header.toString().toByteArray()
        return ByteBuffer
            .allocate(LENGTHS_BYTES + header.size)
            .putInt(header.size)
            .putInt(message.bodyLength)
            .put(header)
            .array()
    }

    fun write(
        output: OutputStream,
        message: Message,
    ) {
        output.write(head(message))
        if (message.bodyLength > 0) output.write(message.body, 0, message.bodyLength)
    }

    /** Throws [java.io.EOFException] when the stream ends, and [ProtocolException] on anything malformed. */
    fun read(input: InputStream): Message {
        val lengths = ByteBuffer.wrap(readBytes(input, LENGTHS_BYTES))
        val headerLength = lengths.int
        val bodyLength = lengths.int
        if (headerLength !in 2..MAX_HEADER_BYTES) throw ProtocolException("A header of $headerLength bytes")
        if (bodyLength !in 0..MAX_BODY_BYTES) throw ProtocolException("A body of $bodyLength bytes")
        return Message(parseHeader(readBytes(input, headerLength)), readBytes(input, bodyLength))
    }

    private fun readBytes(
        input: InputStream,
        count: Int,
    ) = ByteArray(count).also(DataInputStream(input)::readFully)

    private fun parseHeader(bytes: ByteArray): JSONObject {
        try {
            val tokens = JSONTokener(bytes.decodeToString(throwOnInvalidSequence = true))
            val header = tokens.nextValue()
            if (header is JSONObject && header.opt("type") is String && tokens.nextClean() == '\u0000') return header
        } catch (_: JSONException) {
            throw ProtocolException("A header that is not JSON")
        } catch (_: CharacterCodingException) {
            throw ProtocolException("A header that is not UTF-8")
        } catch (_: StackOverflowError) {
            // Android's parser recurses, with no limit of its own.
            throw ProtocolException("A header that is nested too deeply")
        }
        throw ProtocolException("A header that is not one object with a type")
    }
}
