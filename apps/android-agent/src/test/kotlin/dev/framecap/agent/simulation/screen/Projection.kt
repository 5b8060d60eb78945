package dev.framecap.agent.simulation.screen

import android.media.projection.MediaProjection.Callback
import android.os.Build
import android.os.Handler
import android.os.SystemClock
import android.view.Surface
import dev.framecap.agent.simulation.SimulatedPhone
import java.util.concurrent.ConcurrentHashMap

/** One projection, from `getMediaProjection` to its stop. */
class Projection(
    private val phone: SimulatedPhone,
    val token: Projections.Token,
) {
    val callbacks = ConcurrentHashMap<Callback, Handler>()

    @Volatile var mirror: Mirror? = null
        private set

    private var isStopped = false

    @Synchronized
    fun createMirror(
        width: Int,
        height: Int,
        density: Int,
        surface: Surface?,
    ): Mirror {
        if (Build.VERSION.SDK_INT >= 34) {
            check(callbacks.isNotEmpty()) { "Must register a callback before starting capture" }
            if (mirror != null || token.uses > 1 || SystemClock.uptimeMillis() - token.issuedAt > TOKEN_LIFE) {
                stop()
                throw SecurityException("Don't re-use the resultData or a token that has timed out, or take multiple captures")
            }
        }
        if (isStopped) throw SecurityException("Invalid media projection")
        val created = Mirror(phone.display).apply { resize(width, height, density) }
        mirror = created
        phone.projections.noteDisplayCreated()
        // Timed on the app's own thread, so that a loaded computer delays the fade and the app alike.
        if (phone.projections.dialogFades) created.shade(callbacks.values.first())
        created.attach(surface)
        announceSize()
        if (phone.isLocked) phone.projections.stopForLock()
        return created
    }

    fun announceSize() {
        if (Build.VERSION.SDK_INT < 34 || mirror == null) return
        val picture = phone.display.picture
        callbacks.forEach { (callback, handler) -> handler.post { callback.onCapturedContentResize(picture.width, picture.height) } }
    }

    /** The callbacks hear of it also when the app itself stops it. */
    @Synchronized
    fun stop() {
        if (isStopped) return
        isStopped = true
        mirror?.release()
        phone.projections.noteStopped(this)
        callbacks.forEach { (callback, handler) -> handler.post(callback::onStop) }
    }

    private companion object {
        const val TOKEN_LIFE = 5 * 60_000L
    }
}
