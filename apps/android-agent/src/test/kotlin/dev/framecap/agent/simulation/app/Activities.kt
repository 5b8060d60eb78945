package dev.framecap.agent.simulation.app

import android.app.Activity
import android.content.ContextWrapper
import android.content.Intent
import android.content.pm.ActivityInfo
import android.content.pm.PackageManager
import android.os.Handler
import android.os.SystemClock
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.android.controller.ActivityController
import org.robolectric.shadows.ShadowChoreographer
import org.robolectric.shadows.ShadowSystemClock
import org.robolectric.util.ReflectionHelpers
import java.time.Duration
import java.util.concurrent.CopyOnWriteArrayList

/** Runs the agent's activities, and the consent dialog that they ask for. */
class Activities(
    private val phone: SimulatedPhone,
) {
    private val open = CopyOnWriteArrayList<ActivityController<out Activity>>()

    /** Asynchronous, to pass the barrier that a window puts in the queue while it waits for a vsync. */
    private val frames = Handler(phone.main.looper, null, true)
    private val frame = Runnable(::nextFrame)

    @Volatile private var closedAt: Long? = null

    val top: Activity? get() = open.lastOrNull()?.get()

    val wasRecentlyVisible: Boolean
        get() = open.isNotEmpty() || closedAt?.let { SystemClock.uptimeMillis() - it < BACKGROUND_GRACE } == true

    fun declaration(intent: Intent): ActivityInfo? {
        val declared = phone.system.packageManager.getPackageInfo(phone.system.packageName, PackageManager.GET_ACTIVITIES)
        return declared.activities?.find { it.name == intent.component?.className }
    }

    fun start(intent: Intent) {
        val info = checkNotNull(declaration(intent)) { "The manifest has no activity for $intent" }
        phone.services.rules.isOutOfTime = false
        phone.main.post {
            val existing = open.find { it.get().javaClass.name == info.name && !it.get().isFinishing }
            if (existing != null && info.launchMode != ActivityInfo.LAUNCH_MULTIPLE) reuse(existing, intent) else launch(info, intent)
            frames.removeCallbacks(frame)
            nextFrame()
        }
    }

    fun destroyAll() = open.forEach(::destroy)

    private fun launch(
        info: ActivityInfo,
        intent: Intent,
    ) {
        ShadowChoreographer.setPaused(true)
        val controller = Robolectric.buildActivity(Class.forName(info.name).asSubclass(Activity::class.java), intent)
        val activity = controller.get()
        ReflectionHelpers.setField(Activity::class.java, activity, "mApplication", phone.context)
        ReflectionHelpers.setField(ContextWrapper::class.java, activity, "mBase", AppContext(activity.baseContext, phone))
        open.add(controller)
        controller.create()
        if (activity.isFinishing) {
            forget(controller).destroy()
        } else {
            controller
                .start()
                .postCreate(null)
                .resume()
                .visible()
        }
    }

    /** A `singleTask` activity that comes forward closes whatever lies above it. */
    private fun reuse(
        controller: ActivityController<out Activity>,
        intent: Intent,
    ) {
        phone.projections.dismissDialog(controller.get(), reportRefusal = true)
        controller.newIntent(intent)
    }

    /** Robolectric sends a vsync when its own clock moves, and only takes notes of what an activity asks for. */
    private fun nextFrame() {
        ShadowSystemClock.advanceBy(FRAME)
        for (controller in open) {
            val activity = controller.get()
            val request = shadowOf(activity).nextStartedActivityForResult
            if (request != null) {
                phone.projections.ask(activity, request.intent) { resultCode, data ->
                    if (controller in open) shadowOf(activity).callOnActivityResult(request.requestCode, resultCode, data)
                }
            }
            if (activity.isFinishing) destroy(controller)
        }
        if (open.isNotEmpty()) frames.postDelayed(frame, FRAME.toMillis())
    }

    private fun destroy(controller: ActivityController<out Activity>) {
        forget(controller).pause().stop().destroy()
    }

    private fun forget(controller: ActivityController<out Activity>): ActivityController<out Activity> {
        closedAt = SystemClock.uptimeMillis()
        open.remove(controller)
        phone.projections.dismissDialog(controller.get(), reportRefusal = false)
        return controller
    }

    private companion object {
        val FRAME: Duration = Duration.ofMillis(16)
        const val BACKGROUND_GRACE = 5_000L
    }
}
