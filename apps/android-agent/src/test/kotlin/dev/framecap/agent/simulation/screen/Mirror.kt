package dev.framecap.agent.simulation.screen

import android.os.Build
import android.os.Handler
import android.view.Surface

private const val FADE_MS = 60L

/** A virtual display that mirrors the built-in one into an image queue. */
class Mirror(
    private val display: PhoneDisplay,
) {
    private var width = 0
    private var height = 0
    private var queue: ImageQueue? = null
    private var isSilent = false

    @Volatile private var isShaded = false

    @Synchronized
    fun resize(
        toWidth: Int,
        toHeight: Int,
        density: Int,
    ) {
        require(toWidth > 0 && toHeight > 0 && density > 0) { "width, height, and densityDpi must be greater than 0" }
        width = toWidth
        height = toHeight
        compose()
    }

    @Synchronized
    fun attach(surface: Surface?) {
        val next = surface?.let(ImageQueue::behind)
        // Android 14 and 15 can stall when one surface replaces another directly.
        if (Build.VERSION.SDK_INT >= 34 && queue != null && next != null && next !== queue) isSilent = true
        queue = next
        compose()
    }

    fun shade(timer: Handler) {
        isShaded = true
        timer.postDelayed({
            isShaded = false
            compose()
        }, FADE_MS)
    }

    @Synchronized
    fun release() {
        isSilent = true
    }

    @Synchronized
    fun compose() {
        val target = queue?.takeUnless { isSilent } ?: return
        val picture = display.projected?.let { if (isShaded) it.blankBelow(0) else it } ?: return
        target.offer(picture.fitted(width, height).fitted(target.width, target.height), display.shortLastRow)
    }
}
