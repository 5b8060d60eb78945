package dev.framecap.agent.simulation.screen

import android.app.Activity
import android.content.Intent
import android.os.Build
import android.os.SystemClock
import dev.framecap.agent.simulation.Consent
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.eventually
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.atomic.AtomicInteger

/** The system's side of screen capture: the consent dialog, its tokens, and the one projection that may run. */
class Projections(
    private val phone: SimulatedPhone,
) {
    class Token {
        val issuedAt = SystemClock.uptimeMillis()

        @Volatile var uses = 0
    }

    private class Dialog(
        val caller: Activity,
        val reply: (resultCode: Int, data: Intent?) -> Unit,
    )

    private val tokens = CopyOnWriteArrayList<Token>()
    private val displays = AtomicInteger()

    @Volatile private var dialog: Dialog? = null

    @Volatile var consent = Consent.GIVE

    /** The PROJECT_MEDIA app-op: no dialog, and no stop at the lock screen. */
    @Volatile var appOpAllowed = false

    /** On Android 10 to 13 the system may not yet know of a `startForeground` that has just returned. */
    @Volatile var missesForegroundOnce = false

    /** The dialog and the shade behind it are still on the screen in a projection's first image. */
    @Volatile var dialogFades = false

    @Volatile var active: Projection? = null
        private set

    val isAsking: Boolean get() = dialog != null
    val isActive: Boolean get() = active != null
    val hasConsent: Boolean get() = appOpAllowed || tokens.any { it.uses == 0 } || isActive
    val wasUsed: Boolean get() = tokens.any { it.uses > 0 }
    val displaysCreated: Int get() = displays.get()

    /** Waits for the dialog that [Consent.HOLD] keeps open, and answers it. */
    fun answer(give: Boolean) {
        eventually("the consent dialog") { isAsking }
        phone.onMain { close(give) }
    }

    /** As the status bar's chip does, or another app that starts to project. */
    fun stop() {
        active?.stop()
    }

    fun stopForLock() {
        if (Build.VERSION.SDK_INT >= 35 && !appOpAllowed) stop()
    }

    fun ask(
        caller: Activity,
        intent: Intent,
        reply: (resultCode: Int, data: Intent?) -> Unit,
    ) {
        check(intent.action == CONSENT_ACTION) { "The simulation has no activity for $intent" }
        dialog = Dialog(caller, reply)
        if (appOpAllowed || consent != Consent.HOLD) close(give = appOpAllowed || consent == Consent.GIVE)
    }

    fun dismissDialog(
        caller: Activity,
        reportRefusal: Boolean,
    ) {
        if (dialog?.caller !== caller) return
        if (reportRefusal) close(give = false) else dialog = null
    }

    fun open(
        resultCode: Int,
        data: Intent?,
    ): Projection? {
        val token = tokens.getOrNull(data?.getIntExtra(TOKEN, -1) ?: -1)?.takeIf { resultCode == Activity.RESULT_OK } ?: return null
        val sdk = Build.VERSION.SDK_INT
        val missed = missesForegroundOnce.also { missesForegroundOnce = false }
        if (sdk >= 29 && (missed || !phone.services.isProjectingInForeground)) {
            throw SecurityException("Media projections require a foreground service of type mediaProjection")
        }
        check(sdk >= 29 || active?.token !== token) { "Cannot start already started MediaProjection" }
        stop()
        token.uses++
        return Projection(phone, token).also { active = it }
    }

    fun noteDisplayCreated() {
        displays.incrementAndGet()
    }

    fun noteStopped(projection: Projection) {
        if (active === projection) active = null
    }

    private fun close(give: Boolean) {
        val reply = dialog?.reply ?: return
        dialog = null
        if (!give) return reply(Activity.RESULT_CANCELED, null)
        tokens.add(Token())
        reply(Activity.RESULT_OK, Intent().putExtra(TOKEN, tokens.lastIndex))
    }

    companion object {
        const val CONSENT_ACTION = "dev.framecap.simulation.ASK_CONSENT"
        private const val TOKEN = "android.media.projection.extra.EXTRA_MEDIA_PROJECTION"
    }
}
