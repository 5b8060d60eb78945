package dev.framecap.agent.link

import android.app.NotificationManager
import android.content.Context
import android.os.Build
import android.os.StatFs
import android.os.SystemClock
import android.util.Log
import dev.framecap.agent.core.link.Phone
import dev.framecap.agent.core.schedule.Clock
import dev.framecap.agent.screen.displayShape
import dev.framecap.agent.systemService

class AndroidPhone(
    private val context: Context,
) : Phone {
    private val spoolDisk = context.noBackupFilesDir.path

    override val agentVersion by lazy {
        val installed = context.packageManager.getPackageInfo(context.packageName, 0)
        installed.versionName.orEmpty()
    }
    override val sdk = Build.VERSION.SDK_INT
    override val clock = Clock { SystemClock.elapsedRealtimeNanos() / 1_000_000 }

    override fun wallClock() = System.currentTimeMillis()

    override fun freeBytes() = StatFs(spoolDisk).availableBytes

    override fun mayNotify() = context.systemService<NotificationManager>().areNotificationsEnabled()

    override fun screen() = displayShape(context)

    override fun log(message: String) {
        Log.i("Framecap", message)
    }
}
