package dev.framecap.agent.core.capture

import dev.framecap.agent.core.schedule.daemonThreads
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.GapReason
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.StopReason
import org.json.JSONObject
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.Executors
import java.util.concurrent.ScheduledExecutorService
import java.util.concurrent.TimeUnit.MILLISECONDS

/** A record that the desktop acknowledges sooner than this never has to be forced to the phone's flash. */
private const val SYNC_AFTER_MS = 200L

/** Writes a session's records, and the copies that stay on the phone. The `write` methods run on [thread]. */
class RecordWriter(
    private val session: Session,
    private val keeper: FrameKeeper?,
) {
    val thread: ScheduledExecutorService = Executors.newSingleThreadScheduledExecutor(daemonThreads("write"))

    private val spareBuffers = ConcurrentLinkedQueue<ByteSink>()
    private val remarks = ConcurrentLinkedQueue<JSONObject>()
    private var lastImage: ByteSink? = null
    private var syncedSeq = 0L
    private var keeperFailed = false
    private var lostFrom = 0L
    private var lostFrames = 0L
    private var lossReason = GapReason.OVERLOADED

    fun spareBuffer(): ByteSink = spareBuffers.poll()?.apply { reset() } ?: ByteSink()

    /** From any thread: a record that goes in ahead of the next frame. */
    fun remark(header: JSONObject) {
        remarks.add(header)
    }

    fun writeEvent(
        time: Long,
        header: JSONObject,
    ) = append(time, Message(header))

    /** [image] is null for a repeat. After a lost frame none is written, as its number would leave a hole. */
    fun writeFrame(
        shot: Shot,
        image: ByteSink?,
    ): Boolean {
        if (lostFrames > 0) return false.also { lostFrames++ }
        if (image != null) {
            lastImage?.let(spareBuffers::add)
            lastImage = image
        }
        keep(shot)
        while (true) writeEvent(shot.stamp.time, remarks.poll() ?: break)
        append(shot.stamp.time, if (image == null) Message(shot.header) else Message(shot.header, image.bytes, image.size()))
        return true
    }

    /** [cause] is null when the frame merely did not finish in time. */
    fun lose(
        shot: Shot,
        cause: Throwable?,
    ) {
        if (lostFrames++ > 0) return
        lostFrom = shot.stamp.time
        if (cause == null) return
        lossReason = GapReason.CAPTURE_FAILED
        writeEvent(lostFrom, Records.error(Refusal.of(cause)))
    }

    fun writeStop(
        time: Long,
        reason: StopReason,
    ) {
        if (lostFrames > 0) writeEvent(time, Records.gap(lostFrom, lossReason, lostFrames))
        writeEvent(time, Records.stopped(reason))
        session.spool.sync()
    }

    private fun keep(shot: Shot) {
        try {
            shot.header.put("phonePath", keeper?.keep(shot.stamp, checkNotNull(lastImage)))
            keeperFailed = false
        } catch (failure: Exception) {
            // MediaStore refuses with several unchecked exceptions. The desktop still gets the frame.
            val message = "A frame could not be kept on the phone (${failure.message}). The library still receives every frame."
            if (!keeperFailed) remark(Records.error(Refusal(ErrorCode.STORAGE_ERROR, message)))
            keeperFailed = true
        }
    }

    private fun append(
        time: Long,
        record: Message,
    ) {
        session.record(time, record)
        val seq = session.spool.lastSeq
        thread.schedule({ syncIfWaiting(seq) }, SYNC_AFTER_MS, MILLISECONDS)
    }

    private fun syncIfWaiting(seq: Long) {
        if (seq <= syncedSeq || !session.spool.holds(seq)) return
        syncedSeq = session.spool.lastSeq
        session.spool.sync()
    }
}
