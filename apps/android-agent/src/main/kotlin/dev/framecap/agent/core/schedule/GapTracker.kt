package dev.framecap.agent.core.schedule

import dev.framecap.agent.core.wire.GapReason

/** Joins a run of ticks that were missed for one reason into one gap. */
class GapTracker(
    private val onHindrance: (GapReason?) -> Unit,
    private val onGap: (from: Long, to: Long, reason: GapReason, skippedTicks: Long) -> Unit,
) {
    private var from = 0L
    private var skippedTicks = 0L

    var reason: GapReason? = null
        private set

    /** Opens a gap at [time], or goes on with the open one if it has the same reason. */
    fun extend(
        reason: GapReason,
        time: Long,
        skipped: Long,
    ) {
        if (reason != this.reason) {
            val start = maxOf(time, from)
            this.reason?.let { onGap(from, start, it, skippedTicks) }
            this.reason = reason
            from = start
            skippedTicks = 0
            onHindrance(reason)
        }
        skippedTicks += skipped
    }

    fun close(time: Long) {
        val end = maxOf(time, from)
        onGap(from, end, reason ?: return, skippedTicks)
        reason = null
        from = end
        onHindrance(null)
    }
}
