package dev.framecap.agent.benchmark

import android.graphics.Bitmap.CompressFormat
import dev.framecap.agent.capture.ENCODER_THREADS
import dev.framecap.agent.core.capture.Camera
import dev.framecap.agent.core.capture.RecordWriter
import dev.framecap.agent.core.capture.Recorder
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.spool.Spool
import dev.framecap.agent.core.wire.Framing
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.core.wire.StopReason
import dev.framecap.agent.core.wire.Trigger
import dev.framecap.agent.render.BitmapPictures
import dev.framecap.agent.render.OverlayImages
import dev.framecap.agent.render.OverlayPainter
import dev.framecap.agent.testing.LIBRARY
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.flag
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.options
import org.junit.Test
import org.robolectric.annotation.Config
import java.io.File
import java.util.concurrent.CompletableFuture

private const val INTERVAL = 100
private const val WARM_UP_FRAMES = 30
private const val COSTED_FRAMES = 140
private const val PNG_FRAMES = 42
private const val POLLS = 200
private const val ROUNDS = 9

/** The agent's rows of docs/performance.md. It has the form of a test because Robolectric runs nothing else. */
@Config(sdk = [35])
class AgentBenchmark : PhoneTest() {
    private val workload by lazy { Workload(File(System.getProperty(SCREENS))) }

    @Test
    fun measure() {
        phone.display.show(workload.pictures[0])
        val start = start("capture: {interval: $INTERVAL}").long("time")
        receive(WARM_UP_FRAMES, changing = true) { workload.copyAndCompress(it, CompressFormat.JPEG) }
        grid(start)
        costs()
        finish()
        png()
        poll()
    }

    /** Takes frames as the desktop does. Between two ticks it changes the screen and does [meanwhile]. */
    private fun receive(
        count: Int,
        changing: Boolean,
        meanwhile: (Int) -> Unit = {},
    ): List<Message> =
        List(count) {
            val frame = desktop.next("frame")
            val number = frame.long("frameNumber").toInt()
            desktop.ack(frame.long("seq"))
            if (changing) phone.display.show(workload.pictures[(number + 1) % workload.pictures.size])
            meanwhile(number)
            frame
        }

    private fun grid(start: Long) {
        val frames = receive(Integer.getInteger(SECONDS) * 1000 / INTERVAL, changing = true)
        val (before, during) = desktop.unread.ofType("gap").partition { it.long("seq") < frames[0].long("seq") }
        val offset = start + INTERVAL * before.sumOf { it.long("skippedTicks") }
        val lateness = frames.map { (it.long("time") - offset - INTERVAL * it.long("frameNumber")).toDouble() }
        val skipped = during.sumOf { it.long("skippedTicks") }
        val drift = lateness.takeLast(20).percentile(0.5) - lateness.take(20).percentile(0.5)
        val p99 = lateness.percentile(0.99)
        val name = "Agent, ${workload.size.width}×${workload.size.height} JPEG at $INTERVAL ms: p99 behind the ideal grid"
        val met = skipped == 0L && Math.abs(drift) <= 1 && p99 <= 10
        val note = "${frames.size} frames, $skipped skipped, $drift ms of drift"
        report(name, p99, 0, "ms", "No tick skipped, no drift, p99 within 10 ms", met, note)
    }

