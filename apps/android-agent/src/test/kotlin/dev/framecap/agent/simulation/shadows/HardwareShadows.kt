package dev.framecap.agent.simulation.shadows

import android.graphics.Point
import android.hardware.display.DisplayManager
import android.os.Handler
import android.os.StatFs
import android.util.DisplayMetrics
import android.view.Display
import android.view.Surface
import android.view.WindowInsets
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadows.ShadowDisplay
import org.robolectric.shadows.ShadowDisplayManager
import java.io.File

// Robolectric uses some of these classes before there is a phone.
private val display get() = SimulatedPhone.current?.display

@Implements(Display::class)
class SimulatedDisplay : ShadowDisplay() {
    @Implementation
    override fun getRealMetrics(metrics: DisplayMetrics) {
        super.getRealMetrics(metrics)
        val simulated = display ?: return
        val picture = simulated.picture
        metrics.widthPixels = picture.width
        metrics.heightPixels = picture.height
        metrics.densityDpi = simulated.density
        metrics.density = simulated.density / 160f
    }

    @Implementation
    fun getRealSize(size: Point) = DisplayMetrics().also(::getRealMetrics).let { size.set(it.widthPixels, it.heightPixels) }

    @Implementation fun getRotation() = display?.rotation ?: Surface.ROTATION_0

    @Implementation fun getState() = if (display?.isOn == false) Display.STATE_OFF else Display.STATE_ON
}

@Implements(DisplayManager::class)
class SimulatedDisplayManager : ShadowDisplayManager() {
    @Implementation
    fun registerDisplayListener(
        listener: DisplayManager.DisplayListener,
        handler: Handler?,
    ) {
        display?.listeners?.put(listener, handler.orCurrent())
    }

    @Implementation
    fun unregisterDisplayListener(listener: DisplayManager.DisplayListener) {
        display?.listeners?.remove(listener)
    }
}

/** Before Android 11, a window's insets are the only public way to the status bar's height. */
@Implements(WindowInsets::class, maxSdk = 29)
class SimulatedInsets {
    @Implementation fun getStableInsetTop() = display?.statusBarHeight ?: 0
}

@Implements(StatFs::class)
class SimulatedStatFs {
    private val storage = SimulatedPhone.require().storage

    @Implementation
    @Suppress("ktlint:standard:function-naming")
    fun __constructor__(path: String) = restat(path)

    @Implementation fun restat(path: String) = require(File(path).exists()) { "Invalid path: $path" }

    @Implementation fun getAvailableBytes() = storage.freeBytes
}
