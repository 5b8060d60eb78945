package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.options.Mode
import dev.framecap.agent.core.options.TimingOptions
import dev.framecap.agent.core.schedule.ChangePolicy
import dev.framecap.agent.core.schedule.GapTracker
import dev.framecap.agent.core.schedule.TickGrid
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.GapReason
import dev.framecap.agent.core.wire.LiveMessages
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.Trigger
import java.util.concurrent.CompletableFuture

/** Accounts for every tick of a session: it gives a frame, gives a poll, or is counted in a gap. Only for the capture loop. */
class Ticker(
    private val session: Session,
    private val timing: TimingOptions,
    private val camera: Camera,
    private val recorder: Recorder,
    start: Long,
) {
    private val grid = TickGrid(start, timing.period)
    private val policy = ChangePolicy(timing.changeDetection)
    private val gaps = GapTracker(session::hinder) { from, to, why, ticks -> recorder.event(to, Records.gap(from, why, ticks)) }
    private var endsAt = timing.durationLimit?.plus(start) ?: Long.MAX_VALUE
    private var pausedAt = 0L

    /** Whether a tick is due and only an image is missing. */
    var awaitsImage = false
        private set

    val nextDeadline: Long get() = minOf(endsAt, grid.nextDue + if (awaitsImage) timing.period else 0)

    val hasAllFrames: Boolean get() = camera.frameCount >= (timing.frameLimit ?: Long.MAX_VALUE)

    /** When the session reached its limit, if it has by [now]. */
    fun limitReachedAt(now: Long): Long? = if (hasAllFrames) now else endsAt.takeIf { it <= now }

    /** Nothing can be captured at [now], for a reason that lasts. */
    fun block(
        reason: GapReason,
        now: Long,
    ) {
        awaitsImage = false
        val until = minOf(now, endsAt - 1)
        gaps.extend(reason, minOf(until, grid.nextDue), grid.skipThrough(until))
    }

    fun serve(
        image: ScreenImage?,
        now: Long,
    ) {
        val lasting = gaps.reason?.takeIf { it == GapReason.SCREEN_OFF || it == GapReason.REGION_OUTSIDE }
        if (lasting != null) {
            // The processor may have slept through these ticks.
            block(lasting, now - 1)
            gaps.close(minOf(now, endsAt))
        }
        val firstDue = grid.nextDue
        val late = grid.skipLate(minOf(now, endsAt - 1 + minOf(timing.period, Long.MAX_VALUE - endsAt)))
        if (late > 0) gaps.extend(if (awaitsImage) GapReason.CAPTURE_FAILED else GapReason.OVERLOADED, firstDue, late)

        val due = grid.nextDue
        val isDue = due <= now && due < endsAt
        awaitsImage = isDue && image == null
        if (!isDue || image == null) return
        grid.advance()
        if (timing.mode == Mode.INTERVAL) capture(image, now, due, Trigger.INTERVAL) else poll(image, now, due)
    }

    fun still(
        image: ScreenImage,
        now: Long,
    ): CompletableFuture<Boolean> {
        policy.markCaptured(now)
        return recorder.frame(camera.take(image, now, Trigger.MANUAL))
    }

    /** Before a pause or the end. */
    fun halt(now: Long) {
        gaps.close(now)
        awaitsImage = false
        pausedAt = now
    }

    fun resume(now: Long) {
        if (timing.durationLimit != null) endsAt += now - pausedAt
        grid.skipThrough(now - 1)
        policy.dropWait()
    }

    private fun poll(
        image: ScreenImage,
        now: Long,
        due: Long,
    ) {
        val meter = camera.measure(image)
        val changePercent = meter.changePercent
        val sinceCapture = policy.sinceCapture(due)
        val trigger = policy.decide(due, changePercent, meter.motionPercent)
        if (trigger == null) gaps.close(now)
        val captured = trigger != null && capture(image, now, due, trigger)
        if (!session.isAttached) return
        session.announce(LiveMessages.poll(session.id, now, changePercent, timing.changeDetection.threshold, captured, sinceCapture))
    }

    private fun capture(
        image: ScreenImage,
        now: Long,
        due: Long,
        trigger: Trigger,
    ): Boolean {
        if (!recorder.hasRoom) return false.also { gaps.extend(GapReason.OVERLOADED, due, 1) }
        gaps.close(now)
        recorder.frame(camera.take(image, now, trigger))
        policy.markCaptured(due)
        return true
    }
}
