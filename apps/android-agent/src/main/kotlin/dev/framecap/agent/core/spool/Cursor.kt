package dev.framecap.agent.core.spool

import java.io.File
import java.io.RandomAccessFile
import java.nio.ByteBuffer

/** The number and time of the last acknowledged record, which outlive that record. Overwritten in place. */
internal class Cursor(
    private val file: File,
) {
    private var handle: RandomAccessFile? = null

    var seq = 0L
        private set
    var time = 0L
        private set

    init {
        if (file.length() == BYTES.toLong()) {
            val saved = ByteBuffer.wrap(file.readBytes())
            seq = saved.long
            time = saved.long
        }
    }

    fun moveTo(
        seq: Long,
        time: Long,
    ) {
        this.seq = seq
        this.time = time
        val bytes = ByteBuffer.allocate(BYTES).putLong(seq).putLong(time)
        val output = handle ?: RandomAccessFile(file, "rw").also { handle = it }
        output.seek(0)
        output.write(bytes.array())
    }

    fun close() = handle?.close()

    private companion object {
        const val BYTES = 16
    }
}
