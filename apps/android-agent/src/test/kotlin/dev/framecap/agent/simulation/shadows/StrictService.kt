package dev.framecap.agent.simulation.shadows

import android.app.Notification
import android.app.Service
import android.content.pm.ServiceInfo
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadows.ShadowContextWrapper

@Implements(Service::class)
class StrictService : ShadowContextWrapper() {
    @RealObject lateinit var service: Service

    private val services = SimulatedPhone.require().services

    @Implementation
    fun startForeground(
        id: Int,
        notification: Notification,
    ) = startForeground(id, notification, ServiceInfo.FOREGROUND_SERVICE_TYPE_MANIFEST)

    @Implementation(minSdk = 29)
    fun startForeground(
        id: Int,
        notification: Notification,
        types: Int,
    ) = services.startForeground(service, id, notification, types)

    @Implementation
    fun stopForeground(flags: Int) = services.stopForeground(service, flags and Service.STOP_FOREGROUND_REMOVE != 0)

    @Implementation
    fun stopSelf(startId: Int) {
        stopSelfResult(startId)
    }

    @Implementation
    fun stopSelfResult(startId: Int) = services.stopSelf(service, startId)
}