    /** The baseline runs between the agent's frames, so that both meet the same caches and the same load. */
    private fun costs() {
        var bare = 0.0
        val (byThread, encodedBytes) =
            costPerFrame(changing = true) { bare += costOf { workload.copyAndCompress(it, CompressFormat.JPEG) }.ms / COSTED_FRAMES }
        val encoded = byThread.values.total()
        val profile = byThread.entries.sortedByDescending { it.value.ms }.joinToString { "${it.key} ${"%.1f".format(it.value.ms)}" }
        val cheap = encoded.ms <= 1.15 * bare && encoded.bytes < encodedBytes
        val note = "By thread, in ms: $profile; ${encoded.bytes} bytes allocated for a frame of $encodedBytes"
        report("Agent CPU for a JPEG frame", encoded.ms, bare, "ms", "At most 1.15×, no frame-sized allocation", cheap, note)

        receive(WARM_UP_FRAMES, changing = false)
        val (repeatedByThread, repeatedBytes) = costPerFrame(changing = false)
        val repeated = repeatedByThread.values.total()
        report("Agent CPU for a tick of a static screen", repeated.ms, encoded.ms, "ms", "20× less", 20 * repeated.ms <= encoded.ms)
        val small = 20 * repeatedBytes <= encodedBytes
        report("Spooled and sent for a tick of a static screen", repeatedBytes, encodedBytes, "bytes", "20× less", small)
    }

    private fun costPerFrame(
        changing: Boolean,
        meanwhile: (Int) -> Unit = {},
    ): Pair<Map<String, Cost>, Int> {
        val before = agentCosts()
        // A busy machine can be too late to change the screen. Such a tick adds to the cost, but not to the count.
        val frames = receive(COSTED_FRAMES, changing, meanwhile).filter { it.flag("repeat") != changing }
        val costs = agentCosts().mapValues { (job, cost) -> (cost - (before[job] ?: Cost(0.0, 0))) / frames.size }
        return costs to frames.sumOf { Framing.head(it).size + it.body.size } / frames.size
    }

    /** Without the ticks, whose shortest interval would hide how fast it can go. */
    private fun png() {
        val options = options("image: {format: png}")
        val session = Session(SESSION, LIBRARY, Spool(phone.storage.data, SESSION), null) {}
        val recorder = Recorder(RecordWriter(session, null), options.performance, ENCODER_THREADS)
        val camera = camera("image: {format: png}")
        val single = perSecond(PNG_FRAMES) { repeat(PNG_FRAMES) { workload.copyAndCompress(it, CompressFormat.PNG) } }
        val parallel =
            perSecond(PNG_FRAMES) {
                val written = ArrayList<CompletableFuture<Boolean>>()
                repeat(PNG_FRAMES) { number ->
                    while (!recorder.hasRoom) written.firstOrNull { !it.isDone }?.get()
                    written.add(recorder.frame(camera.take(workload.image(number), 0, Trigger.INTERVAL)))
                }
                recorder.finish(0, StopReason.USER)
            }
        check(session.spool.waitingFrames == PNG_FRAMES)
        val note = "$ENCODER_THREADS encoders"
        report("Agent, PNG", parallel, single, "frames/s", "At least 1.5× one thread", parallel >= 1.5 * single, note)
    }

    private fun poll() {
        val camera = camera("capture: {mode: change-detection}")
        camera.take(workload.image(0), 0, Trigger.FIRST)
        val rounds =
            List(ROUNDS) {
                val ours = costOf { repeat(POLLS) { camera.measure(workload.image(it)) } }
                ours / POLLS to costOf { repeat(POLLS, workload::copyAndSample) } / POLLS
            }
        val ours = rounds.map { it.first.ms }.percentile(0.5)
        val plain = rounds.map { it.second.ms }.percentile(0.5)
        val allocated = rounds.last().first.bytes
        val unchanged = costOf { repeat(POLLS) { camera.measure(workload.image(0)) } } / POLLS
        val note = "Sampling and comparing: $allocated bytes allocated; ${"%.4f".format(unchanged.ms)} ms when no image came"
        val met = 8 * ours <= plain && allocated == 0L
        report("A change poll that captures nothing", ours, plain, "ms", "8× cheaper, no allocation", met, note)
    }

    private fun camera(changes: String): Camera {
        val options = options(changes)
        return Camera(SESSION, options, BitmapPictures(options.image, OverlayPainter(emptyList(), OverlayImages(SentImages(), 0)) {}))
    }
}
