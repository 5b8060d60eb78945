package dev.framecap.agent.launcher

import android.app.AlertDialog
import android.graphics.Rect
import android.view.View
import android.view.WindowInsets
import android.widget.TextView
import dev.framecap.agent.R
import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.text
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowAlertDialog
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class LauncherActivityTest : PhoneTest() {
    private fun open() {
        phone.startActivity(".launcher.LauncherActivity")
        eventually { phone.onMain { phone.activities.top is LauncherActivity } }
    }

    private fun <T> view(
        id: Int,
        action: View.() -> T,
    ) = phone.onMain { checkNotNull(phone.activities.top?.findViewById<View>(id)).action() }

    private fun awaitText(
        id: Int,
        expected: String,
    ) = eventually(expected) { view(id) { (this as TextView).text.toString() } == expected }

    @Test
    fun `it shows the capture, stops it, and clears its frames after a warning`() {
        start("capture: {interval: 60000}")
        desktop.call("still")
        open()
        awaitText(R.id.state, "Capturing the screen")
        awaitText(R.id.session, "Checkout\nA frame every 60 s\n2 frames")
        awaitText(R.id.waiting, "2 frames are waiting")
        assertFalse(view(R.id.clear, View::isEnabled))

        view(R.id.stop, View::performClick)
        assertEquals("phone", desktop.next("stopped").text("reason"))
        awaitText(R.id.state, "Not capturing")
        eventually { view(R.id.clear, View::isEnabled) }
        view(R.id.clear, View::performClick)
        val warning = ShadowAlertDialog.getLatestAlertDialog()
        assertTrue(shadowOf(warning).message.startsWith("2 frames have not reached the computer"))
        assertEquals(1, desktop.sessions().size)

        phone.onMain { warning.getButton(AlertDialog.BUTTON_POSITIVE).performClick() }
        awaitText(R.id.waiting, "No frames are waiting")
        assertEquals(emptyList(), connect().sessions())
    }

    @Test
    @Config(sdk = [35])
    fun `its content keeps clear of the system bars`() {
        open()
        val padding =
            view(R.id.page) {
                dispatchApplyWindowInsets(WindowInsets(Rect(5, 90, 0, 48)))
                listOf(paddingLeft, paddingTop, paddingRight, paddingBottom)
            }
        assertEquals(listOf(5, 90, 0, 48), padding)
    }
}
