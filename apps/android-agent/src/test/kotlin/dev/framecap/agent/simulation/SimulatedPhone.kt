package dev.framecap.agent.simulation

import android.app.Application
import android.app.Instrumentation
import android.app.KeyguardManager
import android.content.Intent
import android.os.Handler
import android.os.Looper
import dev.framecap.agent.simulation.app.Activities
import dev.framecap.agent.simulation.app.AppContext
import dev.framecap.agent.simulation.app.Notifications
import dev.framecap.agent.simulation.app.Services
import dev.framecap.agent.simulation.app.Shell
import dev.framecap.agent.simulation.app.Sockets
import dev.framecap.agent.simulation.app.Storage
import dev.framecap.agent.simulation.runner.RealTimeInterceptor
import dev.framecap.agent.simulation.screen.PhoneDisplay
import dev.framecap.agent.simulation.screen.Projections
import dev.framecap.agent.simulation.shadows.RunningClock
import org.junit.rules.ExternalResource
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowPowerManager
import java.io.File
import java.nio.file.Files
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.ExecutionException
import java.util.concurrent.FutureTask
import java.util.concurrent.TimeUnit

/**
 * The parts of Android that stand around the agent, for one life of its process. As a rule under [PhoneTestRunner], it
 * fails the test when the agent would have crashed. Files lie in [folder], or else in one that is deleted afterwards.
 */
class SimulatedPhone(
    private val folder: File? = null,
) : ExternalResource() {
    /** Robolectric's own application, on which the agent's contexts are based. */
    val system: Application = RuntimeEnvironment.getApplication()
    val main = Handler(Looper.getMainLooper())
    val storage = Storage(folder ?: Files.createTempDirectory("framecap-phone").toFile())
    val display = PhoneDisplay(this)
    val projections = Projections(this)
    val services = Services(this)
    val activities = Activities(this)
    val notifications = Notifications(this)
    val sockets = Sockets()
    val shell = Shell(this)
    var onCrash: (Throwable) -> Unit = {}

    @Volatile var notificationsGranted = true
        set(value) {
            field = value
            notifications.setEnabled(value)
        }

    @Volatile var isLocked = false
        private set

    private val crashes = CopyOnWriteArrayList<Throwable>()
    private var formerCrashHandler: Thread.UncaughtExceptionHandler? = null

    @Volatile var application: Application? = null
        private set

    /** The agent's Application. The first use starts its process. */
    val context: Application get() = application ?: onMain { application ?: startProcess() }

    val isKeptAwake: Boolean get() = ShadowPowerManager.getLatestWakeLock()?.isHeld == true

    fun lock() = setLocked(true)

    fun unlock() = setLocked(false)

    fun setLocked(locked: Boolean) {
        if (locked == isLocked) return
        isLocked = locked
        shadowOf(system.getSystemService(KeyguardManager::class.java)).setKeyguardLocked(locked)
        if (locked) projections.stopForLock() else system.sendBroadcast(Intent(Intent.ACTION_USER_PRESENT))
    }

    fun setClockOffset(milliseconds: Long) {
        System.setProperty(RealTimeInterceptor.CLOCK_OFFSET, milliseconds.toString())
    }

    /** Moves the monotonic clocks on at once, and runs what that makes due on the main thread. */
    fun skipSeconds(seconds: Long) {
        onMain { RunningClock.skippedNanos += TimeUnit.SECONDS.toNanos(seconds) }
        onMain {}
    }

    /** `am start-foreground-service`. The name may be relative to the agent's package. */
    fun startService(
        className: String,
        extras: Map<String, String> = emptyMap(),
    ) = check(shell.startService(shell.intent(className, extras))) { "The manifest has no service $className" }

    /** `am start`. */
    fun startActivity(
        className: String,
        extras: Map<String, String> = emptyMap(),
    ) = check(shell.startActivity(shell.intent(className, extras))) { "The manifest has no activity $className" }

    fun <T> onMain(action: () -> T): T {
        if (main.looper.isCurrentThread) return action()
        val task = FutureTask(action).also(main::post)
        return try {
            task.get(60, TimeUnit.SECONDS)
        } catch (failure: ExecutionException) {
            throw checkNotNull(failure.cause)
        }
    }

    /** Where a phone would end the process. */
    fun crash(cause: Throwable) {
        crashes.add(cause)
        onCrash(cause)
    }

    /** Reports a crash once, so that a test may expect one. */
    fun throwIfCrashed() {
        val first = crashes.firstOrNull() ?: return
        crashes.clear()
        throw AssertionError("The agent crashed: $first", first)
    }

    override fun before() {
        current = this
        formerCrashHandler = Thread.getDefaultUncaughtExceptionHandler()
        Thread.setDefaultUncaughtExceptionHandler { _, cause -> crash(cause) }
        setClockOffset(0)
        RunningClock.skippedNanos = 0
        storage.mount()
        notifications.setEnabled(notificationsGranted)
    }

    override fun after() {
        try {
            // A capture that is left running would go on into the next test.
            projections.stop()
            eventually("the capture service to end") { !services.isProjectingInForeground || !projections.wasUsed }
            onMain {
                activities.destroyAll()
                services.destroyAll()
            }
            throwIfCrashed()
        } finally {
            sockets.closeAll()
            current = null
            Thread.setDefaultUncaughtExceptionHandler(formerCrashHandler)
            if (folder == null) storage.root.deleteRecursively()
        }
    }

    private fun startProcess(): Application {
        val type = Class.forName(APPLICATION_CLASS)
        val created = Instrumentation.newApplication(type, AppContext(system.baseContext, this))
        application = created
        created.onCreate()
        return created
    }

    companion object {
        private const val APPLICATION_CLASS = "dev.framecap.agent.AgentApplication"

        /** How the shadows find the phone. */
        @Volatile var current: SimulatedPhone? = null
            private set

        fun require(): SimulatedPhone = checkNotNull(current) { "Add the rule SimulatedPhone to this test" }
    }
}
