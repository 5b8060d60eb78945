package dev.framecap.agent.core.wire

import org.json.JSONObject

/** The headers of numbered records. The spool adds `sessionId`, `seq` and `time`. */
object Records {
    const val FRAME = "frame"
    const val STOPPED = "stopped"

    fun started(
        width: Int,
        height: Int,
        density: Int,
    ) = json("type" to "started", "screen" to json("width" to width, "height" to height, "density" to density))

    fun paused(reason: PauseReason) = json("type" to "paused", "reason" to reason.wireName)

    fun resumed() = json("type" to "resumed")

    fun gap(
        from: Long,
        reason: GapReason,
        skippedTicks: Long,
    ) = json("type" to "gap", "from" to from, "reason" to reason.wireName, "skippedTicks" to skippedTicks)

    fun storageWarning(
        availableSpace: Long,
        threshold: Long,
    ) = json("type" to "storageWarning", "availableSpace" to availableSpace, "threshold" to threshold)

    fun overlayError(
        index: Int,
        overlayType: String,
        message: String,
    ) = json("type" to "overlayError", "overlayIndex" to index, "overlayType" to overlayType, "message" to message)

    fun error(refusal: Refusal): JSONObject = json("type" to "error", "code" to refusal.code.name, "message" to refusal.message)

    fun stopped(reason: StopReason) = json("type" to STOPPED, "reason" to reason.wireName)
}
