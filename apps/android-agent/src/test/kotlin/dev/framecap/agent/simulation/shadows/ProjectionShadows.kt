package dev.framecap.agent.simulation.shadows

import android.content.Intent
import android.hardware.display.VirtualDisplay
import android.media.projection.MediaProjection
import android.media.projection.MediaProjectionManager
import android.os.Handler
import android.view.Surface
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.screen.Mirror
import dev.framecap.agent.simulation.screen.Projection
import dev.framecap.agent.simulation.screen.Projections
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadow.api.Shadow

@Implements(MediaProjectionManager::class)
class StrictProjectionManager {
    /** The overload that takes a configuration builds on this one. */
    @Implementation
    fun createScreenCaptureIntent() = Intent(Projections.CONSENT_ACTION)

    @Implementation
    fun getMediaProjection(
        resultCode: Int,
        data: Intent?,
    ): MediaProjection? {
        val opened = SimulatedPhone.require().projections.open(resultCode, data) ?: return null
        return Shadow.newInstanceOf(MediaProjection::class.java).also { Shadow.extract<StrictProjection>(it).projection = opened }
    }
}

@Implements(MediaProjection::class)
class StrictProjection {
    lateinit var projection: Projection

    @Implementation
    fun registerCallback(
        callback: MediaProjection.Callback,
        handler: Handler?,
    ) {
        projection.callbacks[callback] = handler.orCurrent()
    }

    @Implementation
    fun unregisterCallback(callback: MediaProjection.Callback) {
        projection.callbacks.remove(callback)
    }

    @Implementation
    @Suppress("UNUSED_PARAMETER")
    fun createVirtualDisplay(
        name: String,
        width: Int,
        height: Int,
        density: Int,
        flags: Int,
        surface: Surface?,
        callback: VirtualDisplay.Callback?,
        handler: Handler?,
    ): VirtualDisplay {
        val created = projection.createMirror(width, height, density, surface)
        return Shadow.newInstanceOf(VirtualDisplay::class.java).also { Shadow.extract<StrictVirtualDisplay>(it).mirror = created }
    }

    @Implementation
    fun stop() = projection.stop()
}

@Implements(VirtualDisplay::class)
class StrictVirtualDisplay {
    lateinit var mirror: Mirror

    @Implementation
    fun setSurface(surface: Surface?) = mirror.attach(surface)

    @Implementation
    fun resize(
        width: Int,
        height: Int,
        density: Int,
    ) = mirror.resize(width, height, density)

    @Implementation
    fun release() = mirror.release()
}
