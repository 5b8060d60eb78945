package dev.framecap.agent.consent

import android.annotation.TargetApi
import android.app.Activity
import android.content.ActivityNotFoundException
import android.content.Intent
import android.media.projection.MediaProjectionConfig
import android.media.projection.MediaProjectionManager
import android.os.Build
import android.os.Bundle
import dev.framecap.agent.agent
import dev.framecap.agent.capture.CaptureService
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.link.LinkService
import dev.framecap.agent.screen.MeasuredBar
import dev.framecap.agent.systemService

private const val SESSION_ID = "sessionId"
private const val REQUEST = "request"
private const val REFUSED = "Screen capture was not allowed on the phone. Start again, and accept Android's dialog."

/** Invisible. Shows Android's consent dialog for a prepared session, and hands the answer to [CaptureService]. */
class ConsentActivity : Activity() {
    private val observer = Runnable(::leaveIfCalledOff)
    private var sessionId: String? = null

    /** Counts the dialogs shown, so that the answer to an earlier one is not taken for the current one's. */
    private var request = 0

    override fun onCreate(saved: Bundle?) {
        super.onCreate(saved)
        request = saved?.getInt(REQUEST) ?: 0
        sessionId = saved?.getString(SESSION_ID)
        agent.observe(observer)
        if (!intent.hasExtra(SESSION_ID)) LinkService.start(this)
        if (agent.sessions.awaitingConsent(sessionId ?: intent.getStringExtra(SESSION_ID)) == null) finish()
    }

    /** Not before: the status bar is measured through this window, and with the app-op the answer comes at once. */
    override fun onAttachedToWindow() {
        if (sessionId == null && !isFinishing) ask(intent.getStringExtra(SESSION_ID))
    }

    /** Android has closed the open dialog by now, so the session that it was for needs a new one. */
    override fun onNewIntent(next: Intent) {
        if (!next.hasExtra(SESSION_ID)) LinkService.start(this)
        ask(next.getStringExtra(SESSION_ID) ?: sessionId)
    }

    override fun onSaveInstanceState(state: Bundle) {
        super.onSaveInstanceState(state)
        state.putInt(REQUEST, request)
        state.putString(SESSION_ID, sessionId)
    }

    override fun onActivityResult(
        requestCode: Int,
        resultCode: Int,
        consent: Intent?,
    ) {
        if (resultCode == RESULT_OK && consent != null) return startCapture(consent)
        // A new intent also closes the dialog, and may be delivered just after this.
        agent.mainThread.post {
            if (requestCode == request) refuse(ErrorCode.PERMISSION_DENIED, REFUSED)
        }
    }

    override fun onDestroy() {
        agent.stopObserving(observer)
        super.onDestroy()
    }

    private fun startCapture(consent: Intent) {
        val session = agent.sessions.awaitingConsent(sessionId) ?: return finish()
        try {
            startForegroundService(CaptureService.startIntent(this, session.id, consent, MeasuredBar.through(window)))
            finish()
        } catch (refusal: IllegalStateException) {
            refuse(ErrorCode.SYSTEM_ERROR, "Android did not let the capture start (${refusal.message}). Unlock the phone and start again.")
        }
    }

    private fun ask(id: String?) {
        sessionId = id
        if (agent.sessions.awaitingConsent(id) == null) return finish()
        val manager = systemService<MediaProjectionManager>()
        try {
            val dialog = if (Build.VERSION.SDK_INT >= 34) wholeScreenDialog(manager) else manager.createScreenCaptureIntent()
            startActivityForResult(dialog, ++request)
        } catch (_: ActivityNotFoundException) {
            refuse(ErrorCode.NOT_SUPPORTED, "This phone has no screen capture dialog. Use the screencap source.")
        }
    }

    @TargetApi(34)
    private fun wholeScreenDialog(manager: MediaProjectionManager) =
        manager.createScreenCaptureIntent(MediaProjectionConfig.createConfigForDefaultDisplay())

    private fun refuse(
        code: ErrorCode,
        message: String,
    ) {
        agent.sessions.refuseStart(sessionId, Refusal(code, message))
        finish()
    }

    /** The desktop gave up or went away, so the dialog must not stay on the phone. */
    private fun leaveIfCalledOff() {
        if (sessionId == null || isFinishing || agent.sessions.awaitingConsent(sessionId) != null) return
        finishActivity(request)
        finish()
    }
}
