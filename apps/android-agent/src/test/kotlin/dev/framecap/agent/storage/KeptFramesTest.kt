package dev.framecap.agent.storage

import android.os.Build
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.text
import java.io.File
import kotlin.test.Test
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

private const val PRIVATE_FOLDER = "Android/data/dev.framecap.agent/files/Pictures/$SESSION"

class KeptFramesTest : PhoneTest() {
    private fun keptFiles() =
        phone.storage.sdcard
            .walk()
            .filter { it.isFile }
            .sorted()
            .toList()

    private fun File.onPhone() = relativeTo(phone.storage.sdcard).invariantSeparatorsPath

    /** Before Android 10 every public folder falls back to the private one. */
    private fun assertKeptIn(
        publicFolder: String,
        storage: String,
    ) {
        val frame = captureOne("storage: {saveFrames: true, $storage}")
        val file = keptFiles().single()
        assertEquals(if (Build.VERSION.SDK_INT >= 29) publicFolder else PRIVATE_FOLDER, file.onPhone().substringBeforeLast('/'))
        assertTrue(Regex("capture_${SESSION}_00000_20240115_103\\d{3}_\\d{3}\\.jpg").matches(file.name), file.name)
        assertTrue(frame.text("phonePath").endsWith("/" + file.onPhone()), frame.text("phonePath"))
        assertContentEquals(frame.body, file.readBytes())
        file.delete()
    }

    @Test
    fun `without saveFrames a frame is on the phone only until it is acknowledged`() {
        start("capture: {interval: 60000}, storage: {location: public}")
        val frame = desktop.next("frame")

        fun copies() =
            phone.storage.root
                .walk()
                .count { it.isFile && frame.body.toHexString() in it.readBytes().toHexString() }
        assertEquals(1, copies())
        desktop.ack(frame.header.getLong("seq"))
        desktop.sessions()
        assertEquals(0, copies())
        assertFalse(frame.header.has("phonePath"))
    }

    @Test
    fun `private frames are named by fileNaming, and a repeat is a whole file`() {
        val naming = "fileNaming: {prefix: 'run-', dateFormat: 'MMM yyyy', framePadding: 2}"
        start("capture: {interval: 100, limit: {frames: 2}}, image: {format: png}, storage: {saveFrames: true, $naming}")
        desktop.next("stopped")
        assertEquals(List(2) { "$PRIVATE_FOLDER/run-${SESSION}_0${it}_Jan 2024.png" }, keptFiles().map { it.onPhone() })
        for (file in keptFiles()) assertContentEquals(desktop.unread.ofType("frame")[0].body, file.readBytes())
    }

    @Test
    fun `public frames go to Pictures`() = assertKeptIn("Pictures/$SESSION", "location: public")

    @Test
    fun `outputDirectory overrides location, in each folder that Android allows`() {
        for (folder in listOf("DCIM/My App", "Pictures/a/b", "Documents/X", "Download")) {
            assertKeptIn(folder, "outputDirectory: '/storage/emulated/0/$folder'")
        }
    }
}
