package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.schedule.Loop
import dev.framecap.agent.core.session.Controls
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.storage.SpaceWatch
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.StopReason
import java.util.concurrent.CompletableFuture

private const val FIRST_IMAGE_WAIT_MS = 3000L
private const val SPACE_CHECK_MS = 250L
private const val LONGEST_SLEEP_MS = 1000L
private const val ENDED_AT_ONCE = "Android ended the capture at once. Unlock the phone and start again."

/** Android can report a turn before it reports the new insets, and says nothing when they follow. */
private const val RESHAPE_AGAIN_MS = 500L

/**
 * One session from consent to its last record. Everything happens on [loop], in [step]: each signal, request and alarm
 * only leads there, so their order does not matter.
 */
class CaptureRun(
    private val session: Session,
    plan: Plan,
    private val screen: Screen,
    pictures: PictureSource,
    private val recorder: Recorder,
    private val loop: Loop,
    private val freeBytes: () -> Long,
) : Controls,
    ScreenSignals {
    private val options = plan.options
    private val clock = plan.clock
    private val camera = Camera(session.id, options, pictures)
    private val viewfinder = Viewfinder(screen, camera)
    private val previewer = Previewer(session, camera, pictures, recorder)
    private val space =
        SpaceWatch(options.storage.warningThreshold) {
            recorder.event(clock.now(), Records.storageWarning(it, options.storage.warningThreshold))
        }
    private val alarm = Runnable { guarded(::step) }
    private val startBy = clock.now() + FIRST_IMAGE_WAIT_MS
    private var ticker: Ticker? = null
    private var pauseReason: PauseReason? = null
    private var spaceCheckAt = 0L
    private var reshapeAt: Long? = null
    private var previewAt: Long? = null
    private var ended = false

    fun start() {
        recorder.onFailure = { stop(StopReason.ERROR) }
        post {
            screen.open(this)
            step()
        }
    }

    override fun onImage() = post { if (wantsEveryImage()) step() else screen.drain() }

    override fun onDisplayChange() =
        post {
            screen.reshape()
            reshapeAt = clock.now() + RESHAPE_AGAIN_MS
            step()
        }

    override fun onProjectionEnd(locked: Boolean) =
        post {
            if (ticker == null) throw Refusal(ErrorCode.PERMISSION_DENIED, ENDED_AT_ONCE)
            end(if (locked) StopReason.LOCKED else StopReason.PROJECTION_ENDED, clock.now())
        }

    override fun onWatcherChange() = post(::step)

    override fun stop(reason: StopReason) = post { end(reason, clock.now()) }

    override fun pause(reason: PauseReason) =
        request<Unit> { done ->
            pauseNow(reason, clock.now())
            done.complete(Unit)
        }

    override fun resume() =
        request<Unit> { done ->
            if (pauseReason != null && isDiskFull()) {
                pauseReason = PauseReason.PHONE_FULL
                done.refuse(ErrorCode.STORAGE_ERROR, "The phone's storage is full. The capture goes on once some of it is free.")
            } else {
                resumeNow(clock.now())
                done.complete(Unit)
            }
        }

    override fun still() =
        request<Long> { done ->
            val now = clock.now()
            val image = viewfinder.look(now)
            when {
                image == null -> done.refuse(ErrorCode.SYSTEM_ERROR, "The screen is off, or the region is outside it. Wake or turn it.")
                isDiskFull() -> done.refuse(ErrorCode.STORAGE_ERROR, "The phone's storage is full. Free some of it.")
                !recorder.hasRoomForStill -> done.refuse(ErrorCode.SYSTEM_ERROR, "The phone is busy with earlier frames. Try again.")
                else -> takeStill(image, now, done)
            }
        }

    private fun takeStill(
        image: ScreenImage,
        now: Long,
        done: CompletableFuture<Long>,
    ) {
        val frameNumber = camera.frameCount
        checkNotNull(ticker).still(image, now).thenAccept { spooled ->
            if (spooled) done.complete(frameNumber) else done.refuse(ErrorCode.SYSTEM_ERROR, "The frame could not be encoded.")
        }
    }

    private fun wantsEveryImage() = ticker?.awaitsImage != false || viewfinder.trustedAt != null || (session.isWatched && previewAt == null)

    private fun step() {
        val now = clock.now()
        if (reshapeAt?.let { it <= now } == true) {
            reshapeAt = null
            screen.reshape()
        }
        val image = viewfinder.look(now)
        val ticker = ticker ?: begin(image, now) ?: return loop.alarm(startBy - now, alarm)
        if (now >= spaceCheckAt) watchSpace(now)
        if (pauseReason == null && !ticker.hasAllFrames) {
            viewfinder.obstacle?.let { ticker.block(it, now) } ?: ticker.serve(image, now)
        }
        session.frameCount = camera.frameCount
        if (pauseReason == null || ticker.hasAllFrames) ticker.limitReachedAt(now)?.let { return end(StopReason.LIMIT, it) }

        val tickAt = ticker.nextDeadline.takeIf { pauseReason == null }
        previewAt = image?.let { previewer.offer(it, now) }
        val wakeAt = listOfNotNull(now + LONGEST_SLEEP_MS, tickAt, previewAt, reshapeAt, viewfinder.trustedAt).min()
        loop.alarm(wakeAt - clock.now(), alarm)
    }

    /** The grid starts with the first image, so that tick 0 can be served. */
    private fun begin(
        image: ScreenImage?,
        now: Long,
    ): Ticker? {
        val shape = screen.shape
        camera.layoutOf(shape).requireOnScreen()
        if (image == null && viewfinder.obstacle == null && now < startBy) return null
        recorder.event(now, Records.started(shape.size.width, shape.size.height, shape.density))
        session.state = SessionState.CAPTURING
        return Ticker(session, options.capture, camera, recorder, now).also { ticker = it }
    }

    private fun isDiskFull(): Boolean {
        space.update(freeBytes())
        return space.isFull || session.spool.isOverflowing()
    }

    private fun watchSpace(now: Long) {
        spaceCheckAt = now + SPACE_CHECK_MS
        val full = isDiskFull()
        if (full && pauseReason == null) pauseNow(PauseReason.PHONE_FULL, now)
        if (!full && pauseReason == PauseReason.PHONE_FULL) resumeNow(now)
    }

    /** A second pause writes nothing, but its reason counts: a session that its user paused does not resume by itself. */
    private fun pauseNow(
        reason: PauseReason,
        now: Long,
    ) {
        if (pauseReason == null) {
            ticker?.halt(now)
            recorder.event(now, Records.paused(reason))
            session.state = SessionState.PAUSED
        }
        pauseReason = reason
    }

    private fun resumeNow(now: Long) {
        if (pauseReason == null) return
        pauseReason = null
        ticker?.resume(now)
        recorder.event(now, Records.resumed())
        session.state = SessionState.CAPTURING
    }

    private fun end(
        reason: StopReason,
        time: Long,
        failure: Refusal? = null,
    ) {
        ended = true
        loop.quit()
        val started = ticker
        if (started != null) session.state = SessionState.STOPPING
        // Whatever Android says to the release of a dead projection, the frames in flight must still be written.
        runCatching(screen::close)
        if (started == null) {
            recorder.abandon()
            return session.abandon(failure)
        }
        started.halt(time)
        failure?.let { recorder.event(time, Records.error(it)) }
        try {
            recorder.finish(time, reason)
        } finally {
            session.state = SessionState.ENDED
        }
    }

    private fun <T> request(action: (CompletableFuture<T>) -> Unit): CompletableFuture<T> {
        val done = CompletableFuture<T>()
        val refuse = { done.refuse(ErrorCode.SYSTEM_ERROR, "The capture is not running.") }
        val posted =
            loop.post {
                if (ticker == null || ended) return@post refuse()
                guarded { action(done) }
                if (ended) refuse() else guarded(::step)
            }
        if (!posted) refuse()
        return done
    }

    private fun post(task: () -> Unit) {
        loop.post { guarded(task) }
    }

    /** The one place where a fault ends the session: out of memory included, as the spool can still be sealed. */
    private fun guarded(task: () -> Unit) {
        try {
            if (!ended) task()
        } catch (failure: Throwable) {
            if (!ended) end(StopReason.ERROR, clock.now(), Refusal.of(failure))
        }
    }
}

private fun CompletableFuture<*>.refuse(
    code: ErrorCode,
    message: String,
) {
    completeExceptionally(Refusal(code, message))
}
