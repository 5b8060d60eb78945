package dev.framecap.agent.core.session

import dev.framecap.agent.core.spool.Spool
import java.io.File
import java.io.FileOutputStream
import java.io.IOException

/** `captured_frames`: a folder for each session, holding its spool and the id of the library that it belongs to. */
internal class SessionFolders(
    private val root: File,
) {
    class Found(
        val sessionId: String,
        val libraryId: String,
        val spool: Spool,
    )

    fun create(
        sessionId: String,
        libraryId: String,
    ): Spool {
        val folder = File(root, sessionId).apply { mkdirs() }
        FileOutputStream(File(folder, OWNER)).use {
            it.write(libraryId.toByteArray())
            it.fd.sync()
        }
        return Spool(folder, sessionId)
    }

    /** Also clears what is left of sessions that never started, or that were being deleted. */
    fun recover(): List<Found> =
        root.listFiles().orEmpty().mapNotNull { folder ->
            try {
                val owner = File(folder, OWNER)
                val found = if (owner.isFile) Found(folder.name, owner.readText(), Spool(folder, folder.name)) else null
                found?.takeIf { it.spool.lastSeq > 0 } ?: null.also { delete(folder.name) }
            } catch (_: IOException) {
                // Left for the next start; one unreadable folder must not keep the others from the desktop.
                null
            }
        }

    /** The owner goes first, so that a deletion cut short cannot pass for a session. */
    fun delete(sessionId: String) {
        val folder = File(root, sessionId)
        File(folder, OWNER).delete()
        folder.deleteRecursively()
    }

    private companion object {
        const val OWNER = "library"
    }
}
