package dev.framecap.agent.notification

import android.app.Notification
import android.app.NotificationManager
import android.graphics.Color
import android.graphics.drawable.BitmapDrawable
import android.graphics.drawable.Icon
import dev.framecap.agent.R
import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.systemService
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.bitmapOf
import dev.framecap.agent.testing.text
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull
import kotlin.test.assertTrue

class CaptureNotificationTest : PhoneTest() {
    private fun startWith(notification: String) = start("capture: {interval: 60000}, notification: {$notification}")

    private fun shown() = phone.notifications.shown.single { it.channelId != "link" }

    private fun wording(): String {
        val texts = listOf(Notification.EXTRA_TITLE, Notification.EXTRA_TEXT, Notification.EXTRA_SUB_TEXT)
        return shown().run { texts.map(extras::getCharSequence) + actions.orEmpty().map { it.title } }.joinToString(" | ")
    }

    private fun awaitWording(expected: String) = eventually(expected) { wording() == expected }

    private fun Icon.bitmap() = (loadDrawable(phone.context) as BitmapDrawable).bitmap

    @Test
    fun `its actions pause, resume and stop the session, and its words follow`() {
        startWith(
            "title: On, pausedTitle: Held, description: '{frameCount} so far', pausedDescription: 'At {frameCount}', showPauseAction: true",
        )
        desktop.next("frame")
        awaitWording("On | 0 so far | 0 frames | Pause | Stop")
        phone.notifications.press("Pause")
        assertEquals("paused", desktop.next("paused").text("reason"))
        awaitWording("Held | At 1 | 1 frame | Resume | Stop")
        phone.notifications.press("Resume")
        desktop.next("resumed")
        awaitWording("On | 1 so far | 1 frame | Pause | Stop")
        phone.notifications.press("Stop")
        assertEquals("phone", desktop.next("stopped").text("reason"))
        eventually { phone.notifications.shown.map { it.channelId } == listOf("link") }
    }

    @Test
    fun `the count moves every updateInterval frames`() {
        startWith("updateInterval: 3")
        desktop.next("frame")
        desktop.call("still")
        assertEquals("Screen Capture Active | Framecap is capturing this screen | 0 frames | Stop", phone.onMain(::wording))
        repeat(2) { desktop.call("still") }
        awaitWording("Screen Capture Active | Framecap is capturing this screen | 3 frames | Stop")
    }

    @Test
    fun `the count and each action can be hidden, but not the notification`() {
        startWith("showFrameCount: false, showStopAction: false, showPauseAction: true, showResumeAction: false")
        desktop.call("pause", "reason" to "paused")
        awaitWording("Screen Capture Paused | Nothing is captured until you resume | null")
        assertTrue(shown().flags and Notification.FLAG_ONGOING_EVENT != 0)
    }

    @Test
    fun `each priority has a channel of that importance, named as asked`() {
        val importances =
            listOf(NotificationManager.IMPORTANCE_LOW, NotificationManager.IMPORTANCE_DEFAULT, NotificationManager.IMPORTANCE_HIGH)
        for ((priority, importance) in listOf("low", "default", "high").zip(importances)) {
            startWith("priority: $priority, channelName: 'Study $priority', channelDescription: Why")
            val channel = phone.context.systemService<NotificationManager>().getNotificationChannel(shown().channelId)
            assertEquals("Study $priority Why $importance", "${channel.name} ${channel.description} ${channel.importance}")
            finish()
        }
    }

    @Test
    fun `it takes a colour and icons, and keeps the agent's own for an image that fails`() {
        sendImage("large", bitmapOf(600, 300) { _, _ -> Color.RED })
        sendImage("small", bitmapOf(24, 24) { _, _ -> Color.BLUE })
        startWith("icon: large, smallIcon: small, color: '#FF00AA55'")
        assertEquals(0xFF00AA55.toInt(), shown().color)
        assertEquals(Color.BLUE, shown().smallIcon.bitmap().getPixel(5, 5))
        assertEquals(Color.RED to true, shown().getLargeIcon().bitmap().run { getPixel(5, 5) to (width <= 256) })
        finish()

        startWith("icon: missing, smallIcon: missing")
        assertNull(shown().getLargeIcon())
        assertEquals(R.drawable.viewfinder, shown().smallIcon.resId)
    }
}
