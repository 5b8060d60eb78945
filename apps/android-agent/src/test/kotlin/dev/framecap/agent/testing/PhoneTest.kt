package dev.framecap.agent.testing

import android.graphics.Bitmap
import dev.framecap.agent.core.wire.Message
import dev.framecap.agent.simulation.PhoneTestRunner
import dev.framecap.agent.simulation.SimulatedPhone
import org.junit.Rule
import org.junit.runner.RunWith
import org.robolectric.annotation.Config

/** Drives the whole agent on the simulated phone, as the desktop does, on each Android version. */
@RunWith(PhoneTestRunner::class)
@Config(sdk = [26, 29, 35])
abstract class PhoneTest {
    @get:Rule val phone = SimulatedPhone()

    val desktop by lazy(::connect)

    fun connect(): Desktop {
        phone.startService(".link.LinkService")
        return Desktop(phone.sockets.connect("framecap_agent")).apply { hello() }
    }

    fun askConsent(changes: String = "") {
        desktop.prepare(changes)
        desktop.attach()
        phone.startActivity(".consent.ConsentActivity", mapOf("sessionId" to SESSION))
    }

    fun start(changes: String = ""): Message {
        askConsent(changes)
        return desktop.next("started")
    }

    /** Stops the session, and acknowledges all of it. */
    fun finish() {
        desktop.call("stop")
        desktop.ack(desktop.next("stopped").long("seq"))
    }

    /** A whole session of one frame. */
    fun captureOne(changes: String): Message {
        start("capture: {interval: 60000}, $changes")
        return desktop.next("frame").also { finish() }
    }

    fun capturePng(
        image: String = "",
        rest: String = "overlays: []",
    ): Bitmap = captureOne("image: {format: png${if (image.isEmpty()) "" else ", $image"}}, $rest").decode()

    fun sendImage(
        key: String,
        image: Bitmap,
    ) = desktop.call("image", "key" to key, body = image.toPng())
}
