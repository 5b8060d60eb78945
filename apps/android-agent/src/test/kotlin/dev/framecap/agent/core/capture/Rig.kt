package dev.framecap.agent.core.capture

import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.core.session.Peer
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.spool.Spool
import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.StopReason
import dev.framecap.agent.testing.LIBRARY
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.options
import dev.framecap.agent.testing.screenImage
import org.junit.rules.TemporaryFolder
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.TimeUnit.SECONDS

/** A real capture with no Android, in a time that starts at 0 and passes only when a test says so. */
class Rig : TemporaryFolder() {
    val screen = FakeScreen()
    val pictures = FakePictures()
    val live = CopyOnWriteArrayList<Message>()
    var freeBytes = Long.MAX_VALUE
    var keeper: FrameKeeper? = null
    lateinit var session: Session
    lateinit var run: CaptureRun
    private lateinit var writer: RecordWriter
    val loop = VirtualLoop { if (pictures.isInstant) awaitWriter() }

    fun start(changes: String) {
        val plan = Plan("", options(changes), SentImages(), loop)
        session = Session(SESSION, LIBRARY, Spool(root, SESSION), plan) {}
        session.peer =
            object : Peer {
                override fun send(message: Message) {
                    live.add(message)
                }

                override fun onRecord() = Unit

                override fun close() = Unit
            }
        writer = RecordWriter(session, keeper)
        run = CaptureRun(session, plan, screen, pictures, Recorder(writer, plan.options.performance, 2), loop) { freeBytes }
        run.start()
        until(0)
    }

    fun until(time: Long) = loop.runUntil(time)

    fun at(
        time: Long,
        action: () -> Unit,
    ) {
        until(time)
        action()
        until(time)
    }

    /** Shows a screen whose top [whiteRows] of 100 are white. */
    fun show(
        whiteRows: Int,
        size: Size = Size(50, 100),
    ) = screen.show(screenImage(size, 10) { _, y -> if (y < whiteRows) 0xFFFFFF else 0x202020 })

    fun <T> ask(request: CaptureRun.() -> CompletableFuture<T>): T = run.request().also { until(loop.now()) }.get(30, SECONDS)

    fun stop() = at(loop.now()) { run.stop(StopReason.USER) }

    fun awaitWriter() {
        if (!writer.thread.isShutdown) writer.thread.submit {}.get(30, SECONDS)
    }

    fun records(): List<Message> {
        val sink = ByteSink()
        return generateSequence(session.spool.readAfter(0, sink)) { session.spool.readAfter(it, sink) }
            .map { Framing.read(sink.toByteArray().inputStream()) }
            .toList()
    }

    fun frames() = records().ofType("frame")

    fun frameTimes() = frames().map { it.long("time").toInt() }

    /** Every record but frames, as its time, type and reason; a gap also has its start and its skipped ticks. */
    fun events() =
        records().filter { it.type != "frame" }.joinToString { record ->
            listOf("time", "type", "code", "reason", "from", "skippedTicks").mapNotNull(record.header::opt).joinToString(" ")
        }

    override fun before() {
        super.before()
        show(0)
    }

    override fun after() {
        pictures.beforeEncoding = null
        stop()
        super.after()
    }
}
