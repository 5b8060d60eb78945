package dev.framecap.agent.launcher

import android.app.Activity
import android.app.AlertDialog
import android.os.Bundle
import android.view.View
import android.widget.TextView
import dev.framecap.agent.R
import dev.framecap.agent.agent
import dev.framecap.agent.core.options.Mode
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.StopReason
import java.text.NumberFormat

private const val REFRESH_MS = 500L

/** Tells the person holding the phone what is being captured, and lets them stop it. */
class LauncherActivity : Activity() {
    private val refresher = Runnable(::refresh)

    override fun onCreate(saved: Bundle?) {
        super.onCreate(saved)
        setContentView(R.layout.launcher)
        view(R.id.stop).setOnClickListener { agent.sessions.active?.let { agent.sessions.stop(it, StopReason.PHONE) } }
        view(R.id.clear).setOnClickListener { confirmClearing() }
    }

    override fun onStart() {
        super.onStart()
        refresh()
    }

    override fun onStop() {
        agent.mainThread.removeCallbacks(refresher)
        super.onStop()
    }

    private fun refresh() {
        val session = agent.sessions.active
        val plan = session?.plan
        val waiting = agent.sessions.all.sumOf { it.spool.waitingFrames }
        show(R.id.state, getString(titleOf(session?.state)))
        show(R.id.session, if (plan == null) getString(R.string.idle_hint) else summaryOf(plan, session.frameCount.toInt()))
        show(R.id.waiting, if (waiting == 0) getString(R.string.waiting_none) else counted(R.plurals.waiting, waiting))
        view(R.id.stop).visibility = if (session?.controls == null) View.GONE else View.VISIBLE
        view(R.id.clear).isEnabled = clearableFrames() > 0
        agent.mainThread.removeCallbacks(refresher)
        agent.mainThread.postDelayed(refresher, REFRESH_MS)
    }

    private fun confirmClearing() {
        AlertDialog
            .Builder(this)
            .setTitle(R.string.action_clear)
            .setMessage(counted(R.plurals.clear_warning, clearableFrames()))
            .setNegativeButton(android.R.string.cancel, null)
            .setPositiveButton(R.string.clear_confirm) { _, _ ->
                agent.sessions.cleanup(force = true)
                refresh()
            }.show()
    }

    private fun clearableFrames() = agent.sessions.cleanup(force = false).undeliveredFrames

    private fun summaryOf(
        plan: Plan,
        frames: Int,
    ): String {
        val timing = plan.options.capture
        val numbers = NumberFormat.getInstance()
        val cadence =
            when (timing.mode) {
                Mode.INTERVAL -> getString(R.string.cadence_interval, numbers.format(timing.interval / 1000.0))
                Mode.CHANGE_DETECTION -> getString(R.string.cadence_change, numbers.format(timing.changeDetection.threshold))
            }
        return listOf(plan.name, cadence, counted(R.plurals.frames, frames)).joinToString("\n")
    }

    private fun titleOf(state: SessionState?) =
        when (state) {
            SessionState.PREPARED -> R.string.state_prepared
            SessionState.CAPTURING -> R.string.state_capturing
            SessionState.PAUSED -> R.string.state_paused
            SessionState.STOPPING -> R.string.state_stopping
            SessionState.ENDED, null -> R.string.state_idle
        }

    private fun view(id: Int): TextView = checkNotNull(findViewById(id))

    private fun counted(
        plural: Int,
        count: Int,
    ) = resources.getQuantityString(plural, count, count)

    /** Setting the same text again would redraw the screen, and make a screen reader repeat it. */
    private fun show(
        id: Int,
        text: String,
    ) {
        with(view(id)) { if (this.text.toString() != text) this.text = text }
    }
}
