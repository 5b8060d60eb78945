package dev.framecap.agent.simulation.app

import android.provider.MediaStore
import org.robolectric.Robolectric
import java.io.File

/** The phone's disk, under the paths that a phone has below [root]. */
class Storage(
    val root: File,
) {
    val data: File get() = folder("data/user/0/dev.framecap.agent")
    val noBackup: File get() = folder("data/user/0/dev.framecap.agent/no_backup")
    val sdcard: File get() = folder("sdcard")

    /** What `StatFs` reports. Writes to MediaStore fail at zero; plain files go on being written. */
    @Volatile var freeBytes = 32L shl 30

    fun mount() {
        Robolectric.setupContentProvider(MediaStoreProvider::class.java, MediaStore.AUTHORITY).storage = this
    }

    private fun folder(path: String) = File(root, path).apply { mkdirs() }
}
