package dev.framecap.agent.notification

import android.annotation.TargetApi
import android.app.Notification
import android.app.NotificationChannel
import android.app.NotificationManager
import android.app.PendingIntent
import android.app.Service
import android.content.Context
import android.content.Intent
import android.os.Build
import dev.framecap.agent.R
import dev.framecap.agent.launcher.LauncherActivity
import dev.framecap.agent.systemService

const val LINK_NOTIFICATION_ID = 1
const val CAPTURE_NOTIFICATION_ID = 2

@TargetApi(29)
fun Service.enterForeground(
    id: Int,
    notification: Notification,
    type: Int,
) = if (Build.VERSION.SDK_INT >= 29) startForeground(id, notification, type) else startForeground(id, notification)

fun linkNotification(context: Context): Notification {
    val channel = NotificationChannel("link", context.getString(R.string.link_channel), NotificationManager.IMPORTANCE_LOW)
    createChannel(context, channel)
    return ongoingNotification(context, channel.id)
        .setContentTitle(context.getString(R.string.link_title))
        .setContentText(context.getString(R.string.link_text))
        .build()
}

/** A channel that exists takes the new name and description. */
internal fun createChannel(
    context: Context,
    channel: NotificationChannel,
) = context.systemService<NotificationManager>().createNotificationChannel(channel.apply { setShowBadge(false) })

internal fun ongoingNotification(
    context: Context,
    channelId: String,
): Notification.Builder {
    val open = PendingIntent.getActivity(context, 0, Intent(context, LauncherActivity::class.java), PendingIntent.FLAG_IMMUTABLE)
    return Notification
        .Builder(context, channelId)
        .setSmallIcon(R.drawable.viewfinder)
        .setContentIntent(open)
        .setCategory(Notification.CATEGORY_SERVICE)
        .setOngoing(true)
        .setOnlyAlertOnce(true)
}

/** Android 12 and later otherwise hold a service's notification back for ten seconds. */
@TargetApi(31)
internal fun Notification.Builder.showAtOnce(): Notification.Builder =
    if (Build.VERSION.SDK_INT >= 31) setForegroundServiceBehavior(Notification.FOREGROUND_SERVICE_IMMEDIATE) else this
