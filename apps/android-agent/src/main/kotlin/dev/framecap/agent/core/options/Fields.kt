package dev.framecap.agent.core.options

import dev.framecap.agent.core.geometry.Measure
import dev.framecap.agent.core.geometry.Region
import dev.framecap.agent.core.wire.ErrorCode
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.wireName
import org.json.JSONArray
import org.json.JSONObject
import kotlin.math.floor

private const val MAX_SAFE_INTEGER = 9_007_199_254_740_991L
private const val MAX_QUOTED = 80
private val COLOR = Regex("#[0-9a-fA-F]{8}")

/** Reads a JSON object with no coercion. A bad field is refused with its path, its value and what is allowed. */
class Fields(
    private val json: JSONObject,
    private val path: String = "",
) {
    fun refuse(
        name: String,
        allowed: String,
    ): Nothing {
        val value = json.opt(name)?.toString()?.take(MAX_QUOTED) ?: "missing"
        throw Refusal(ErrorCode.INVALID_OPTIONS, "$path$name is $value, but must be $allowed.")
    }

    fun <T> optional(
        name: String,
        read: Fields.(String) -> T,
    ): T? = if (json.isNull(name)) null else read(name)

    fun isString(name: String) = json.opt(name) is String

    fun string(name: String) = json.opt(name) as? String ?: refuse(name, "text")

    fun boolean(name: String) = json.opt(name) as? Boolean ?: refuse(name, "true or false")

    fun double(
        name: String,
        min: Double = -Double.MAX_VALUE,
        max: Double = Double.MAX_VALUE,
    ) = number(name)?.takeIf { it in min..max } ?: refuse(name, "a number" + range(min.takeIf { it >= 0 }, max.takeIf { it < 1e9 }))

    fun positive(name: String) = number(name)?.takeIf { it > 0 } ?: refuse(name, "a number above 0")

    fun long(
        name: String,
        min: Long,
        max: Long = MAX_SAFE_INTEGER,
    ) = number(name)?.takeIf { it == floor(it) }?.toLong()?.takeIf { it in min..max }
        ?: refuse(name, "a whole number" + range(min, max.takeIf { it < MAX_SAFE_INTEGER }))

    fun int(
        name: String,
        min: Int,
        max: Int,
    ) = long(name, min.toLong(), max.toLong()).toInt()

    fun <T : Enum<T>> choice(
        name: String,
        values: List<T>,
    ) = values.find { it.wireName == json.opt(name) } ?: refuse(name, "one of " + values.joinToString { it.wireName })

    fun color(name: String): Int {
        val text = string(name)
        return if (COLOR.matches(text)) text.substring(1).toLong(16).toInt() else refuse(name, "a colour as #AARRGGBB")
    }

    fun child(name: String) = Fields(json.opt(name) as? JSONObject ?: refuse(name, "an object"), "$path$name.")

    /** A child whose fields are named without this one's path. */
    fun root(name: String) = Fields(child(name).json)

    fun children(
        name: String,
        max: Int,
    ): List<Fields> {
        val list = (json.opt(name) as? JSONArray)?.takeIf { it.length() <= max } ?: refuse(name, "a list of at most $max")
        return List(list.length()) { Fields(list.optJSONObject(it) ?: refuse(name, "a list of objects"), "$path$name.$it.") }
    }

    fun region(): Region {
        val unit = choice("unit", Measure.entries)
        val max = if (unit == Measure.PERCENTAGE) 1.0 else Double.MAX_VALUE
        return Region(double("x", 0.0, max), double("y", 0.0, max), positive("width"), positive("height"), unit)
    }

    private fun number(name: String) = (json.opt(name) as? Number)?.toDouble()

    private fun range(
        min: Number?,
        max: Number?,
    ) = min?.let { " from $it" }.orEmpty() + max?.let { " to $it" }.orEmpty()
}
