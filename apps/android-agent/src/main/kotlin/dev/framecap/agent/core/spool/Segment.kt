package dev.framecap.agent.core.spool

import dev.framecap.agent.core.wire.ByteSink
import java.io.File
import java.io.RandomAccessFile
import java.nio.ByteBuffer
import java.util.zip.CRC32

internal enum class Kind { EVENT, FRAME, STOP }

/** One record. Its wire bytes lie in [segment] at [offset], or in [held] while the disk refuses them. */
internal class Entry(
    val seq: Long,
    val time: Long,
    val kind: Kind,
    val length: Int,
) {
    var segment: Segment? = null
    var offset = 0L
    var held: ByteArray? = null
}

/** An append-only file of records, each `crc32, length, seq, time, kind` and then the message as it is sent. */
internal class Segment(
    val file: File,
) {
    private var handle: RandomAccessFile? = null

    var size = 0L
        private set

    var hasImage = false
        private set

    /** Opened on demand: a long backlog has more segments than a process may have descriptors. */
    fun open(): RandomAccessFile = handle ?: RandomAccessFile(file, "rw").also { handle = it }

    fun close() {
        handle?.close()
        handle = null
    }

    /** A write that fails leaves [size] as it was, so the next one covers the torn bytes. */
    fun append(
        entry: Entry,
        head: ByteArray,
        body: ByteArray,
    ) {
        val bodyLength = entry.length - head.size
        val lead = ByteBuffer.allocate(PREFIX_BYTES + head.size)
        lead.putInt(0).putInt(entry.length)
        lead.putLong(entry.seq).putLong(entry.time)
        lead.put(entry.kind.ordinal.toByte()).put(head)
        lead.putInt(0, checksum(lead.array(), body, bodyLength))
        with(open()) {
            seek(size)
            write(lead.array())
            write(body, 0, bodyLength)
        }
        if (bodyLength > 0 || entry.held != null) hasImage = true
        place(entry)
    }

    /** Ends the file at its last whole record, and forces it to the disk. */
    fun finish() {
        open().apply { setLength(size) }.fd.sync()
        close()
    }

    fun read(
        entry: Entry,
        into: ByteSink,
    ) = with(open()) {
        seek(entry.offset)
        readFully(into.resize(entry.length), 0, entry.length)
    }

    /** Finds the whole records, and cuts off a torn one. Checksums cost a read of every byte, hence [verify]. */
    fun scan(verify: Boolean): List<Entry> {
        val entries = ArrayList<Entry>()
        val scratch = if (verify) ByteSink() else null
        val end = open().length()
        while (true) entries.add(readEntry(end, scratch)?.also(::place) ?: break)
        if (size < end) open().setLength(size)
        close()
        return entries
    }

    private fun readEntry(
        end: Long,
        scratch: ByteSink?,
    ): Entry? {
        if (size + PREFIX_BYTES > end) return null
        val input = open().apply { seek(size) }
        val prefix = ByteBuffer.wrap(ByteArray(PREFIX_BYTES).also(input::readFully))
        val crc = prefix.int
        val length = prefix.int
        if (length <= 0 || size + PREFIX_BYTES + length > end) return null
        if (scratch != null) {
            input.readFully(scratch.resize(length), 0, length)
            if (checksum(prefix.array(), scratch.bytes, length) != crc) return null
        }
        return Entry(prefix.long, prefix.long, Kind.entries.getOrNull(prefix.get().toInt()) ?: return null, length)
    }

    private fun place(entry: Entry) {
        entry.segment = this
        entry.offset = size + PREFIX_BYTES
        size = entry.offset + entry.length
    }

    private fun checksum(
        lead: ByteArray,
        rest: ByteArray,
        restLength: Int,
    ): Int {
        val crc = CRC32()
        crc.update(lead, Int.SIZE_BYTES, lead.size - Int.SIZE_BYTES)
        crc.update(rest, 0, restLength)
        return crc.value.toInt()
    }

    private companion object {
        const val PREFIX_BYTES = 25
    }
}
