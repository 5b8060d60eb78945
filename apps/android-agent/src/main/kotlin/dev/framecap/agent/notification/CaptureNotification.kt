package dev.framecap.agent.notification

import android.app.Notification
import android.app.NotificationChannel
import android.app.NotificationManager
import android.app.PendingIntent
import android.content.Context
import android.graphics.drawable.Icon
import dev.framecap.agent.R
import dev.framecap.agent.agent
import dev.framecap.agent.core.options.NotificationOptions
import dev.framecap.agent.core.options.Priority
import dev.framecap.agent.core.options.SentImages
import dev.framecap.agent.core.wire.wireName
import dev.framecap.agent.render.OverlayImages

enum class Button(
    val label: Int,
) {
    PAUSE(R.string.action_pause),
    RESUME(R.string.action_resume),
    STOP(R.string.action_stop),
}

/** Builds a capture's notification from its options. */
class CaptureNotification(
    private val context: Context,
    private val options: NotificationOptions,
    images: SentImages,
    private val intentOf: (Button) -> PendingIntent,
) {
    private val channelId = channel().also { createChannel(context, it) }.id
    private val smallIcon = iconOf(images, options.smallIcon, SMALL_ICON)
    private val largeIcon = iconOf(images, options.icon, LARGE_ICON)

    /** The count to show while capturing: it moves in steps, and not at all if nothing shows it. */
    fun shownCount(frameCount: Long) =
        if (options.showFrameCount || FRAME_COUNT in options.description) frameCount - frameCount % options.updateInterval else 0

    fun build(
        paused: Boolean,
        frameCount: Long,
    ): Notification {
        val description = if (paused) options.pausedDescription else options.description
        val count = context.resources.getQuantityString(R.plurals.frames, frameCount.toInt(), frameCount)
        val buttons =
            listOfNotNull(
                Button.PAUSE.takeIf { !paused && options.showPauseAction },
                Button.RESUME.takeIf { paused && options.showResumeAction },
                Button.STOP.takeIf { options.showStopAction },
            )
        // A fresh builder each time: one that is used again keeps its old actions when given none.
        val builder = ongoingNotification(context, channelId).showAtOnce().setLargeIcon(largeIcon)
        smallIcon?.let(builder::setSmallIcon)
        options.color?.let(builder::setColor)
        buttons.forEach { builder.addAction(actionOf(it)) }
        return builder
            .setVisibility(Notification.VISIBILITY_PUBLIC)
            .setContentTitle(if (paused) options.pausedTitle else options.title)
            .setContentText(description.replace(FRAME_COUNT, frameCount.toString()))
            .setSubText(count.takeIf { options.showFrameCount })
            .build()
    }

    private fun actionOf(button: Button) =
        Notification.Action.Builder(null as Icon?, context.getString(button.label), intentOf(button)).build()

    /** A channel's importance is fixed once it exists, so each priority has its own. */
    private fun channel(): NotificationChannel {
        val importance =
            when (options.priority) {
                Priority.LOW -> NotificationManager.IMPORTANCE_LOW
                Priority.DEFAULT -> NotificationManager.IMPORTANCE_DEFAULT
                Priority.HIGH -> NotificationManager.IMPORTANCE_HIGH
            }
        // Android refuses a channel with no name.
        val name = options.channelName.ifBlank { context.getString(R.string.app_name) }
        val id = "capture-${options.priority.wireName}"
        return NotificationChannel(id, name, importance).apply { description = options.channelDescription }
    }

    /** Shrunk, as it crosses to the system with every update. An image that fails leaves the agent's own icon. */
    private fun iconOf(
        images: SentImages,
        source: String?,
        longestSide: Int,
    ): Icon? =
        runCatching { source?.let { Icon.createWithBitmap(OverlayImages(images, 0).fitted(it, longestSide)) } }
            .onFailure { context.agent.phone.log("A notification icon is left out: ${it.message}") }
            .getOrNull()

    private companion object {
        const val FRAME_COUNT = "{frameCount}"
        const val SMALL_ICON = 96
        const val LARGE_ICON = 256
    }
}
