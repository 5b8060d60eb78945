package dev.framecap.agent.screen

import android.app.Activity
import android.app.KeyguardManager
import android.content.Context
import android.content.Intent
import android.hardware.display.DisplayManager
import android.hardware.display.VirtualDisplay
import android.media.projection.MediaProjection
import android.media.projection.MediaProjectionManager
import android.os.Handler
import android.os.HandlerThread
import android.os.PowerManager
import dev.framecap.agent.core.capture.Screen
import dev.framecap.agent.core.capture.ScreenSignals
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.systemService

private const val RETRY_MS = 100L

/** The screen through MediaProjection. There is only ever one virtual display: from Android 14 a second ends the capture. */
class ProjectedScreen(
    private val context: Context,
    private val consent: Intent,
    private val statusBar: StatusBar,
    private val buffers: Int,
) : Screen {
    private val power = context.systemService<PowerManager>()
    private val signalThread = HandlerThread("framecap-signals")
    private val closers = ArrayList<() -> Unit>()
    private lateinit var handler: Handler
    private lateinit var signals: ScreenSignals
    private lateinit var display: VirtualDisplay
    private lateinit var feed: ImageFeed
    private lateinit var fade: DialogFade

    /** What Android 14 and later say is captured, which is one app's window if the user chose so. */
    @Volatile private var contentSize: Size? = null

    override lateinit var shape: ScreenShape
        private set

    override val isOn: Boolean get() = power.isInteractive

    /** The order is Android's: projection, callback, display. */
    override fun open(signals: ScreenSignals) {
        this.signals = signals
        handler = Handler(signalThread.apply { start() }.looper)
        closers.add(signalThread::quitSafely)
        val projection = obtainProjection()
        closers.add(projection::stop)
        projection.registerCallback(callback, handler)
        closers.add { projection.unregisterCallback(callback) }
        closers.add(DisplayWatch(context, handler, signals::onDisplayChange)::close)

        shape = currentShape()
        fade = DialogFade(handler, signals::onImage)
        feed = ImageFeed(shape.size, buffers, handler, fade::onImage)
        closers.add { feed.close() }
        val (width, height) = shape.size
        val flags = DisplayManager.VIRTUAL_DISPLAY_FLAG_AUTO_MIRROR
        display = consented { projection.createVirtualDisplay("Framecap", width, height, shape.density, flags, feed.surface, null, null) }
        closers.add(display::release)
    }

    override fun drain() = feed.drain()

    override fun latest() = if (fade.isOver) feed.latest(shape) else null.also { feed.drain() }

    override fun reshape() {
        shape = currentShape()
        if (shape.size == feed.size) return
        // Detached first: swapping one surface for another stalls the output on Android 14 and 15.
        display.surface = null
        feed.close()
        display.resize(shape.size.width, shape.size.height, shape.density)
        feed = ImageFeed(shape.size, buffers, handler, fade::onImage)
        display.surface = feed.surface
    }

    /** Each step runs even if one before it throws, so the projection always ends. */
    override fun close() = closers.asReversed().forEach { runCatching(it) }

    /** Asked afresh at every signal, so it comes out the same whichever signal is first. */
    private fun currentShape(): ScreenShape {
        val whole = displayShape(context)
        val size = contentSize ?: whole.size
        val isWholeScreen = size == whole.size || size == Size(whole.size.height, whole.size.width)
        return whole.copy(size = size, statusBar = if (isWholeScreen) statusBar.heightOn(whole) else 0)
    }

    private fun obtainProjection(): MediaProjection {
        val manager = context.systemService<MediaProjectionManager>()
        return consented {
            try {
                manager.getMediaProjection(Activity.RESULT_OK, consent)
            } catch (_: SecurityException) {
                // Android 10 to 13 can take a moment to learn that the service is in the foreground.
                Thread.sleep(RETRY_MS)
                manager.getMediaProjection(Activity.RESULT_OK, consent)
            }
        }
    }

    /** Consent that is spent or too old gives null, SecurityException or IllegalStateException, by Android version. */
    private inline fun <T : Any> consented(call: () -> T?): T {
        val reason =
            try {
                return call() ?: throw IllegalStateException("it gave no reason")
            } catch (refusal: SecurityException) {
                refusal.message
            } catch (refusal: IllegalStateException) {
                refusal.message
            }
        throw Refusal(ErrorCode.PERMISSION_DENIED, "Android refused to share the screen ($reason). Unlock the phone and start again.")
    }

    private val callback =
        object : MediaProjection.Callback() {
            /** Android gives no reason. A lock shows in the phone's state; the chip and another app cannot be told apart. */
            override fun onStop() = signals.onProjectionEnd(!isOn || context.systemService<KeyguardManager>().isKeyguardLocked)

            override fun onCapturedContentResize(
                width: Int,
                height: Int,
            ) {
                if (width <= 0 || height <= 0) return
                contentSize = Size(width, height)
                signals.onDisplayChange()
            }
        }
}
