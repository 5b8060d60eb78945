package dev.framecap.agent.simulation.screen

import android.content.res.Configuration
import android.graphics.Bitmap
import android.graphics.Color
import android.hardware.display.DisplayManager.DisplayListener
import android.os.Handler
import android.os.PowerManager
import android.view.Display
import android.view.Surface
import dev.framecap.agent.simulation.ResizeSignal
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.Shadows.shadowOf
import java.util.concurrent.ConcurrentHashMap

/** The built-in display. It sends an image to a projection only when what it shows has changed. */
class PhoneDisplay(
    private val phone: SimulatedPhone,
) {
    val listeners = ConcurrentHashMap<DisplayListener, Handler>()

    @Volatile var picture = Picture.of(Picture.black(360, 640).apply { eraseColor(Color.WHITE) })
        private set

    @Volatile var rotation = Surface.ROTATION_0

    @Volatile var density = 160

    @Volatile var statusBarHeight = 24

    /** Whether an image's last row ends without its padding, as the contract allows. */
    @Volatile var shortLastRow = true

    @Volatile var isOn = true
        set(value) {
            if (value == field) return
            field = value
            shadowOf(phone.system.getSystemService(PowerManager::class.java)).turnScreenOn(value)
            signal(ResizeSignal.DISPLAY)
            signal(ResizeSignal.IMAGE)
        }

    @Volatile var isSecure = false
        set(value) {
            if (value == field) return
            field = value
            signal(ResizeSignal.IMAGE)
        }

    /** What a projection receives. */
    val projected: Picture? get() = if (!isOn) null else picture.let { if (isSecure) it.secured(statusBarHeight) else it }

    fun show(
        bitmap: Bitmap,
        order: List<ResizeSignal> = ResizeSignal.entries,
    ) = show(Picture.of(bitmap), order)

    /** A picture of another size is a rotation or a fold, announced in this [order]. */
    fun show(
        next: Picture,
        order: List<ResizeSignal> = ResizeSignal.entries,
    ) {
        val resized = next.width != picture.width || next.height != picture.height
        picture = next
        if (!resized) return signal(ResizeSignal.IMAGE)
        if (phone.application == null) return
        for (kind in order) {
            signal(kind)
            // Time for the agent to act on this signal before the next.
            Thread.sleep(SIGNAL_SPACING)
        }
    }

    /** Turns the phone on its side, or back. */
    fun rotate(order: List<ResizeSignal> = ResizeSignal.entries) {
        val upright = rotation == Surface.ROTATION_0
        rotation = if (upright) Surface.ROTATION_90 else Surface.ROTATION_0
        show(picture.rotated(if (upright) -90f else 90f), order)
    }

    private fun signal(kind: ResizeSignal) {
        when (kind) {
            ResizeSignal.DISPLAY -> {
                listeners.forEach { (it, handler) -> handler.post { it.onDisplayChanged(Display.DEFAULT_DISPLAY) } }
            }

            ResizeSignal.CONFIGURATION -> {
                phone.main.post(::announceConfiguration)
            }

            ResizeSignal.CONTENT -> {
                phone.projections.active?.announceSize()
            }

            ResizeSignal.IMAGE -> {
                phone.projections.active
                    ?.mirror
                    ?.compose()
            }
        }
    }

    private fun announceConfiguration() {
        val configuration = Configuration(phone.system.resources.configuration)
        val wide = picture.width > picture.height
        configuration.orientation = if (wide) Configuration.ORIENTATION_LANDSCAPE else Configuration.ORIENTATION_PORTRAIT
        configuration.densityDpi = density
        phone.application?.onConfigurationChanged(configuration)
        phone.services.configurationChanged(configuration)
    }

    private companion object {
        const val SIGNAL_SPACING = 15L
    }
}
