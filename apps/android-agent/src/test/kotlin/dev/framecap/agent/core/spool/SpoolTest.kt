package dev.framecap.agent.core.spool

import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.StopReason
import dev.framecap.agent.core.wire.json
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.long
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.io.File
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class SpoolTest {
    @get:Rule val temporary = TemporaryFolder()

    private val folder by lazy { temporary.newFolder() }

    private fun open(segmentBytes: Long = 400) = Spool(folder, SESSION, segmentBytes)

    private fun segments() = checkNotNull(folder.listFiles()).filter { it.extension == "records" }.sorted()

    private fun bodyOf(seq: Long) = Random(seq).nextBytes(10 + seq.toInt() % 50)

    private fun Spool.addFrames(count: Int) = repeat(count) { append(lastSeq * 10, Message(json("type" to "frame"), bodyOf(lastSeq + 1))) }

    /** The numbers of the waiting records, whose bodies are checked on the way. */
    private fun Spool.waiting(): List<Long> {
        val sink = ByteSink()
        return generateSequence(readAfter(0, sink)) { readAfter(it, sink) }
            .onEach { seq ->
                val record = Framing.read(sink.toByteArray().inputStream())
                assertEquals(seq, record.long("seq"))
                if (record.type == "frame") assertContentEquals(bodyOf(seq), record.body)
            }.toList()
    }

    @Test
    fun `keeps records until they are acknowledged, and then leaves no file of them`() {
        val spool = open().apply { addFrames(10) }
        spool.acknowledge(4)
        assertEquals((5L..10).toList(), spool.waiting())
        assertEquals(6, spool.waitingFrames)

        spool.acknowledge(10)
        assertEquals(emptyList(), segments())
        assertEquals(10L to 90L, open().run { lastSeq to lastTime })
    }

    @Test
    fun `acknowledged repeats share a file, which stays small and never brings them back`() {
        val spool = open(segmentBytes = 64_000)
        repeat(100) {
            spool.append(0, Message(json("type" to "frame")))
            spool.acknowledge(spool.lastSeq)
            assertTrue(segments().sumOf { it.length() } <= 1000)
        }
        assertEquals(1, segments().size)
        assertEquals(100L to emptyList(), open().run { lastSeq to waiting() })
    }

    @Test
    fun `a kill at any byte keeps exactly the whole records`() {
        val spool = open(segmentBytes = 10_000)
        val ends = List(4) { spool.addFrames(1).let { segments().single().length() } }
        spool.close()
        val file = segments().single()
        val bytes = file.readBytes()
        for (length in 0..bytes.size) {
            file.writeBytes(bytes.copyOf(length))
            val recovered = open()
            assertEquals((1L..ends.count { it <= length }).toList(), recovered.waiting(), "cut at $length")
            recovered.close()
        }
    }

    @Test
    fun `a record that a power cut garbled is dropped for good`() {
        open(segmentBytes = 10_000).apply { addFrames(3) }.close()
        segments().single().run { writeBytes(readBytes().also { it[it.size - 3]++ }) }
        open().apply { append(99, Message(Records.stopped(StopReason.AGENT_KILLED))) }.close()

        val again = open()
        assertEquals(listOf(1L, 2L, 3L), again.waiting())
        assertTrue(again.isSealed)
        assertEquals(2, again.waitingFrames)
    }

    @Test
    fun `survives the loss of its cursor`() {
        open().apply { addFrames(12) }.apply { acknowledge(8) }.close()
        File(folder, "acknowledged").delete()
        assertEquals((9L..12).toList(), open().waiting().filter { it > 8 })
    }

    @Test
    fun `holds in memory what the disk refuses, and writes it once it can`() {
        val spool = open()
        folder.delete()
        spool.addFrames(3)
        assertTrue(spool.isOverflowing())
        assertEquals(listOf(1L, 2L, 3L), spool.waiting())

        spool.acknowledge(1)
        folder.mkdir()
        spool.addFrames(1)
        assertFalse(spool.isOverflowing())
        assertEquals(listOf(2L, 3L, 4L), open().waiting())
    }

    @Test
    fun `takes nothing after the last record`() {
        val spool = open().apply { append(0, Message(Records.stopped(StopReason.USER))) }
        spool.addFrames(1)
        assertEquals(listOf(1L), spool.waiting())
    }

    @Test
    fun `any mix of appending, acknowledging and restarting loses and doubles nothing`() {
        val random = Random(5)
        var spool = open()
        var acknowledged = 0L
        var last = 0L
        repeat(300) {
            when (random.nextInt(4)) {
                0 -> spool.acknowledge(random.nextLong(acknowledged, last + 1).also { acknowledged = it })
                1 -> spool = spool.close().let { open() }
                else -> spool.addFrames(random.nextInt(4).also { last += it })
            }
            assertEquals((acknowledged + 1..last).toList(), spool.waiting())
        }
    }
}
