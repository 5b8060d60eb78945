package dev.framecap.agent.simulation.app

import android.Manifest
import android.content.ComponentName
import android.content.Intent
import android.content.pm.ComponentInfo
import dev.framecap.agent.simulation.SimulatedPhone

/** Starts the agent's components from outside it, as far as its manifest lets the caller. */
class Shell(
    private val phone: SimulatedPhone,
) {
    /** The caller's permissions. Empty, the caller is an ordinary app. */
    var permissions = setOf(Manifest.permission.DUMP, Manifest.permission.WRITE_SECURE_SETTINGS)

    /** False when there is no such service. */
    fun startService(intent: Intent): Boolean {
        val info = phone.services.declaration(intent) ?: return false
        checkAccess(info, info.permission)
        phone.services.start(intent, foreground = true, exempt = true)
        return true
    }

    /** False when there is no such activity. */
    fun startActivity(intent: Intent): Boolean {
        val info = phone.activities.declaration(intent) ?: return false
        checkAccess(info, info.permission)
        phone.activities.start(intent)
        return true
    }

    fun intent(
        className: String,
        extras: Map<String, String>,
    ) = Intent().apply {
        component = ComponentName.createRelative(phone.system.packageName, className)
        extras.forEach { (name, value) -> putExtra(name, value) }
    }

    private fun checkAccess(
        component: ComponentInfo,
        permission: String?,
    ) {
        if (!component.exported) throw SecurityException("not exported from uid 10234")
        if (permission != null && permission !in permissions) throw SecurityException("requires $permission")
    }
}
