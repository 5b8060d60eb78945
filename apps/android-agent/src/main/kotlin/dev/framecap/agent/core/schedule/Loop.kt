package dev.framecap.agent.core.schedule

import java.util.concurrent.ScheduledFuture
import java.util.concurrent.ScheduledThreadPoolExecutor
import java.util.concurrent.ThreadFactory
import java.util.concurrent.TimeUnit

/** Whole milliseconds that never jump, and that go on while the phone sleeps. */
fun interface Clock {
    fun now(): Long
}

/** One thread with one alarm. Tasks run in the order in which they were posted. */
interface Loop {
    /** False once the loop has quit. */
    fun post(task: Runnable): Boolean

    /** Replaces the alarm. Only for the loop's own thread. */
    fun alarm(
        delayMs: Long,
        task: Runnable,
    )

    /** Tasks that were already posted still run. */
    fun quit()
}

class ThreadLoop(
    name: String,
) : Loop {
    private val executor = ScheduledThreadPoolExecutor(1, daemonThreads(name)).apply { removeOnCancelPolicy = true }
    private var alarm: ScheduledFuture<*>? = null

    @Synchronized
    override fun post(task: Runnable): Boolean {
        if (!executor.isShutdown) executor.execute(task)
        return !executor.isShutdown
    }

    override fun alarm(
        delayMs: Long,
        task: Runnable,
    ) {
        alarm?.cancel(false)
        alarm = executor.schedule(task, delayMs, TimeUnit.MILLISECONDS)
    }

    @Synchronized
    override fun quit() {
        alarm?.cancel(false)
        executor.shutdown()
    }
}

fun daemonThreads(name: String) = ThreadFactory { task -> Thread(task, "framecap-$name").apply { isDaemon = true } }
