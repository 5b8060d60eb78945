package dev.framecap.agent.capture

import android.graphics.Color
import android.os.Build
import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.assertSamePixels
import dev.framecap.agent.testing.bitmapOf
import dev.framecap.agent.testing.decode
import dev.framecap.agent.testing.flag
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.pattern
import dev.framecap.agent.testing.text
import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class CaptureServiceTest : PhoneTest() {
    @Test
    fun `a session runs from consent to its end, and leaves nothing behind`() {
        val started = start("capture: {interval: 100}, image: {format: png}")
        assertEquals("""{"width":360,"height":640,"density":160}""", started.header.get("screen").toString())
        assertEquals(listOf(false, true), List(2) { desktop.next("frame").flag("repeat") })
        assertTrue(desktop.call("status").getJSONObject("permissions").getBoolean("screen"))
        assertFalse(phone.isKeptAwake)
        eventually { phone.services.running == setOf("CaptureService") }

        desktop.call("pause", "reason" to "paused")
        val pausedAt = desktop.next("paused").long("seq")
        phone.display.show(pattern(360, 640))
        desktop.call("resume")
        assertEquals(pausedAt + 1, desktop.next("resumed").long("seq"))
        assertSamePixels(pattern(360, 640), desktop.next("frame") { !it.flag("repeat") }.decode())

        finish()
        eventually { phone.services.running == setOf("LinkService") && !phone.projections.isActive }
        assertEquals(emptyList(), desktop.sessions())
        assertEquals(emptyList(), File(phone.storage.noBackup, "captured_frames").list()?.toList())
    }

    @Test
    fun `capture goes on with no desktop, which then gets every frame once`() {
        start("capture: {interval: 100, limit: {frames: 5}}")
        val first = desktop.next("frame")
        desktop.close()
        eventually { !phone.projections.isActive }

        val again = connect().apply { attach(afterSeq = first.long("seq")) }
        assertEquals("limit", again.next("stopped").text("reason"))
        assertEquals((1L..4).toList(), again.unread.ofType("frame").map { it.long("frameNumber") })
    }

    @Test
    fun `keepAwake holds the screen on for the session only`() {
        start("capture: {keepAwake: true, limit: {duration: 60000}}, performance: {imageReaderBuffers: 1}")
        assertTrue(phone.isKeptAwake)
        finish()
        eventually { !phone.isKeptAwake }
    }

    @Test
    fun `a watcher gets a small preview while paused, and a still gets the whole screen`() {
        phone.display.show(bitmapOf(500, 1200) { _, _ -> Color.WHITE })
        start("capture: {interval: 60000}, image: {format: png}")
        desktop.next("frame")
        desktop.call("preview", "enabled" to true)
        desktop.call("pause", "reason" to "paused")
        phone.display.show(pattern(500, 1200))
        assertEquals(400 to 960, desktop.next("preview").decode().run { width to height })

        assertEquals(1, desktop.call("still").getInt("frameNumber"))
        assertSamePixels(pattern(500, 1200), desktop.next("frame").decode())
    }

    @Test
    fun `change detection captures the screen that changed, and marks a secure one as black`() {
        start("capture: {mode: change-detection, changeDetection: {minInterval: 100}}, image: {format: png}")
        assertEquals("first", desktop.next("frame").text("trigger"))
        desktop.next("poll") { !it.flag("captured") }
        val half = bitmapOf(360, 640) { _, y -> if (y < 320) Color.RED else Color.WHITE }
        phone.display.show(half)
        val changed = desktop.next("frame")
        assertEquals("change 50 false", "${changed.text("trigger")} ${changed.long("changePercent")} ${changed.flag("black")}")
        assertSamePixels(half, changed.decode())

        phone.display.isSecure = true
        assertTrue(desktop.next("frame").flag("black"))
    }

    @Test
    fun `a projection that Android ends is a clean stop`() {
        start()
        phone.projections.stop()
        assertEquals("projection-ended", desktop.next("stopped").text("reason"))
    }

    @Test
    fun `a projection that ends with the phone locked says so`() {
        start()
        phone.lock()
        if (Build.VERSION.SDK_INT < 35) phone.projections.stop()
        assertEquals("locked", desktop.next("stopped").text("reason"))
    }

    @Test
    fun `a disk that fills gives a warning and then a pause`() {
        start("capture: {interval: 100}, storage: {warningThreshold: 50000000}")
        phone.storage.freeBytes = 1L shl 20
        val warning = desktop.next("storageWarning")
        val paused = desktop.next("paused")
        assertEquals(1L shl 20 to 50_000_000L, warning.long("availableSpace") to warning.long("threshold"))
        assertEquals("phone-full", paused.text("reason"))
        assertTrue(warning.long("seq") < paused.long("seq"))
    }
}
