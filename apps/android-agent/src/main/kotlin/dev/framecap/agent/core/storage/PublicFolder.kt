package dev.framecap.agent.core.storage

/** A folder of shared storage that MediaStore lets an app write to with no permission. */
data class PublicFolder(
    val top: String,
    private val below: List<String>,
) {
    val relativePath: String get() = (listOf(top) + below).joinToString("/")

    companion object {
        const val PICTURES = "Pictures"
        const val DOWNLOAD = "Download"
        const val DOCUMENTS = "Documents"
        const val RULE = "a folder in /storage/emulated/0/ under DCIM, Pictures, Documents or Download"
        private val TOPS = listOf("DCIM", PICTURES, DOWNLOAD, DOCUMENTS)
        private val ROOT = Regex("^/(storage/emulated/\\d+|storage/self/primary|sdcard)/")

        fun parse(path: String): PublicFolder? {
            val root = ROOT.find(path) ?: return null
            val names = path.substring(root.value.length).split('/').filter { it.isNotEmpty() }
            if (names.firstOrNull() !in TOPS || names.any { it == "." || it == ".." || !isSafeInName(it) }) return null
            return PublicFolder(names[0], names.drop(1))
        }
    }
}
