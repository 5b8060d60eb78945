package dev.framecap.agent.storage

import android.content.Context
import android.os.Build
import android.os.Environment
import dev.framecap.agent.core.capture.FrameKeeper
import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.Location
import dev.framecap.agent.core.storage.PublicFolder
import java.io.File
import java.io.IOException

/** Where a session's frames stay on the phone. Null when they do not. */
fun keeperFor(
    context: Context,
    sessionId: String,
    options: CaptureOptions,
): FrameKeeper? {
    val storage = options.storage
    if (!storage.saveFrames) return null
    val format = options.image.format
    val gallery = PublicFolder(PublicFolder.PICTURES, listOf(sessionId))
    val folder = storage.outputDirectory ?: gallery.takeIf { storage.location == Location.PUBLIC }
    // Before Android 10 a public folder needs a permission to all of the user's files, which the agent does not ask for.
    if (folder != null && Build.VERSION.SDK_INT >= 29) return MediaStoreKeeper(context.contentResolver, folder, storage.fileNaming, format)

    val pictures by lazy { context.getExternalFilesDir(Environment.DIRECTORY_PICTURES) ?: throw IOException("no storage is mounted") }
    return FrameKeeper { stamp, image ->
        val file = File(File(pictures, sessionId).apply { mkdirs() }, storage.fileNaming.nameOf(stamp, format))
        // Renamed when whole, so that a kill leaves no torn image under a frame's name.
        val partial = File(file.parentFile, ".partial")
        try {
            partial.outputStream().use(image::writeTo)
            if (!partial.renameTo(file)) throw IOException("${file.name} cannot be created")
        } finally {
            partial.delete()
        }
        file.path
    }
}
