package dev.framecap.agent.simulation.host

import android.app.Activity
import android.app.Notification
import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Paint
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.runner.AgentClasses
import dev.framecap.agent.simulation.screen.Picture
import org.robolectric.Robolectric
import java.io.OutputStream

/** Does what a phone's zygote has done before any app starts, so that the agent's first steps take a phone's time. */
fun warmUp(phone: SimulatedPhone) {
    for (name in AgentClasses.names) runCatching { Class.forName(name, false, phone.javaClass.classLoader) }
    val bitmap = Picture.black(16, 16)
    Canvas(bitmap).drawText("a", 0f, 8f, Paint())
    for (format in listOf(Bitmap.CompressFormat.JPEG, Bitmap.CompressFormat.PNG)) {
        bitmap.compress(format, 80, OutputStream.nullOutputStream())
    }
    phone.onMain {
        Notification.Builder(phone.system, "warm-up").setContentTitle("a").build()
        Robolectric.buildActivity(Activity::class.java).setup().close()
    }
}
