package dev.framecap.agent.simulation.host

import android.app.Notification
import android.content.Intent
import android.util.LruCache
import dev.framecap.agent.simulation.Consent
import dev.framecap.agent.simulation.ResizeSignal
import dev.framecap.agent.simulation.SimulatedPhone
import dev.framecap.agent.simulation.screen.Picture
import org.json.JSONArray
import org.json.JSONObject
import java.io.File

/** The requests of `e2e/phone/agent/agent.ts`. */
class Requests(
    private val phone: SimulatedPhone,
) {
    private val pictures = LruCache<String, Picture>(12)

    fun answer(request: JSONObject): JSONObject? {
        when (val type = request.getString("type")) {
            "startService" -> return launch(request, phone.shell::startService)
            "startActivity" -> return launch(request, phone.shell::startActivity)
            "inspect" -> return inspect()
            "state" -> apply(request)
            "answerConsent" -> phone.projections.answer(request.getBoolean("give"))
            "stopProjection" -> phone.projections.stop()
            "press" -> phone.notifications.press(request.getString("label"))
            "timeOutServices" -> phone.services.timeOut(refuseRestart = true)
            else -> error("Unknown request: $type")
        }
        return null
    }

    private fun launch(
        request: JSONObject,
        start: (Intent) -> Boolean,
    ): JSONObject {
        val extras = request.getJSONObject("extras")
        val intent = phone.shell.intent(request.getString("className"), extras.keys().asSequence().associateWith(extras::getString))
        return try {
            JSONObject().put("found", start(intent))
        } catch (denial: SecurityException) {
            JSONObject().put("found", true).put("denial", denial.message)
        }
    }

    private fun apply(state: JSONObject) {
        phone.projections.consent = Consent.valueOf(state.getString("consent").uppercase())
        phone.projections.appOpAllowed = state.getString("projectMedia") == "allow"
        phone.notificationsGranted = state.getBoolean("notificationsGranted")
        phone.storage.freeBytes = state.getLong("freeBytes")
        phone.setClockOffset(state.getLong("clockOffset"))
        with(phone.display) {
            density = state.getInt("density")
            rotation = state.getInt("rotation")
            statusBarHeight = state.getInt("statusBarHeight")
            val next = pictureOf(state.getJSONObject("screen"))
            val order = state.optJSONArray("order")?.run { List(length()) { ResizeSignal.valueOf(getString(it).uppercase()) } }
            if (next !== picture) show(next, order ?: ResizeSignal.entries)
            isSecure = state.getBoolean("secure")
            isOn = state.getBoolean("screenOn")
        }
        phone.setLocked(state.getBoolean("locked"))
    }

    /** A file can be gone only if newer screens wait in the input, as after a freeze. */
    private fun pictureOf(screen: JSONObject): Picture {
        val file = File(screen.getString("file"))
        return pictures[file.name]
            ?: file.takeIf(File::exists)?.let {
                Picture.ofRgba(screen.getInt("width"), screen.getInt("height"), it.readBytes()).also { new -> pictures.put(it.name, new) }
            }
            ?: phone.display.picture
    }

    private fun inspect() =
        JSONObject()
            .put("services", JSONArray(phone.services.running.sorted()))
            .put("notifications", JSONArray(phone.notifications.shown.map(::describe)))
            .put("askingConsent", phone.projections.isAsking)
            .put("projecting", phone.projections.isActive)
            .put("virtualDisplays", phone.projections.displaysCreated)
            .put("keptAwake", phone.isKeptAwake)

    private fun describe(notification: Notification) =
        JSONObject()
            .put("title", notification.extras.getCharSequence(Notification.EXTRA_TITLE, "").toString())
            .put("text", notification.extras.getCharSequence(Notification.EXTRA_TEXT, "").toString())
            .put("actions", JSONArray(notification.actions.orEmpty().map { it.title.toString() }))
}
