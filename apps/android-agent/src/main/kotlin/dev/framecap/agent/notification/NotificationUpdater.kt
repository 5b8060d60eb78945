package dev.framecap.agent.notification

import android.app.NotificationManager
import android.content.Context
import dev.framecap.agent.agent
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.systemService

/** Android drops an app's updates past five a second, and the one dropped could be the one that says "paused". */
private const val MIN_SPACING_MS = 300L

/** Keeps the notification true to its session. Only for the main thread. */
class NotificationUpdater(
    context: Context,
    private val session: Session,
    private val notification: CaptureNotification,
) {
    private val manager = context.systemService<NotificationManager>()
    private val mainThread = context.agent.mainThread
    private var shown = Pair(false, 0L)
    private var resting = false
    private val afterRest =
        Runnable {
            resting = false
            update()
        }

    fun update() {
        val paused = session.state == SessionState.PAUSED
        val frames = session.frameCount
        val wanted = Pair(paused, if (paused) frames else maxOf(shown.second, notification.shownCount(frames)))
        if (resting || wanted == shown) return
        shown = wanted
        manager.notify(CAPTURE_NOTIFICATION_ID, notification.build(wanted.first, wanted.second))
        resting = true
        mainThread.postDelayed(afterRest, MIN_SPACING_MS)
    }

    fun close() = mainThread.removeCallbacks(afterRest)
}
