package dev.framecap.agent.core.wire

import org.json.JSONObject

/** A JSON header and the first [bodyLength] bytes of [body], which may be a pooled buffer. */
class Message(
    val header: JSONObject,
    val body: ByteArray = NO_BODY,
    val bodyLength: Int = body.size,
) {
    val type: String get() = header.optString("type")
}

val NO_BODY = ByteArray(0)

/** Fields whose value is null are left out. */
fun json(vararg fields: Pair<String, Any?>): JSONObject {
    val result = JSONObject()
    for ((name, value) in fields) result.put(name, value)
    return result
}
