package dev.framecap.agent.simulation.app

import android.Manifest
import android.content.ComponentName
import android.content.Context
import android.content.ContextWrapper
import android.content.Intent
import android.content.pm.PackageManager
import android.os.Build
import android.os.Bundle
import android.view.Display
import android.view.WindowManager
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.screen.measuringWindowManager
import java.io.File

/** The base of each of the agent's contexts: it leads to the simulated phone where Robolectric would only take notes. */
class AppContext(
    base: Context,
    private val phone: SimulatedPhone,
    private val kind: Kind = Kind.PLAIN,
) : ContextWrapper(base) {
    enum class Kind { PLAIN, DISPLAY, WINDOW }

    override fun getApplicationContext(): Context? = phone.application

    override fun getDataDir(): File = phone.storage.data

    override fun getFilesDir(): File = File(dataDir, "files").apply { mkdirs() }

    override fun getCacheDir(): File = File(dataDir, "cache").apply { mkdirs() }

    override fun getNoBackupFilesDir(): File = phone.storage.noBackup

    override fun getExternalFilesDir(type: String?): File =
        File(phone.storage.sdcard, "Android/data/$packageName/files/${type.orEmpty()}").apply { mkdirs() }

    override fun startService(intent: Intent): ComponentName? = phone.services.start(intent, foreground = false)

    override fun startForegroundService(intent: Intent): ComponentName? = phone.services.start(intent, foreground = true)

    override fun stopService(intent: Intent): Boolean = phone.services.stop(intent)

    override fun checkSelfPermission(permission: String): Int {
        val isRuntime = permission == Manifest.permission.POST_NOTIFICATIONS
        val granted = declares(permission) && (!isRuntime || (Build.VERSION.SDK_INT >= 33 && phone.notificationsGranted))
        return if (granted) PackageManager.PERMISSION_GRANTED else PackageManager.PERMISSION_DENIED
    }

    override fun createDisplayContext(display: Display): Context = AppContext(baseContext, phone, Kind.DISPLAY)

    override fun createWindowContext(
        type: Int,
        options: Bundle?,
    ): Context {
        if (kind == Kind.PLAIN) throw UnsupportedOperationException("Tried to obtain display from a Context not associated with one")
        return AppContext(baseContext, phone, Kind.WINDOW)
    }

    override fun createWindowContext(
        display: Display,
        type: Int,
        options: Bundle?,
    ): Context = AppContext(baseContext, phone, Kind.WINDOW)

    override fun getSystemService(name: String): Any? {
        val service = super.getSystemService(name)
        return if (kind == Kind.WINDOW && service is WindowManager) measuringWindowManager(service, phone.display) else service
    }
}

fun Context.declares(permission: String): Boolean =
    permission in packageManager.getPackageInfo(packageName, PackageManager.GET_PERMISSIONS).requestedPermissions.orEmpty()
