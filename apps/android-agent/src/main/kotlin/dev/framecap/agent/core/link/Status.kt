package dev.framecap.agent.core.link

import dev.framecap.agent.core.session.Session
import dev.framecap.agent.core.session.Sessions
import dev.framecap.agent.core.wire.SessionState
import dev.framecap.agent.core.wire.json
import dev.framecap.agent.core.wire.wireName
import org.json.JSONArray
import org.json.JSONObject

internal fun statusOf(
    phone: Phone,
    sessions: Sessions,
) = json(
    "agentVersion" to phone.agentVersion,
    "sdk" to phone.sdk,
    "clock" to phone.wallClock(),
    "freeBytes" to phone.freeBytes(),
    // Consent holds for one capture, so the permission exists only while one runs.
    "permissions" to json("screen" to (sessions.active?.controls != null), "notifications" to phone.mayNotify()),
    "sessions" to JSONArray(sessions.all.map(::describe)),
)

private fun describe(session: Session): JSONObject {
    val state = session.state
    val sealed = session.spool.isSealed
    // A session whose agent was killed gets its last record when it is attached.
    val pending = if (state == SessionState.ENDED && !sealed) 1 else 0
    return json(
        "sessionId" to session.id,
        "libraryId" to session.libraryId,
        "state" to (if (sealed) SessionState.ENDED else state).wireName,
        "lastSeq" to session.spool.lastSeq + pending,
        "waitingFrames" to session.spool.waitingFrames,
    )
}
