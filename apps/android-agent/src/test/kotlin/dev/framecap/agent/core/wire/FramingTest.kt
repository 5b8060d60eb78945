package dev.framecap.agent.core.wire

import dev.framecap.agent.testing.resource
import dev.framecap.agent.testing.vectors
import java.io.ByteArrayOutputStream
import java.io.EOFException
import java.io.IOException
import java.net.ProtocolException
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class FramingTest {
    private fun encode(message: Message) = ByteArrayOutputStream().also { Framing.write(it, message) }.toByteArray()

    @Test
    fun `greets with the shared bytes`() {
        assertEquals(resource("/vectors/wire.json").getString("greeting"), Framing.greeting().toHexString())
    }

    @Test
    fun `writes and reads the shared messages, leaving no byte`() {
        for (case in vectors("wire", "messages")) {
            val message = Message(case.getJSONObject("header"), case.getString("body").hexToByteArray())
            assertEquals(case.getString("bytes"), encode(message).toHexString(), case.getString("name"))
            val input = case.getString("bytes").hexToByteArray().inputStream()
            val read = Framing.read(input)
            assertEquals(message.header.toString(), read.header.toString())
            assertContentEquals(message.body, read.body)
            assertEquals(0, input.available())
        }
    }

    @Test
    fun `refuses the shared faults`() {
        for (case in vectors("wire", "faults")) {
            val input = case.getString("bytes").hexToByteArray().inputStream()
            val expected = if (case.getString("fault") == "truncated") EOFException::class else ProtocolException::class
            assertFailsWith(expected, case.getString("name")) {
                Framing.readGreeting(input)
                Framing.read(input)
            }
        }
    }

    @Test
    fun `refuses a header with text after it, or nested without end`() {
        for (header in listOf("""{"type":"a"} {}""", "[".repeat(500_000))) {
            val bytes = "%08x00000000".format(header.length).hexToByteArray() + header.toByteArray()
            assertFailsWith<ProtocolException> { Framing.read(bytes.inputStream()) }
        }
    }

    @Test
    fun `any text and body survive, and damage gives only an IOException`() {
        val random = Random(1)
        repeat(500) {
            val text = String(CharArray(random.nextInt(20)) { random.nextInt(0xD800).toChar() })
            val body = random.nextBytes(random.nextInt(40))
            val bytes = encode(Message(json("type" to text), body + random.nextBytes(3), body.size))
            val read = Framing.read(bytes.inputStream())
            assertEquals(text, read.type)
            assertContentEquals(body, read.body)

            bytes[random.nextInt(6, bytes.size)] = random.nextInt().toByte()
            assertFailsWith<IOException> { bytes.inputStream().let { input -> while (true) Framing.read(input) } }
        }
    }
}
