package dev.framecap.agent.screen

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.hardware.display.DisplayManager
import android.os.Handler
import android.view.Display
import dev.framecap.agent.systemService

/** Reports that the display turned, changed size, or went on or off, without saying which. */
internal class DisplayWatch(
    private val context: Context,
    handler: Handler,
    private val onChange: () -> Unit,
) : BroadcastReceiver(),
    DisplayManager.DisplayListener {
    private val displays = context.systemService<DisplayManager>()

    init {
        displays.registerDisplayListener(this, handler)
        // Only the system can send these, so Android 14 asks for no export flag.
        val filter = IntentFilter(Intent.ACTION_SCREEN_OFF).apply { addAction(Intent.ACTION_SCREEN_ON) }
        context.registerReceiver(this, filter, null, handler)
    }

    fun close() {
        displays.unregisterDisplayListener(this)
        context.unregisterReceiver(this)
    }

    override fun onReceive(
        context: Context,
        intent: Intent,
    ) = onChange()

    override fun onDisplayChanged(displayId: Int) {
        if (displayId == Display.DEFAULT_DISPLAY) onChange()
    }

    override fun onDisplayAdded(displayId: Int) = Unit

    override fun onDisplayRemoved(displayId: Int) = Unit
}
