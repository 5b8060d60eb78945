package dev.framecap.agent.screen

import android.os.Handler
import android.os.SystemClock

/** Several refreshes of the display, so an animation that is still running sends an image within it. */
private const val REST_MS = 80L

/** Android's dialogs take 150 to 220 ms to go, and a screen with a video on it never rests. */
private const val LONGEST_MS = 250L

/** Tells when the consent dialog has faded from the screen, so that the first frame does not show it. */
internal class DialogFade(
    private val handler: Handler,
    private val wake: () -> Unit,
) {
    private var deadline: Long? = null
    private val finish =
        Runnable {
            isOver = true
            wake()
        }

    @Volatile var isOver = false
        private set

    /** Only for [handler]'s thread. */
    fun onImage() {
        if (!isOver) {
            val now = SystemClock.uptimeMillis()
            val latest = deadline ?: (now + LONGEST_MS).also { deadline = it }
            handler.removeCallbacks(finish)
            handler.postDelayed(finish, minOf(REST_MS, latest - now))
        }
        wake()
    }
}
