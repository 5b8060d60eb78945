package dev.framecap.agent.core.schedule

/** Tick n is due at [start] + n · [period], however late the ones before it were served. */
class TickGrid(
    start: Long,
    private val period: Long,
) {
    var nextDue = start
        private set

    /** Passes over the ticks that are a whole period late at [now], and counts them. */
    fun skipLate(now: Long) = skipThrough(now - period)

    /** Passes over the ticks that are due at or before [time], and counts them. */
    fun skipThrough(time: Long): Long {
        if (time < nextDue) return 0
        val count = (time - nextDue) / period + 1
        nextDue += count * period
        return count
    }

    fun advance() {
        nextDue += period
    }
}
