package dev.framecap.agent.core.storage

import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageFormat
import java.text.SimpleDateFormat
import java.util.Date
import java.util.Locale
import java.util.TimeZone

private const val FORBIDDEN = "<>:\"/\\|?*"
private val QUOTED_OR_FRACTION = Regex("'[^']*'|S+")

internal fun isSafeInName(text: String) = text.none { it in FORBIDDEN || it.isISOControl() }

/** Names a kept frame as an export would. */
class FileNaming(
    fields: Fields,
) {
    private val prefix = fields.string("prefix").takeIf(::isSafeInName) ?: fields.refuse("prefix", "free of $FORBIDDEN")
    private val framePadding = fields.int("framePadding", 1, 10)
    private val dateFormat = fields.string("dateFormat")

    init {
        val sample = runCatching { dateOf(0) }.getOrNull()
        if (sample.isNullOrBlank() || !isSafeInName(sample)) fields.refuse("dateFormat", "a date pattern that gives none of $FORBIDDEN")
    }

    fun nameOf(
        stamp: FrameStamp,
        format: ImageFormat,
    ): String {
        val number = stamp.frameNumber.toString().padStart(framePadding, '0')
        return "$prefix${stamp.sessionId}_${number}_${dateOf(stamp.time)}.${format.extension}"
    }

    /** `S` is a fraction of a second. Its digits are put in here, as Java's libraries disagree about it. */
    private fun dateOf(time: Long): String {
        val millis = (time % 1000).toString().padStart(3, '0')
        val pattern =
            QUOTED_OR_FRACTION.replace(dateFormat) {
                if (it.value[0] == 'S') millis.padEnd(it.value.length, '0').take(it.value.length) else it.value
            }
        return SimpleDateFormat(pattern, Locale.US).apply { timeZone = TimeZone.getTimeZone("UTC") }.format(Date(time))
    }
}
