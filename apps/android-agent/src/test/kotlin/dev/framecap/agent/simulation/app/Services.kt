package dev.framecap.agent.simulation.app

import android.app.Notification
import android.app.Service
import android.content.ComponentName
import android.content.Intent
import android.content.pm.PackageManager
import android.content.pm.ServiceInfo
import android.content.res.Configuration
import android.os.Binder
import android.os.Build
import dev.framecap.agent.simulation.SimulatedPhone
import java.util.concurrent.ConcurrentHashMap

/** The activity manager's side of the agent's services: their lifecycle, and the ways in which it ends an app. */
class Services(
    private val phone: SimulatedPhone,
) {
    private class Record(
        val info: ServiceInfo,
    ) {
        @Volatile var service: Service? = null

        @Volatile var notificationId: Int? = null

        @Volatile var types = 0
        var lastStartId = 0
        var owesForeground = false
    }

    private val records = ConcurrentHashMap<String, Record>()
    private var isShutDown = false
    val rules = ForegroundRules(phone)

    /** The simple names of those that have been created. */
    val running: Set<String> get() = records.values.mapNotNull { it.service?.javaClass?.simpleName }.toSet()

    val hasForeground: Boolean get() = records.values.any { it.notificationId != null }

    val isProjectingInForeground: Boolean
        get() = records.values.any { it.types and ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION != 0 }

    fun declaration(intent: Intent): ServiceInfo? {
        val component = requireNotNull(intent.component) { "Service Intent must be explicit: $intent" }
        val services =
            phone.system.packageManager
                .getPackageInfo(component.packageName, PackageManager.GET_SERVICES)
                .services
        return services?.find { it.name == component.className }
    }

    /** [exempt] callers, the shell and a notification's action, may start one while the app is in the background. */
    @Synchronized
    fun start(
        intent: Intent,
        foreground: Boolean,
        exempt: Boolean = false,
    ): ComponentName? {
        val info = declaration(intent) ?: return null
        if (!exempt) rules.checkStart(intent, foreground)
        val record = records.getOrPut(info.name) { Record(info).also { phone.main.post { create(it) } } }
        val startId = ++record.lastStartId
        if (foreground && record.notificationId == null) {
            record.owesForeground = true
            phone.main.postDelayed({ crashIfOwing(record) }, START_FOREGROUND_TIMEOUT)
        }
        val delivered = Intent(intent)
        phone.main.post { record.service?.onStartCommand(delivered, 0, startId) }
        return intent.component
    }

    fun stop(intent: Intent): Boolean = records[intent.component?.className]?.let(::destroy) != null

    /** A negative [startId] stops it whatever was started since. */
    @Synchronized
    fun stopSelf(
        service: Service,
        startId: Int,
    ): Boolean = recordOf(service)?.takeIf { startId < 0 || startId == it.lastStartId }?.let(::destroy) != null

    @Synchronized
    fun startForeground(
        service: Service,
        id: Int,
        notification: Notification,
        requestedTypes: Int,
    ) {
        val record = recordOf(service) ?: return
        record.owesForeground = false
        record.types = rules.grantTypes(record.info, id, requestedTypes)
        record.notificationId?.takeIf { it != id }?.let(phone.notifications::cancel)
        record.notificationId = id
        phone.notifications.showForService(id, notification)
    }

    @Synchronized
    fun stopForeground(
        service: Service,
        removeNotification: Boolean,
    ) {
        recordOf(service)?.let { leaveForeground(it, removeNotification) }
    }

    /** Android 15 ends `dataSync` services after six hours a day, and crashes an app that does not comply. */
    fun timeOut(refuseRestart: Boolean = false) {
        if (Build.VERSION.SDK_INT < 35) return
        rules.isOutOfTime = refuseRestart
        for (record in records.values.filter { it.types == ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC }) {
            phone.onMain { record.service?.onTimeout(record.lastStartId, record.types) }
            val failure = IllegalStateException("A foreground service of type dataSync did not stop within its timeout")
            phone.main.postDelayed({ if (record.notificationId != null) phone.crash(failure) }, STOP_TIMEOUT)
        }
    }

    fun configurationChanged(configuration: Configuration) = records.values.forEach { it.service?.onConfigurationChanged(configuration) }

    @Synchronized
    fun destroyAll() {
        isShutDown = true
        val services = records.values.onEach { it.owesForeground = false }.mapNotNull { it.service }
        records.clear()
        services.forEach(Service::onDestroy)
    }

    private fun recordOf(service: Service) = records.values.find { it.service === service }

    private fun create(record: Record) {
        if (isShutDown) return
        val service = Class.forName(record.info.name).getConstructor().newInstance() as Service
        service.attach(AppContext(phone.system.baseContext, phone), null, record.info.name, Binder(), phone.context, null)
        record.service = service
        service.onCreate()
    }

    @Synchronized
    private fun destroy(record: Record) {
        crashIfOwing(record)
        leaveForeground(record, removeNotification = true)
        records.remove(record.info.name)
        phone.main.post { record.service?.onDestroy() }
    }

    private fun leaveForeground(
        record: Record,
        removeNotification: Boolean,
    ) {
        val id = record.notificationId ?: return
        record.notificationId = null
        record.types = 0
        rules.noteLeftForeground()
        if (removeNotification && records.values.none { it.notificationId == id }) phone.notifications.cancel(id)
        if (Build.VERSION.SDK_INT >= 29 && !isProjectingInForeground) phone.projections.stop()
    }

    private fun crashIfOwing(record: Record) {
        if (!record.owesForeground) return
        phone.crash(IllegalStateException("Context.startForegroundService() did not then call startForeground(): ${record.info.name}"))
    }

    private companion object {
        const val START_FOREGROUND_TIMEOUT = 30_000L
        const val STOP_TIMEOUT = 10_000L
    }
}
