package dev.framecap.agent.core.storage

import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageFormat
import java.text.SimpleDateFormat
import java.util.Date
import java.util.Locale
import java.util.TimeZone

private const val FORBIDDEN = "<>:\"/\\|?*"

internal fun isSafeInName(text: String) = text.none { it in FORBIDDEN || it < ' ' }

/** Names a kept frame as an export would. Not safe to share between threads. */
class FileNaming(
    fields: Fields,
) {
    private val prefix = fields.string("prefix").takeIf(::isSafeInName) ?: fields.refuse("prefix", "free of $FORBIDDEN")
    private val framePadding = fields.int("framePadding", 1, 10)
    private val dates =
        datesOf(fields.string("dateFormat")) ?: fields.refuse("dateFormat", "a SimpleDateFormat pattern that gives none of $FORBIDDEN")

    fun nameOf(
        stamp: FrameStamp,
        format: ImageFormat,
    ): String {
        val number = stamp.frameNumber.toString().padStart(framePadding, '0')
        return "$prefix${stamp.sessionId}_${number}_${dates.format(Date(stamp.time))}.${format.extension}"
    }

    private fun datesOf(pattern: String): SimpleDateFormat? =
        try {
            SimpleDateFormat(pattern, Locale.US)
                .apply { timeZone = TimeZone.getTimeZone("UTC") }
                .takeIf { isSafeInName(it.format(Date(0))) }
        } catch (_: IllegalArgumentException) {
            null
        }
}
