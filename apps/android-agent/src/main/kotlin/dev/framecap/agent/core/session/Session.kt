package dev.framecap.agent.core.session

import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.core.schedule.Clock
import dev.framecap.agent.core.spool.Spool
import dev.framecap.agent.core.wire.GapReason
import dev.framecap.agent.core.wire.LiveMessages
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.StopReason
import java.util.concurrent.CompletableFuture

/** What `prepare` asked for. [clock] is the session's: the computer's time then, plus the phone's monotonic time since. */
class Plan(
    val name: String,
    val options: CaptureOptions,
    val images: SentImages,
    val clock: Clock,
)

/** A running capture. Any thread may call it. */
interface Controls {
    fun pause(reason: PauseReason): CompletableFuture<Unit>

    fun resume(): CompletableFuture<Unit>

    /** Completes with the frame's number, once it is spooled. */
    fun still(): CompletableFuture<Long>

    fun stop(reason: StopReason)

    fun onWatcherChange()
}

/** The connection that a session talks to. No call may block. */
interface Peer {
    fun send(message: Message)

    fun onRecord()

    fun close()
}

/** A session that the agent knows: prepared, running, or ended with records still to deliver. */
class Session(
    val id: String,
    val libraryId: String,
    val spool: Spool,
    plan: Plan?,
    private val onChange: (Session) -> Unit,
) {
    /** Null once the session has ended, which frees its images. */
    @Volatile var plan = plan
        private set

    @Volatile var controls: Controls? = null
        internal set

    @Volatile var peer: Peer? = null
        internal set

    @Volatile var isWatched = false
        internal set

    @Volatile var state = if (plan == null) SessionState.ENDED else SessionState.PREPARED
        set(value) {
            field = value
            if (value == SessionState.ENDED) {
                plan = null
                controls = null
            }
            onChange(this)
        }

    /** A change is reported only when the notification would show it, which spares the main thread. */
    @Volatile var frameCount = 0L
        set(value) {
            val step =
                plan
                    ?.options
                    ?.notification
                    ?.updateInterval
                    ?.takeIf { state != SessionState.PAUSED } ?: 1
            val shows = value / step != field / step
            field = value
            if (shows) onChange(this)
        }

    private var hindrance: GapReason? = null

    val isAttached: Boolean get() = peer != null

    /** Times never go back, so the order of records is also their order in time. */
    fun record(
        time: Long,
        record: Message,
    ) {
        spool.append(maxOf(time, spool.lastTime), record)
        peer?.onRecord()
    }

    fun announce(message: Message) {
        peer?.send(message)
    }

    @Synchronized
    fun hinder(reason: GapReason?) {
        hindrance = reason
        announce(LiveMessages.hindrance(id, reason))
    }

    @Synchronized
    fun repeatHindrance() {
        hindrance?.let(::hinder)
    }

    /** Ends a session that never started. It is forgotten before the desktop hears of it, so a new start finds the phone free. */
    fun abandon(failure: Refusal?) {
        val told = peer
        state = SessionState.ENDED
        if (failure != null) told?.send(LiveMessages.startFailed(id, failure))
    }
}
