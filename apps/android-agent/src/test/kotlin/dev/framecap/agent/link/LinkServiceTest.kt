package dev.framecap.agent.link

import android.os.Build
import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.testing.PhoneTest
import org.robolectric.annotation.Config
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

class LinkServiceTest : PhoneTest() {
    @Test
    fun `only the shell and root are greeted`() {
        phone.startService(".link.LinkService")
        for ((uid, firstByte) in listOf(10_123 to -1, 1000 to -1, 2000 to 'F'.code, 0 to 'F'.code)) {
            phone.sockets.peerUid = uid
            assertEquals(firstByte, phone.sockets.connect("framecap_agent").use { it.getInputStream().read() }, "uid $uid")
        }
    }

    @Test
    fun `status gives the version, the free space and the permissions`() {
        phone.notificationsGranted = false
        phone.storage.freeBytes = 1L shl 30
        val status = desktop.call("status")
        assertTrue(Regex("""\d+\.\d+\.\d+""").matches(status.getString("agentVersion")))
        assertEquals(Build.VERSION.SDK_INT to (1L shl 30), status.getInt("sdk") to status.getLong("freeBytes"))
        assertEquals("""{"screen":false,"notifications":${Build.VERSION.SDK_INT < 33}}""", status.get("permissions").toString())
    }

    @Test
    fun `it stays while a desktop is connected, and stops half a minute after the last one left`() {
        desktop.sessions()
        phone.skipSeconds(600)
        assertEquals(emptyList(), desktop.sessions())
        assertEquals(1, phone.services.running.size)

        desktop.close()
        phone.skipSeconds(20)
        assertEquals(1, phone.services.running.size)
        eventually {
            phone.skipSeconds(1)
            phone.services.running.isEmpty() && !phone.sockets.isListening("framecap_agent")
        }
    }

    @Test
    @Config(sdk = [35])
    fun `it stops on Android's timeout, frees the socket's name, and can start again`() {
        desktop.sessions()
        phone.services.timeOut()
        desktop.awaitClose()
        eventually { phone.services.running.isEmpty() && !phone.sockets.isListening("framecap_agent") }
        assertEquals(emptyList(), connect().sessions())
    }
}
