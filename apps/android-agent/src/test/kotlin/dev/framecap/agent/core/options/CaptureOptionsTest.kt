package dev.framecap.agent.core.options

import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.testing.EPOCH
import dev.framecap.agent.testing.options
import dev.framecap.agent.testing.textOverlay
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class CaptureOptionsTest {
    private fun refusalOf(changes: String) = assertFailsWith<Refusal>(changes) { options(changes) }

    @Test
    fun `names the field, its value and what is allowed`() {
        val refusal = refusalOf("capture: {interval: 99}")
        assertEquals(ErrorCode.INVALID_OPTIONS, refusal.code)
        assertEquals("capture.interval is 99, but must be a whole number from 100 to 60000.", refusal.message)
    }

    @Test
    fun `refuses bad values, and converts none`() {
        val cases =
            listOf(
                "capture.interval" to "capture: {interval: '500'}",
                "capture.interval" to "capture: {interval: 100.5}",
                "capture.mode" to "capture: {mode: video}",
                "capture.keepAwake" to "capture: {keepAwake: 'true'}",
                "capture.limit.frames" to "capture: {limit: {frames: 0}}",
                "capture.changeDetection.maxInterval" to "capture: {changeDetection: {maxInterval: 499}}",
                "capture.changeDetection.sampleRate" to "capture: {changeDetection: {sampleRate: 0}}",
                "image" to "image: null",
                "image.scaleResolution" to "image: {scaleResolution: 1.1}",
                "image.region.x" to "image: {region: {x: 2, y: 0, width: 1, height: 1, unit: percentage}}",
                "image.region.width" to "image: {region: {x: 0, y: 0, width: 0, height: 1, unit: pixels}}",
                "performance.imageReaderBuffers" to "performance: {imageReaderBuffers: 11}",
                "notification.color" to "notification: {color: red}",
                "overlays.0.position" to "overlays: [${textOverlay("a", "middle")}]",
                "overlays.0.style.fontSize" to "overlays: [${textOverlay("a", style = "fontSize: 1001")}]",
                "overlays" to "overlays: ${List(65) { textOverlay("a") }}",
            )
        for ((field, changes) in cases) assertEquals(field, refusalOf(changes).message.substringBefore(' '))
    }

    @Test
    fun `takes only public folders as outputDirectory`() {
        fun folder(path: String) = options("storage: {outputDirectory: '$path'}").storage.outputDirectory?.relativePath
        assertEquals("DCIM/My App", folder("/storage/emulated/0/DCIM/My App"))
        assertEquals("Download", folder("/sdcard/Download/"))
        assertEquals("Documents/a/b", folder("/storage/emulated/10/Documents/a/b"))
        for (bad in listOf("Pictures/x", "/sdcard/Pictures/../Android", "/sdcard/Android/data/x", "/data/local/tmp", "/sdcard/")) {
            assertFailsWith<Refusal>(bad) { folder(bad) }
        }
    }

    @Test
    fun `expands a text overlay's variables, and leaves other braces`() {
        val content = "#{frameNumber} {other}\r\n{timestamp}\r{sessionId}\n"
        val overlay = options("overlays: [${textOverlay(content)}]").overlays[0] as TextOverlay
        assertEquals(listOf("#7 {other}", "2024-01-15T10:30:45.000Z", "id", ""), overlay.lines(FrameStamp("id", 7, EPOCH)))
    }

    @Test
    fun `refuses more images than any options could use`() {
        val images = SentImages()
        repeat(66) { images.add("$it", ByteArray(1), null) }
        images.add("0", ByteArray(2), null)
        assertFailsWith<Refusal> { images.add("one more", ByteArray(1), null) }
    }
}
