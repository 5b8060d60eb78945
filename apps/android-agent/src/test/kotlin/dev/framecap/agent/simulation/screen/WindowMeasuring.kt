package dev.framecap.agent.simulation.screen

import android.graphics.Insets
import android.graphics.Rect
import android.view.WindowInsets
import android.view.WindowManager
import android.view.WindowMetrics
import java.lang.reflect.Proxy

/** A window context's manager, from Android 11: its metrics are those of the simulated display. */
fun measuringWindowManager(
    stock: WindowManager,
    display: PhoneDisplay,
): Any =
    Proxy.newProxyInstance(stock.javaClass.classLoader, arrayOf(WindowManager::class.java)) { _, method, arguments ->
        if (method.name.endsWith("WindowMetrics")) metricsOf(display) else method.invoke(stock, *arguments.orEmpty())
    }

@Suppress("DEPRECATION")
private fun metricsOf(display: PhoneDisplay): WindowMetrics {
    val insets = WindowInsets.Builder()
    insets.setInsetsIgnoringVisibility(WindowInsets.Type.statusBars(), Insets.of(0, display.statusBarHeight, 0, 0))
    return WindowMetrics(Rect(0, 0, display.picture.width, display.picture.height), insets.build())
}
