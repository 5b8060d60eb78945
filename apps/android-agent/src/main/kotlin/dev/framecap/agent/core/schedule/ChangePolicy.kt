package dev.framecap.agent.core.schedule

import dev.framecap.agent.core.options.DetectionOptions
import dev.framecap.agent.core.wire.Trigger

private const val STILL_PERCENT = 1.0
private const val MIN_SETTLE_BOUND = 5000L
private const val NEVER = Long.MIN_VALUE

/** Decides at each poll whether change detection takes a frame. Times are when polls were due, so jitter changes nothing. */
class ChangePolicy(
    private val options: DetectionOptions,
) {
    private var capturedAt = NEVER
    private var waitingSince = NEVER
    private var stillSince = NEVER

    fun sinceCapture(time: Long) = if (capturedAt == NEVER) 0 else maxOf(0, time - capturedAt)

    /** [changePercent] is against the last frame, [motionPercent] against the poll before. Null means no frame. */
    fun decide(
        time: Long,
        changePercent: Double,
        motionPercent: Double,
    ): Trigger? =
        when {
            capturedAt == NEVER -> Trigger.FIRST
            hasChanged(time, changePercent, motionPercent) -> Trigger.CHANGE
            options.maxInterval > 0 && sinceCapture(time) >= options.maxInterval -> Trigger.MAX_INTERVAL
            else -> null
        }

    fun markCaptured(time: Long) {
        capturedAt = time
        dropWait()
    }

    fun dropWait() {
        waitingSince = NEVER
    }

    private fun hasChanged(
        time: Long,
        changePercent: Double,
        motionPercent: Double,
    ): Boolean {
        val reached = changePercent >= options.threshold
        if (options.settle == 0L) return reached
        if (waitingSince == NEVER) {
            if (reached) waitingSince = time
            stillSince = time
            return false
        }
        if (motionPercent >= STILL_PERCENT) stillSince = time
        if (time - stillSince < options.settle) return time - waitingSince >= maxOf(MIN_SETTLE_BOUND, 4 * options.settle)
        if (!reached) dropWait()
        return reached
    }
}
