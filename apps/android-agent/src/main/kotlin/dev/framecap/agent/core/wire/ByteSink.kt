package dev.framecap.agent.core.wire

import java.io.ByteArrayOutputStream

/** A reusable buffer whose bytes can be read in place. */
class ByteSink : ByteArrayOutputStream() {
    val bytes: ByteArray get() = buf

    /** Makes this hold [length] bytes, for the caller to fill. */
    fun resize(length: Int): ByteArray {
        if (buf.size < length) buf = ByteArray(length + length / 4)
        count = length
        return buf
    }
}
