package dev.framecap.agent.screen

import android.annotation.TargetApi
import android.content.Context
import android.hardware.display.DisplayManager
import android.util.DisplayMetrics
import android.view.Display
import android.view.Window
import android.view.WindowInsets
import android.view.WindowManager
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.geometry.round
import dev.framecap.agent.systemService

private const val PLAIN_BAR_DP = 24.0

private fun defaultDisplay(context: Context) = context.systemService<DisplayManager>().getDisplay(Display.DEFAULT_DISPLAY)

/** The whole display as it is now oriented, with no status bar. `Configuration` would not do: it leaves out the bars. */
@Suppress("DEPRECATION")
fun displayShape(context: Context): ScreenShape {
    val metrics = DisplayMetrics().also(defaultDisplay(context)::getRealMetrics)
    return ScreenShape(Size(metrics.widthPixels, metrics.heightPixels), metrics.densityDpi, 0)
}

/** The status bar's height on a display of a given shape, through public interfaces only. */
fun interface StatusBar {
    fun heightOn(display: ScreenShape): Int
}

/** Before Android 11 only a window can learn the height, so the consent activity measures it once. */
class MeasuredBar(
    val height: Int,
    val inPortrait: Boolean,
) : StatusBar {
    override fun heightOn(display: ScreenShape): Int {
        val plain = round(PLAIN_BAR_DP * display.density / DisplayMetrics.DENSITY_DEFAULT)
        return when {
            height < 0 -> plain

            // A cutout makes the bar taller only while it is at the top.
            inPortrait && display.size.width > display.size.height -> minOf(height, plain)

            else -> height
        }
    }

    companion object {
        const val UNKNOWN = -1

        @Suppress("DEPRECATION")
        fun through(window: Window): MeasuredBar {
            val size = displayShape(window.context).size
            return MeasuredBar(window.decorView.rootWindowInsets?.stableInsetTop ?: UNKNOWN, size.height >= size.width)
        }
    }
}

/** Make only one: Android 11 throws at an app that has made several window contexts and put no window in them. */
@TargetApi(30)
class InsetsBar(
    context: Context,
) : StatusBar {
    // No window is ever added, so the overlay permission is not needed.
    private val windowContext by lazy {
        context.createDisplayContext(defaultDisplay(context)).createWindowContext(WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY, null)
    }

    override fun heightOn(display: ScreenShape): Int {
        val insets = windowContext.systemService<WindowManager>().maximumWindowMetrics.windowInsets
        return insets.getInsetsIgnoringVisibility(WindowInsets.Type.statusBars()).top
    }
}
