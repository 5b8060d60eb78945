package dev.framecap.agent.capture

import android.app.PendingIntent
import android.app.Service
import android.content.Context
import android.content.Intent
import android.content.pm.ServiceInfo
import android.content.res.Configuration
import android.os.IBinder
import android.os.PowerManager
import dev.framecap.agent.agent
import dev.framecap.agent.core.capture.CaptureRun
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.wire.PauseReason
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.StopReason
import dev.framecap.agent.link.LinkService
import dev.framecap.agent.notification.Button
import dev.framecap.agent.notification.CAPTURE_NOTIFICATION_ID
import dev.framecap.agent.notification.CaptureNotification
import dev.framecap.agent.notification.NotificationUpdater
import dev.framecap.agent.notification.enterForeground
import dev.framecap.agent.notification.linkNotification
import dev.framecap.agent.screen.MeasuredBar
import dev.framecap.agent.screen.ProjectedScreen
import dev.framecap.agent.systemService

private const val SESSION_ID = "sessionId"
private const val CONSENT = "consent"
private const val BAR_HEIGHT = "barHeight"
private const val BAR_IN_PORTRAIT = "barInPortrait"
private const val TYPE = ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION

/** The foreground service that a projection needs. It lives as long as its session captures. */
class CaptureService : Service() {
    private class Running(
        val session: Session,
        val run: CaptureRun,
        val updater: NotificationUpdater,
        val wakeLock: PowerManager.WakeLock?,
    )

    private val observer = Runnable(::review)
    private var running: Running? = null
    private var lastStartId = 0

    override fun onBind(intent: Intent?): IBinder? = null

    override fun onCreate() = agent.observe(observer)

    /** Never sticky: a restarted service would have no consent. */
    override fun onStartCommand(
        intent: Intent?,
        flags: Int,
        startId: Int,
    ): Int {
        lastStartId = startId
        val run = running?.run
        when (intent?.action) {
            Button.PAUSE.name -> run?.pause(PauseReason.PAUSED)
            Button.RESUME.name -> run?.resume()
            Button.STOP.name -> run?.stop(StopReason.PHONE)
            else -> intent?.let(::start)
        }
        if (running == null) leave()
        return START_NOT_STICKY
    }

    override fun onConfigurationChanged(configuration: Configuration) {
        running?.run?.onDisplayChange()
    }

    override fun onDestroy() {
        agent.stopObserving(observer)
        running?.run?.stop(StopReason.PROJECTION_ENDED)
        release()
        agent.server.release(this)
    }

    private fun start(intent: Intent) {
        val id = intent.getStringExtra(SESSION_ID)
        val plan = agent.sessions.awaitingConsent(id)?.plan
        try {
            // Even for a session that was called off: Android kills a service that stops without having done this.
            val notification = plan?.let { CaptureNotification(this, it.options.notification, it.images, ::intentOf) }
            if (notification == null && running != null) return
            enterForeground(CAPTURE_NOTIFICATION_ID, notification?.build(false, 0) ?: linkNotification(this), TYPE)
            if (notification != null) agent.sessions.begin(id) { session, _ -> launch(session, plan, notification, intent) }?.start()
        } catch (failure: RuntimeException) {
            agent.sessions.refuseStart(id, Refusal.of(failure))
        }
    }

    private fun launch(
        session: Session,
        plan: Plan,
        notification: CaptureNotification,
        intent: Intent,
    ): CaptureRun {
        val options = plan.options

        // The typed form of this call is faulty on Android 13.
        @Suppress("DEPRECATION")
        val consent = checkNotNull(intent.getParcelableExtra<Intent>(CONSENT))
        val measured = MeasuredBar(intent.getIntExtra(BAR_HEIGHT, MeasuredBar.UNKNOWN), intent.getBooleanExtra(BAR_IN_PORTRAIT, true))
        val screen = ProjectedScreen(agent, consent, agent.statusBar ?: measured, options.performance.imageReaderBuffers)
        val run = assembleRun(agent, session, plan, screen)
        val updater = NotificationUpdater(this, session, notification)
        release()
        running = Running(session, run, updater, if (options.capture.keepAwake) keepScreenOn() else null)
        agent.server.hold(this)
        return run
    }

    /** Deprecated in favour of a window flag, but a service has no window. It changes no setting, and dies with the process. */
    @Suppress("DEPRECATION")
    private fun keepScreenOn() =
        systemService<PowerManager>()
            .newWakeLock(PowerManager.SCREEN_BRIGHT_WAKE_LOCK or PowerManager.ON_AFTER_RELEASE, "framecap:keepAwake")
            .apply { acquire() }

    private fun review() {
        val current = running ?: return
        if (current.session.state != SessionState.ENDED) return current.updater.update()
        release()
        // Started while this one is still in the foreground, as Android would refuse it afterwards.
        if (agent.server.isConnected) LinkService.start(this)
        leave()
    }

    private fun leave() {
        agent.server.release(this)
        stopSelf(lastStartId)
    }

    private fun release() {
        running?.updater?.close()
        running?.wakeLock?.release()
        running = null
    }

    private fun intentOf(button: Button) =
        PendingIntent.getService(this, 0, Intent(this, CaptureService::class.java).setAction(button.name), PendingIntent.FLAG_IMMUTABLE)

    companion object {
        fun startIntent(
            context: Context,
            sessionId: String,
            consent: Intent,
            bar: MeasuredBar,
        ): Intent =
            Intent(context, CaptureService::class.java)
                .putExtra(SESSION_ID, sessionId)
                .putExtra(CONSENT, consent)
                .putExtra(BAR_HEIGHT, bar.height)
                .putExtra(BAR_IN_PORTRAIT, bar.inPortrait)
    }
}
