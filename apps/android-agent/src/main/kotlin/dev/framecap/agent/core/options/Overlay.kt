package dev.framecap.agent.core.options

import dev.framecap.agent.core.geometry.Measure
import dev.framecap.agent.core.geometry.Position
import dev.framecap.agent.core.geometry.Size
import java.time.Instant
import java.time.ZoneOffset
import java.time.format.DateTimeFormatter
import java.util.Locale

private const val MAX_SIDE = 16_384
private val ISO_TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.US).withZone(ZoneOffset.UTC)

/** What text overlays and file names may say about a frame. */
class FrameStamp(
    val sessionId: String,
    val frameNumber: Long,
    val time: Long,
)

enum class OverlayType { TEXT, IMAGE }

sealed class Overlay(
    fields: Fields,
    val type: OverlayType,
) {
    val position: Position =
        if (fields.isString("position")) {
            fields.choice("position", Position.Anchor.entries)
        } else {
            with(fields.child("position")) { Position.At(double("x"), double("y"), choice("unit", Measure.entries)) }
        }

    companion object {
        fun read(fields: Fields): Overlay =
            when (fields.choice("type", OverlayType.entries)) {
                OverlayType.TEXT -> TextOverlay(fields)
                OverlayType.IMAGE -> ImageOverlay(fields)
            }
    }
}

enum class FontWeight { NORMAL, BOLD }

enum class TextAlign(
    val share: Double,
) {
    LEFT(0.0),
    CENTER(0.5),
    RIGHT(1.0),
}

class TextOverlay(
    fields: Fields,
) : Overlay(fields, OverlayType.TEXT) {
    private val content = fields.string("content")
    private val style = fields.child("style")
    val fontSize = style.double("fontSize", 1.0, 1000.0)
    val color = style.color("color")
    val backgroundColor = style.color("backgroundColor")
    val padding = style.int("padding", 0, 1000)
    val fontWeight = style.choice("fontWeight", FontWeight.entries)
    val textAlign = style.choice("textAlign", TextAlign.entries)

    val changesEveryFrame = "{frameNumber}" in content || "{timestamp}" in content

    fun lines(stamp: FrameStamp): List<String> =
        content
            .replace("{frameNumber}", stamp.frameNumber.toString())
            .replace("{timestamp}", ISO_TIME.format(Instant.ofEpochMilli(stamp.time)))
            .replace("{sessionId}", stamp.sessionId)
            .lines()
}

class ImageOverlay(
    fields: Fields,
) : Overlay(fields, OverlayType.IMAGE) {
    val source = fields.string("source")
    val size = fields.optional("size") { with(child(it)) { Size(int("width", 1, MAX_SIDE), int("height", 1, MAX_SIDE)) } }
    val opacity = fields.double("opacity", 0.0, 1.0)
}
