package dev.framecap.agent.core.options

import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Refusal
import java.io.IOException

/** The PNG files that the desktop made of the options' image sources, or why it could not. */
class SentImages {
    private val files = HashMap<String, ByteArray>()
    private val errors = HashMap<String, String>()

    fun add(
        source: String,
        png: ByteArray,
        error: String?,
    ) {
        files.remove(source)
        errors.remove(source)
        if (files.size + errors.size >= MAX_COUNT || files.values.sumOf { it.size } + png.size > Framing.MAX_BODY_BYTES) {
            throw Refusal(ErrorCode.INVALID_OPTIONS, "A capture takes at most $MAX_COUNT images, 64 MiB in all. Use fewer or smaller ones.")
        }
        if (error == null) files[source] = png else errors[source] = error
    }

    fun bytesOf(source: String): ByteArray = files[source] ?: throw IOException(errors[source] ?: "The image $source was not sent.")

    private companion object {
        // The notification has two icons.
        const val MAX_COUNT = CaptureOptions.MAX_OVERLAYS + 2
    }
}
