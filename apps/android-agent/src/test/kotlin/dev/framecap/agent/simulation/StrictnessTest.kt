package dev.framecap.agent.simulation

import android.app.Activity
import android.content.Intent
import android.graphics.PixelFormat
import android.media.ImageReader
import android.media.projection.MediaProjection
import android.media.projection.MediaProjectionManager
import android.net.LocalServerSocket
import android.os.Build
import android.os.SystemClock
import dev.framecap.agent.capture.CaptureService
import dev.framecap.agent.link.LinkService
import dev.framecap.agent.simulation.screen.Mirror
import dev.framecap.agent.simulation.screen.Picture
import dev.framecap.agent.simulation.screen.Projection
import dev.framecap.agent.simulation.screen.Projections
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.annotation.Config
import java.io.IOException
import java.util.concurrent.CompletableFuture
import java.util.concurrent.TimeUnit
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertNotNull
import kotlin.test.assertNull
import kotlin.test.assertTrue

/** The simulation is worth only as much as it refuses. These tests make the mistakes that the agent must not. */
@RunWith(PhoneTestRunner::class)
@Config(sdk = [26, 29, 35])
class StrictnessTest {
    @get:Rule val phone = SimulatedPhone()

    private val sdk = Build.VERSION.SDK_INT

    private fun mirroredReader(
        maxImages: Int,
        format: Int = PixelFormat.RGBA_8888,
    ): Pair<ImageReader, Mirror> {
        val reader = ImageReader.newInstance(360, 640, format, maxImages)
        val mirror = Mirror(phone.display)
        mirror.resize(360, 640, 160)
        mirror.attach(reader.surface)
        return reader to mirror
    }

    @Test
    fun `rows are padded, the last is short, and a still screen sends one image`() {
        val (reader) = mirroredReader(maxImages = 2)
        val image = assertNotNull(reader.acquireLatestImage())
        val buffer = image.planes[0].buffer
        assertEquals(1536, image.planes[0].rowStride)
        assertEquals(1536 * 639 + 360 * 4, buffer.remaining())
        assertNull(reader.acquireLatestImage())
        image.close()
        assertFailsWith<IndexOutOfBoundsException> { buffer.get(0) }
    }

    @Test
    fun `a reader with one free slot gives a stale image, and with none throws`() {
        val (reader, mirror) = mirroredReader(maxImages = 1)
        phone.display.show(Picture.black(360, 640))
        mirror.compose()
        val white = 0xFF.toByte()
        assertEquals(white, assertNotNull(reader.acquireLatestImage()).planes[0].buffer[0])
        assertFailsWith<IllegalStateException> { reader.acquireLatestImage() }
    }

    @Test
    fun `a reader of another format throws`() {
        val (reader) = mirroredReader(maxImages = 2, PixelFormat.RGBX_8888)
        assertFailsWith<UnsupportedOperationException> { reader.acquireLatestImage() }
    }

    @Test
    @Config(sdk = [29, 35])
    fun `a projection needs its foreground service`() {
        var consent: Intent? = null
        val manager = checkNotNull(phone.system.getSystemService(MediaProjectionManager::class.java))
        phone.onMain { phone.projections.ask(Activity(), manager.createScreenCaptureIntent()) { _, data -> consent = data } }
        assertFailsWith<SecurityException> { manager.getMediaProjection(Activity.RESULT_OK, checkNotNull(consent)) }
    }

    @Test
    @Config(sdk = [35])
    fun `a projection needs a callback, and makes one display`() {
        val projection = Projection(phone, Projections.Token())
        assertFailsWith<IllegalStateException> { projection.createMirror(1, 1, 160, null) }
        projection.callbacks[object : MediaProjection.Callback() {}] = phone.main
        projection.createMirror(1, 1, 160, null)
        assertFailsWith<SecurityException> { projection.createMirror(1, 1, 160, null) }
    }

    @Test
    fun `an app in the background cannot start its services`() {
        val intent = Intent(phone.context, LinkService::class.java)
        assertFailsWith<IllegalStateException> { phone.context.startService(intent) }
        if (sdk >= 31) assertFailsWith<IllegalStateException> { phone.context.startForegroundService(intent) }
    }

    @Test
    fun `a service that stops before it was in the foreground crashes the app`() {
        val intent = Intent(phone.context, CaptureService::class.java)
        phone.onMain {
            phone.services.start(intent, foreground = true, exempt = true)
            phone.context.stopService(intent)
        }
        assertFailsWith<AssertionError> { phone.throwIfCrashed() }
        phone.onMain {}
    }

    @Test
    fun `a socket's name is taken once`() {
        val socket = LocalServerSocket("name")
        assertFailsWith<IOException> { LocalServerSocket("name") }
        socket.close()
        LocalServerSocket("name").close()
    }

    @Test
    fun `delayed messages arrive in real time, and an exception in one is a crash`() {
        val start = SystemClock.uptimeMillis()
        val arrival = CompletableFuture<Long>()
        phone.main.postDelayed({ error("on purpose") }, 20)
        phone.main.postDelayed({ arrival.complete(SystemClock.uptimeMillis()) }, 50)
        assertTrue(arrival.get(30, TimeUnit.SECONDS) - start >= 50)
        assertFailsWith<AssertionError> { phone.throwIfCrashed() }
    }
}
