package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.PIXEL_BYTES
import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.schedule.Clock
import dev.framecap.agent.core.schedule.Loop
import java.io.OutputStream
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.atomic.AtomicInteger

class VirtualLoop(
    private val afterTask: () -> Unit,
) : Loop,
    Clock {
    private val posted = ConcurrentLinkedQueue<Runnable>()
    private var alarm: Pair<Long, Runnable>? = null
    private var hasQuit = false
    private var time = 0L

    /** How late every alarm goes off. */
    var lateness = 0L

    override fun now() = time

    override fun post(task: Runnable) = !hasQuit && posted.add(task)

    override fun alarm(
        delayMs: Long,
        task: Runnable,
    ) {
        check(delayMs > 0) { "The loop would spin at $time" }
        alarm = time + delayMs + lateness to task
    }

    override fun quit() {
        hasQuit = true
        alarm = null
    }

    /** Time passes with nothing running, as when the processor sleeps. */
    fun stallUntil(end: Long) {
        time = end
    }

    fun runUntil(end: Long) {
        while (true) {
            val task = posted.poll() ?: takeAlarm(end) ?: break
            task.run()
            afterTask()
        }
        time = end
    }

    private fun takeAlarm(end: Long): Runnable? {
        val (due, task) = alarm?.takeIf { it.first <= end } ?: return null
        time = maxOf(time, due)
        alarm = null
        return task
    }
}

class FakeScreen : Screen {
    var signals: ScreenSignals? = null
    var image: ScreenImage? = null
    var failure: Throwable? = null
    var isClosed = false
    override lateinit var shape: ScreenShape
    override var isOn = true
        set(value) {
            field = value
            signals?.onDisplayChange()
        }

    fun show(next: ScreenImage) {
        val turned = ::shape.isInitialized && shape != next.shape
        image = next
        shape = next.shape
        if (turned) signals?.onDisplayChange()
        signals?.onImage()
    }

    override fun open(signals: ScreenSignals) {
        this.signals = signals
    }

    override fun latest() = image.also { failure?.let { throw it } }

    override fun drain() = Unit

    override fun reshape() = Unit

    override fun close() {
        isClosed = true
    }
}

/** "Encodes" a picture as the frame's number. It refuses the use of one that was released. */
class FakePictures : PictureSource {
    val copies = AtomicInteger()
    val unreleased = AtomicInteger()

    @Volatile var beforeEncoding: ((frameNumber: Long) -> Unit)? = null

    val isInstant: Boolean get() = beforeEncoding == null

    override fun copy(
        image: ScreenImage,
        area: Area,
    ): Picture {
        copies.incrementAndGet()
        unreleased.incrementAndGet()
        val rows = (area.top until area.bottom).map { it * image.rowStride }
        return Fake(rows.flatMap { row -> (area.left until area.right).map { image.pixels.getInt(row + it * PIXEL_BYTES) } })
    }

    private inner class Fake(
        val pixels: List<Int>,
    ) : Picture {
        private val holders = AtomicInteger(1)

        override fun sameAs(other: Picture) = pixels == (other as Fake).pixels

        override fun encodeFrame(
            size: Size,
            stamp: FrameStamp,
            output: OutputStream,
        ) {
            beforeEncoding?.invoke(stamp.frameNumber)
            check(holders.get() > 0)
            output.write("${stamp.frameNumber}".toByteArray())
        }

        override fun encodePreview(
            size: Size,
            output: OutputStream,
        ) = output.write(1)

        override fun retain() = apply { check(holders.getAndIncrement() > 0) }

        override fun release() {
            if (holders.decrementAndGet().also { check(it >= 0) } == 0) unreleased.decrementAndGet()
        }
    }
}
