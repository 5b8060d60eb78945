package dev.framecap.agent.core.spool

import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.NO_BODY
import dev.framecap.agent.core.wire.Records
import java.io.File
import java.io.IOException

/**
 * The records of one session that the desktop has not acknowledged. Opening a folder recovers whatever was whole when
 * its last process died. Safe to use from any thread.
 */
class Spool(
    private val directory: File,
    private val sessionId: String,
    private val segmentBytes: Long = 4L * 1024 * 1024,
) {
    private val cursor = Cursor(File(directory, "acknowledged"))
    private val entries = ArrayDeque<Entry>()
    private val held = ArrayDeque<Entry>()
    private var writing: Segment? = null
    private var reading: Segment? = null
    private var closed = false

    @Volatile private var hasOverflowed = false

    @Volatile var lastSeq = cursor.seq
        private set

    @Volatile var lastTime = cursor.time
        private set

    @Volatile var waitingFrames = 0
        private set

    /** Whether the `stopped` record has been appended. */
    @Volatile var isSealed = false
        private set

    init {
        recover()
    }

    /** Numbers [record] and stores it. A full disk does not lose it: it is held in memory, and can still be sent. */
    @Synchronized
    fun append(
        time: Long,
        record: Message,
    ) {
        if (isSealed || closed) return
        record.header.put("sessionId", sessionId)
        record.header.put("seq", lastSeq + 1).put("time", time)
        val head = Framing.head(record)
        val entry = Entry(lastSeq + 1, time, kindOf(record), head.size + record.bodyLength)
        if (!writeHeld() || !write(entry, head, record.body)) {
            entry.held = record.body.copyInto(head.copyOf(entry.length), head.size, 0, record.bodyLength)
            held.addLast(entry)
            hasOverflowed = true
        }
        add(entry)
    }

    /** Puts the first record after [afterSeq] into [into], and returns its number. Null when there is none. */
    @Synchronized
    fun readAfter(
        afterSeq: Long,
        into: ByteSink,
    ): Long? {
        val first = entries.firstOrNull() ?: return null
        if (afterSeq >= lastSeq) return null
        val entry = entries[maxOf(0, afterSeq + 1 - first.seq).toInt()]
        val segment = entry.segment
        if (segment == null) {
            entry.held?.copyInto(into.resize(entry.length))
        } else {
            if (reading !== segment && reading !== writing) reading?.close()
            reading = segment
            segment.read(entry, into)
        }
        return entry.seq
    }

    /** Tries again to write what the disk refused, and says whether it still does. Takes no lock while all is well. */
    fun isOverflowing() = hasOverflowed && synchronized(this) { !writeHeld() }

    /** Whether the record numbered [seq] is still unacknowledged. */
    @Synchronized
    fun holds(seq: Long) = entries.isNotEmpty() && seq in entries[0].seq..lastSeq

    /** Drops the records up to [seq]. */
    @Synchronized
    fun acknowledge(seq: Long) {
        val emptied = ArrayList<Segment>()
        var last: Entry? = null
        while (entries.isNotEmpty() && entries[0].seq <= seq) {
            last = entries.removeAt(0)
            if (last.kind == Kind.FRAME) waitingFrames--
            val segment = last.segment
            if (segment == null) {
                held.removeAt(0)
            } else if (entries.firstOrNull()?.segment !== segment) {
                emptied.add(segment)
            }
        }
        if (last == null) return
        moveCursor(last.seq, last.time)
        // An image leaves the phone at once. A small file of repeats is written on, which is cheaper than a new one.
        emptied.filter { it !== writing || it.hasImage || it.size > segmentBytes / 64 }.forEach(::discard)
    }

    /** After a power cut the desktop can hold records that never reached this disk. Their numbers are not used again. */
    @Synchronized
    fun continueAfter(seq: Long) {
        if (seq <= lastSeq) return
        acknowledge(seq)
        lastSeq = seq
        moveCursor(seq, lastTime)
    }

    /** Writes what is held, and forces everything to the disk. The wait for the disk holds up no reader. */
    fun sync() {
        try {
            synchronized(this) {
                writeHeld()
                writing?.open()?.fd
            }?.sync()
        } catch (_: IOException) {
            // An acknowledgement closed the file meanwhile, so the desktop has it all.
        }
    }

    @Synchronized
    fun close() {
        closed = true
        dropEntries()
        writing?.close()
        reading?.close()
        writing = null
        cursor.close()
    }

    private fun recover() {
        val files = directory.listFiles { file -> file.name.endsWith(SUFFIX) }.orEmpty()
        // Only the last segment can be torn: each is synced before the next begins.
        for ((index, file) in files.sortedBy { it.name }.withIndex()) {
            val found = Segment(file).scan(verify = index == files.lastIndex).filter { it.seq > lastSeq }
            if (found.isEmpty()) file.delete()
            for (entry in found) {
                // The cursor is never synced, so it can lag behind records that were acknowledged and deleted.
                if (entry.seq != lastSeq + 1) dropEntries()
                add(entry)
            }
        }
    }

    private fun dropEntries() {
        entries.clear()
        held.clear()
        waitingFrames = 0
    }

    private fun add(entry: Entry) {
        entries.addLast(entry)
        if (entry.kind == Kind.FRAME) waitingFrames++
        lastTime = entry.time
        lastSeq = entry.seq
        // Last, so that whoever sees the seal also sees its number.
        isSealed = entry.kind == Kind.STOP
    }

    private fun writeHeld(): Boolean {
        while (held.isNotEmpty()) {
            if (!write(held[0], checkNotNull(held[0].held), NO_BODY)) return false
            held.removeAt(0).held = null
        }
        hasOverflowed = false
        return true
    }

    private fun write(
        entry: Entry,
        head: ByteArray,
        body: ByteArray,
    ): Boolean =
        try {
            val segment = writing?.takeIf { it.size in 1 until segmentBytes } ?: beginSegment(entry.seq)
            segment.append(entry, head, body)
            true
        } catch (_: IOException) {
            false
        }

    private fun beginSegment(firstSeq: Long): Segment {
        writing?.let { if (it.size == 0L) discard(it) else it.finish() }
        return Segment(File(directory, firstSeq.toString().padStart(12, '0') + SUFFIX)).also { writing = it }
    }

    private fun discard(segment: Segment) {
        if (segment === writing) writing = null
        segment.close()
        segment.file.delete()
    }

    private fun moveCursor(
        seq: Long,
        time: Long,
    ) {
        try {
            cursor.moveTo(seq, time)
        } catch (_: IOException) {
            // A full disk must not stop an acknowledgement from freeing it. A stale cursor only overcounts what waits.
        }
    }

    private fun kindOf(record: Message) =
        when (record.type) {
            Records.FRAME -> Kind.FRAME
            Records.STOPPED -> Kind.STOP
            else -> Kind.EVENT
        }

    private companion object {
        const val SUFFIX = ".records"
    }
}
