package dev.framecap.agent.core.capture

import dev.framecap.agent.core.options.PerformanceOptions
import dev.framecap.agent.core.schedule.daemonThreads
import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.StopReason
import org.json.JSONObject
import java.util.concurrent.Callable
import java.util.concurrent.CancellationException
import java.util.concurrent.CompletableFuture
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.ExecutionException
import java.util.concurrent.Executors
import java.util.concurrent.Future
import java.util.concurrent.TimeUnit.MILLISECONDS
import java.util.concurrent.atomic.AtomicInteger

/** Encodes shots on several threads, and hands them to one writing thread in the order in which they were taken. */
class Recorder(
    private val writer: RecordWriter,
    private val performance: PerformanceOptions,
    workers: Int,
) {
    private val encoders = Executors.newFixedThreadPool(workers, daemonThreads("encode"))
    private val encodings = ConcurrentLinkedQueue<Future<ByteSink>>()
    private val inFlight = AtomicInteger()
    private val capacity = workers + 2

    /** Called on the writing thread when a frame could not be encoded. */
    var onFailure: (Throwable) -> Unit = {}

    /** False when a further tick would only queue up. */
    val hasRoom: Boolean get() = inFlight.get() < capacity

    /** A still that someone asked for may go ahead when a tick may not. */
    val hasRoomForStill: Boolean get() = inFlight.get() < 2 * capacity

    fun event(
        time: Long,
        header: JSONObject,
    ) = writer.thread.execute { writer.writeEvent(time, header) }

    /** Completes with whether the frame reached the spool. */
    fun frame(shot: Shot): CompletableFuture<Boolean> {
        inFlight.incrementAndGet()
        val encoding = shot.picture?.let { encoders.submit(Callable { encode(shot, it) }) }?.also(encodings::add)
        return CompletableFuture.supplyAsync({ write(shot, encoding) }, writer.thread)
    }

    /** Runs work that is no record on the encoding threads. */
    fun background(task: Runnable) = encoders.execute(task)

    /** Waits for the frames in flight, for as long as the options allow, and then writes the last record. */
    fun finish(
        time: Long,
        reason: StopReason,
    ) {
        encoders.shutdown()
        if (!encoders.awaitTermination(performance.executorShutdownTimeout, MILLISECONDS)) {
            encoders.shutdownNow()
            encoders.awaitTermination(performance.executorForcedShutdownTimeout, MILLISECONDS)
            encodings.forEach { it.cancel(false) }
        }
        writer.thread.submit { writer.writeStop(time, reason) }.get()
        writer.thread.shutdownNow()
    }

    /** For a session that never started, and so has no records. */
    fun abandon() {
        encoders.shutdownNow()
        writer.thread.shutdownNow()
    }

    private fun encode(
        shot: Shot,
        picture: Picture,
    ): ByteSink =
        try {
            writer.spareBuffer().also { picture.encodeFrame(shot.layout.outputSize, shot.stamp, it) }
        } finally {
            picture.release()
        }

    private fun write(
        shot: Shot,
        encoding: Future<ByteSink>?,
    ): Boolean {
        try {
            return writer.writeFrame(shot, encoding?.get())
        } catch (_: CancellationException) {
            writer.lose(shot, null)
        } catch (failure: Throwable) {
            val cause = (failure as? ExecutionException)?.cause ?: failure
            writer.lose(shot, cause.takeUnless { it is InterruptedException })
            onFailure(cause)
        } finally {
            if (encoding != null) encodings.remove(encoding)
            inFlight.decrementAndGet()
        }
        return false
    }
}
