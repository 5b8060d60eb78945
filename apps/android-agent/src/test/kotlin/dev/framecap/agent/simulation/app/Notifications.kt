package dev.framecap.agent.simulation.app

import android.app.Notification
import android.app.NotificationManager
import android.os.Build
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.eventually
import org.robolectric.Shadows.shadowOf

/** The notification shade. */
class Notifications(
    private val phone: SimulatedPhone,
) {
    private val manager = checkNotNull(phone.system.getSystemService(NotificationManager::class.java))

    val shown: List<Notification> get() = shadowOf(manager).allNotifications

    /** Waits for an action with this label, and presses it. */
    fun press(label: String) {
        var action: Notification.Action? = null
        eventually("the notification action $label") {
            action = shown.flatMap { it.actions.orEmpty().asList() }.find { it.title.toString() == label }
            action != null
        }
        val pending = shadowOf(checkNotNull(action).actionIntent)
        check(pending.isImmutable) { "The PendingIntent of $label is not immutable" }
        if (pending.isActivity) {
            phone.activities.start(pending.savedIntent)
        } else {
            phone.services.start(pending.savedIntent, pending.isForegroundService, exempt = true)
        }
    }

    fun setEnabled(granted: Boolean) = shadowOf(manager).setNotificationsEnabled(granted || Build.VERSION.SDK_INT < 33)

    fun showForService(
        id: Int,
        notification: Notification,
    ) {
        if (notification.smallIcon == null || notification.channelId?.let(manager::getNotificationChannel) == null) {
            phone.crash(IllegalStateException("Bad notification for startForeground: it needs a small icon and a channel"))
        }
        manager.notify(id, notification)
    }

    fun cancel(id: Int) = manager.cancel(id)
}
