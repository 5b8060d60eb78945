package dev.framecap.agent.testing

import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.CaptureOptions
import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.core.wire.Message
import org.json.JSONArray
import org.json.JSONObject

const val SESSION = "123e4567-e89b-42d3-a456-426614174000"
const val LIBRARY = "library-a"

/** The desktop's clock when a test's session is prepared: 2024-01-15T10:30:45Z. */
const val EPOCH = 1_705_314_645_000L

fun resource(path: String) = JSONObject(checkNotNull(Desktop::class.java.getResource(path)) { "No resource $path" }.readText())

/** The cases that the desktop's tests also run. */
fun vectors(
    file: String,
    group: String,
) = resource("/vectors/$file.json").getJSONArray(group).objects().also { check(it.isNotEmpty()) }

fun JSONArray.values(): List<Any> = List(length(), ::get)

fun JSONArray.objects() = values().map { it as JSONObject }

fun JSONObject.toSize() = Size(getInt("width"), getInt("height"))

fun JSONObject.toArea() = Area(getInt("x"), getInt("y"), getInt("x") + getInt("width"), getInt("y") + getInt("height"))

/** The defaults, changed by the members in [changes]. Android's parser takes bare keys and single quotes. */
fun optionsJson(changes: String = "") = resource("/default-options.json").merge(JSONObject("{$changes}"))

fun options(changes: String = "") = CaptureOptions(Fields(optionsJson(changes)))

fun pixelRegion(
    x: Int,
    y: Int,
    width: Int,
    height: Int,
) = "{x: $x, y: $y, width: $width, height: $height, unit: pixels}"

fun textOverlay(
    content: String,
    position: String = "top-left",
    style: String = "",
): String {
    val defaults = "{fontSize: 14, color: '#FFFFFFFF', backgroundColor: '#80000000', padding: 8, fontWeight: normal, textAlign: left}"
    return "{type: text, content: ${JSONObject.quote(
        content,
    )}, position: $position, style: ${JSONObject(defaults).merge(JSONObject("{$style}"))}}"
}

private fun JSONObject.merge(changes: JSONObject): JSONObject {
    for (key in changes.keys()) {
        val value = changes.get(key)
        put(key, if (value is JSONObject) optJSONObject(key)?.merge(value) ?: value else value)
    }
    return this
}

fun Message.long(name: String) = header.getLong(name)

fun Message.text(name: String): String = header.getString(name)

fun Message.flag(name: String) = header.getBoolean(name)

fun List<Message>.ofType(type: String) = filter { it.type == type }
