package dev.framecap.agent.simulation.app

import android.content.ContentProvider
import android.content.ContentUris
import android.content.ContentValues
import android.database.Cursor
import android.database.MatrixCursor
import android.net.Uri
import android.os.Build
import android.os.ParcelFileDescriptor
import android.provider.MediaStore.MediaColumns
import java.io.File
import java.io.FileNotFoundException

/** MediaStore's rules for new files. A pending one lies under a hidden name, as on a phone. */
class MediaStoreProvider : ContentProvider() {
    private class Row(
        val published: File,
        var file: File,
    )

    lateinit var storage: Storage
    private val rows = ArrayList<Row>()

    override fun onCreate() = true

    override fun getType(uri: Uri): String? = null

    @Synchronized
    override fun insert(
        uri: Uri,
        values: ContentValues?,
    ): Uri {
        if (Build.VERSION.SDK_INT < 29) throw SecurityException("Permission Denial: writing $uri requires WRITE_EXTERNAL_STORAGE")
        val collection = uri.pathSegments[1]
        val allowed = TOP_DIRECTORIES.getValue(collection)
        val path = requireNotNull(values).getAsString(MediaColumns.RELATIVE_PATH) ?: allowed[0]
        val mimeType = values.getAsString(MediaColumns.MIME_TYPE).orEmpty()
        require(path.substringBefore('/') in allowed) { "Primary directory of $path not allowed for $uri; allowed are $allowed" }
        require(collection != "images" || mimeType.startsWith("image/")) { "MIME type $mimeType cannot be inserted into $uri" }
        val folder = File(storage.sdcard, path).apply { mkdirs() }
        val published = freeName(File(folder, values.getAsString(MediaColumns.DISPLAY_NAME)))
        val isPending = values.getAsInteger(MediaColumns.IS_PENDING) == 1
        rows.add(Row(published, if (isPending) File(folder, ".pending-${rows.size}-${published.name}") else published))
        return ContentUris.withAppendedId(uri, rows.size.toLong())
    }

    @Synchronized
    override fun openFile(
        uri: Uri,
        mode: String,
    ): ParcelFileDescriptor {
        if (storage.freeBytes == 0L) throw FileNotFoundException("open failed: ENOSPC (No space left on device)")
        return ParcelFileDescriptor.open(rowOf(uri).file, ParcelFileDescriptor.parseMode(mode))
    }

    @Synchronized
    override fun update(
        uri: Uri,
        values: ContentValues?,
        selection: String?,
        arguments: Array<String>?,
    ): Int {
        val row = rowOf(uri)
        if (values?.getAsInteger(MediaColumns.IS_PENDING) == 0 && row.file.renameTo(row.published)) row.file = row.published
        return 1
    }

    @Synchronized
    override fun delete(
        uri: Uri,
        selection: String?,
        arguments: Array<String>?,
    ): Int = if (rowOf(uri).file.delete()) 1 else 0

    @Synchronized
    override fun query(
        uri: Uri,
        projection: Array<String>?,
        selection: String?,
        arguments: Array<String>?,
        order: String?,
    ): Cursor {
        val file = rowOf(uri).published
        val columns = mapOf(MediaColumns.DISPLAY_NAME to file.name, MediaColumns.DATA to file.path)
        val names = projection ?: columns.keys.toTypedArray()
        return MatrixCursor(names).apply { addRow(names.map(columns::getValue)) }
    }

    private fun rowOf(uri: Uri) = rows[ContentUris.parseId(uri).toInt() - 1]

    private fun freeName(wanted: File): File {
        val numbered = (1..32).asSequence().map { wanted.resolveSibling("${wanted.nameWithoutExtension} ($it).${wanted.extension}") }
        return checkNotNull((sequenceOf(wanted) + numbered).find { !it.exists() }) { "Failed to build unique file: $wanted" }
    }

    private companion object {
        val TOP_DIRECTORIES =
            mapOf(
                "images" to listOf("Pictures", "DCIM"),
                "downloads" to listOf("Download"),
                "file" to listOf("Download", "Documents"),
            )
    }
}
