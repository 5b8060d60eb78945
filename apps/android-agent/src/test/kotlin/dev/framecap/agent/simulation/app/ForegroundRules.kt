package dev.framecap.agent.simulation.app

import android.Manifest
import android.app.ForegroundServiceStartNotAllowedException
import android.content.Intent
import android.content.pm.ServiceInfo
import android.os.Build
import android.os.SystemClock
import dev.framecap.agent.simulation.SimulatedPhone

/** When each Android version lets an app start a service and bring it to the foreground. */
class ForegroundRules(
    private val phone: SimulatedPhone,
) {
    private val sdk = Build.VERSION.SDK_INT
    private var leftForegroundAt: Long? = null

    /** Whether Android 15's six hours a day for `dataSync` are used up. Showing an activity renews them. */
    @Volatile var isOutOfTime = false

    fun noteLeftForeground() {
        leftForegroundAt = SystemClock.uptimeMillis()
    }

    fun checkStart(
        intent: Intent,
        foreground: Boolean,
    ) {
        if (phone.services.hasForeground || phone.activities.wasRecentlyVisible) return
        if (foreground && sdk >= 31) refuse("startForegroundService() not allowed: ${intent.component}")
        val settling = leftForegroundAt?.let { SystemClock.uptimeMillis() - it < BACKGROUND_SETTLE_TIME } == true
        check(foreground || settling) { "Not allowed to start service $intent: app is in background" }
    }

    /** The types that a call of `startForeground` gives the service. */
    fun grantTypes(
        service: ServiceInfo,
        notificationId: Int,
        requested: Int,
    ): Int {
        require(notificationId != 0) { "A notification id of 0 takes the service out of the foreground" }
        if (sdk >= 28) requirePermission(Manifest.permission.FOREGROUND_SERVICE)
        if (sdk < 29) return 0
        val declared = service.foregroundServiceType
        val types = if (requested == ServiceInfo.FOREGROUND_SERVICE_TYPE_MANIFEST) declared else requested
        require(types and declared == types) { "foregroundServiceType $types is not a subset of the manifest's $declared" }
        if (sdk >= 34) checkTypes(types)
        return types
    }

    private fun checkTypes(types: Int) {
        check(types != 0) { "Starting FGS without a type" }
        if (types and ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC != 0) {
            requirePermission(Manifest.permission.FOREGROUND_SERVICE_DATA_SYNC)
            if (isOutOfTime) refuse("Time limit already exhausted for foreground service type dataSync")
        }
        if (types and ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION != 0) {
            requirePermission(Manifest.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION)
            if (!phone.projections.hasConsent) throw SecurityException("Starting FGS with type mediaProjection requires consent")
        }
    }

    private fun requirePermission(permission: String) {
        if (!phone.system.declares(permission)) throw SecurityException("Permission Denial: startForeground requires $permission")
    }

    /** The cast keeps older Android versions, which lack this class, from having to load it. */
    private fun refuse(message: String): Nothing = throw ForegroundServiceStartNotAllowedException(message) as Throwable

    private companion object {
        const val BACKGROUND_SETTLE_TIME = 60_000L
    }
}
