package dev.framecap.agent.core.storage

/** Follows the phone's free space: a warning once per crossing, and a pause before the disk is really full. */
class SpaceWatch(
    private val warningThreshold: Long,
    private val warn: (availableSpace: Long) -> Unit,
) {
    private var warned = false

    var isFull = false
        private set

    fun update(freeBytes: Long) {
        val low = freeBytes < warningThreshold
        if (low && !warned) warn(freeBytes)
        warned = low
        // Twice the room to resume, or a session would pause and resume with every frame.
        isFull = freeBytes < if (isFull) 2 * RESERVE_BYTES else RESERVE_BYTES
    }

    companion object {
        /** Left for the frames in flight, and for the app under test. */
        const val RESERVE_BYTES = 16L * 1024 * 1024
    }
}
