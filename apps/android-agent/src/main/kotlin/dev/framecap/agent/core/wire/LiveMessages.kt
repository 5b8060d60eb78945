package dev.framecap.agent.core.wire

import org.json.JSONObject

/** Replies, and the messages that are never spooled. */
object LiveMessages {
    const val PREVIEW = "preview"
    const val POLL = "poll"

    fun reply(
        id: Long,
        result: JSONObject,
    ) = Message(json("type" to "reply", "id" to id, "result" to result))

    fun refusal(
        id: Long,
        refusal: Refusal,
    ) = Message(json("type" to "reply", "id" to id, "error" to json("code" to refusal.code.name, "message" to refusal.message)))

    fun heartbeat() = Message(json("type" to "heartbeat"))

    fun startFailed(
        sessionId: String,
        refusal: Refusal,
    ) = Message(json("type" to "startFailed", "sessionId" to sessionId, "code" to refusal.code.name, "message" to refusal.message))

    fun hindrance(
        sessionId: String,
        reason: GapReason?,
    ) = Message(json("type" to "hindrance", "sessionId" to sessionId, "reason" to (reason?.wireName ?: JSONObject.NULL)))

    fun preview(
        sessionId: String,
        time: Long,
        width: Int,
        height: Int,
        jpeg: ByteArray,
    ) = Message(json("type" to PREVIEW, "sessionId" to sessionId, "time" to time, "width" to width, "height" to height), jpeg)

    fun poll(
        sessionId: String,
        time: Long,
        changePercent: Double,
        threshold: Double,
        captured: Boolean,
        timeSinceLastCapture: Long,
    ) = Message(
        json(
            "type" to POLL,
            "sessionId" to sessionId,
            "time" to time,
            "changePercent" to changePercent,
            "threshold" to threshold,
            "captured" to captured,
            "timeSinceLastCapture" to timeSinceLastCapture,
        ),
    )
}
