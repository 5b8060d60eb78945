package dev.framecap.agent.storage

import android.annotation.TargetApi
import android.content.ContentResolver
import android.content.ContentValues
import android.os.Environment
import android.provider.MediaStore
import android.provider.MediaStore.MediaColumns
import dev.framecap.agent.core.capture.FrameKeeper
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageFormat
import dev.framecap.agent.core.storage.FileNaming
import dev.framecap.agent.core.storage.PublicFolder
import dev.framecap.agent.core.wire.ByteSink
import java.io.IOException

@TargetApi(29)
internal class MediaStoreKeeper(
    private val resolver: ContentResolver,
    private val folder: PublicFolder,
    private val naming: FileNaming,
    private val format: ImageFormat,
) : FrameKeeper {
    /** Each collection accepts only its own top folders. */
    private val collection =
        when (folder.top) {
            PublicFolder.DOWNLOAD -> MediaStore.Downloads.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
            PublicFolder.DOCUMENTS -> MediaStore.Files.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
            else -> MediaStore.Images.Media.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
        }

    @Suppress("DEPRECATION")
    private val directory by lazy { "${Environment.getExternalStorageDirectory()}/${folder.relativePath}" }

    /** The row is pending until the file is whole, so no gallery shows half a frame. */
    override fun keep(
        stamp: FrameStamp,
        image: ByteSink,
    ): String {
        val name = naming.nameOf(stamp, format)
        val row = ContentValues()
        row.put(MediaColumns.DISPLAY_NAME, name)
        row.put(MediaColumns.MIME_TYPE, format.mimeType)
        row.put(MediaColumns.RELATIVE_PATH, folder.relativePath)
        row.put(MediaColumns.IS_PENDING, 1)
        val uri = resolver.insert(collection, row) ?: throw IOException("MediaStore refused $name")
        try {
            (resolver.openOutputStream(uri) ?: throw IOException("MediaStore cannot open $name")).use(image::writeTo)
            resolver.update(uri, ContentValues().apply { put(MediaColumns.IS_PENDING, 0) }, null, null)
        } catch (failure: Exception) {
            resolver.delete(uri, null, null)
            throw failure
        }
        return "$directory/$name"
    }
}
