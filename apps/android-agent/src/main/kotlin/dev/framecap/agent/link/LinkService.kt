package dev.framecap.agent.link

import android.app.Service
import android.content.Context
import android.content.Intent
import android.content.pm.ServiceInfo
import android.os.IBinder
import dev.framecap.agent.agent
import dev.framecap.agent.notification.LINK_NOTIFICATION_ID
import dev.framecap.agent.notification.enterForeground
import dev.framecap.agent.notification.linkNotification

private const val IDLE_MS = 30_000L

/** Keeps the socket open while nothing is captured: for status, clean-up and collecting undelivered frames. */
class LinkService : Service() {
    private val observer = Runnable(::review)
    private val idleStop = Runnable { stopSelf(lastStartId) }
    private var lastStartId = 0

    override fun onBind(intent: Intent?): IBinder? = null

    override fun onStartCommand(
        intent: Intent?,
        flags: Int,
        startId: Int,
    ): Int {
        lastStartId = startId
        try {
            enterForeground(LINK_NOTIFICATION_ID, linkNotification(this), ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC)
        } catch (refusal: IllegalStateException) {
            // Android 15 allows six hours a day. Starting ConsentActivity brings the app forward, which renews them.
            agent.phone.log("The link may not run now: $refusal")
            stopSelf(startId)
            return START_NOT_STICKY
        }
        agent.server.hold(this)
        agent.observe(observer)
        review()
        return START_NOT_STICKY
    }

    /** Android 15 kills an app that does not stop within seconds of this. */
    override fun onTimeout(
        startId: Int,
        fgsType: Int,
    ) = stopSelf()

    override fun onDestroy() {
        agent.stopObserving(observer)
        agent.mainThread.removeCallbacks(idleStop)
        agent.server.release(this)
    }

    /** A capture holds the socket itself, and must not use up this service's hours. */
    private fun review() {
        agent.mainThread.removeCallbacks(idleStop)
        when {
            agent.server.isHeldByAnother(this) -> stopSelf(lastStartId)
            !agent.server.isConnected -> agent.mainThread.postDelayed(idleStop, IDLE_MS)
        }
    }

    companion object {
        fun start(context: Context) {
            try {
                context.startForegroundService(Intent(context, LinkService::class.java))
            } catch (refusal: IllegalStateException) {
                // The desktop starts it again when its connection ends.
                context.agent.phone.log("The link may not start now: $refusal")
            }
        }
    }
}
