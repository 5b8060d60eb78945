package dev.framecap.agent.core.options

import dev.framecap.agent.core.storage.FileNaming
import dev.framecap.agent.core.storage.PublicFolder

/** Each class reads and checks its own fields. The desktop has filled in the defaults, so there are none here. */
class CaptureOptions(
    fields: Fields,
) {
    val capture = TimingOptions(fields.child("capture"))
    val image = ImageOptions(fields.child("image"))
    val storage = StorageOptions(fields.child("storage"))
    val performance = PerformanceOptions(fields.child("performance"))
    val notification = NotificationOptions(fields.child("notification"))
    val overlays = fields.children("overlays", MAX_OVERLAYS).map(Overlay::read)

    companion object {
        const val MAX_OVERLAYS = 64
    }
}

enum class Mode { INTERVAL, CHANGE_DETECTION }

class TimingOptions(
    fields: Fields,
) {
    val mode = fields.choice("mode", Mode.entries)
    val interval = fields.long("interval", 100, 60_000)
    val changeDetection = DetectionOptions(fields.child("changeDetection"))
    val keepAwake = fields.boolean("keepAwake")
    val frameLimit = fields.child("limit").optional("frames") { long(it, 1) }
    val durationLimit = fields.child("limit").optional("duration") { long(it, 1) }

    /** The time between ticks, which in change detection are polls. */
    val period = if (mode == Mode.INTERVAL) interval else changeDetection.minInterval
}

class DetectionOptions(
    fields: Fields,
) {
    val threshold = fields.double("threshold", 1.0, 100.0)
    val minInterval = fields.long("minInterval", 100, 60_000)
    val maxInterval = fields.long("maxInterval", 0)
    val sampleRate = fields.int("sampleRate", 1, 100)
    val detectionRegion = fields.optional("detectionRegion") { child(it).region() }
    val ignoreRegions = fields.children("ignoreRegions", 64).map(Fields::region)
    val settle = fields.long("settle", 0, 60_000)

    init {
        if (maxInterval in 1 until minInterval) fields.refuse("maxInterval", "0, or at least minInterval")
    }
}

enum class ImageFormat(
    val extension: String,
    val mimeType: String,
) {
    JPEG("jpg", "image/jpeg"),
    PNG("png", "image/png"),
}

class ImageOptions(
    fields: Fields,
) {
    val format = fields.choice("format", ImageFormat.entries)
    val quality = fields.int("quality", 0, 100)
    val scaleResolution = fields.double("scaleResolution", 0.1, 1.0)
    val region = fields.optional("region") { child(it).region() }
    val excludeStatusBar = fields.boolean("excludeStatusBar")
}

enum class Location { PRIVATE, PUBLIC }

class StorageOptions(
    fields: Fields,
) {
    val saveFrames = fields.boolean("saveFrames")
    val location = fields.choice("location", Location.entries)
    val outputDirectory = fields.optional("outputDirectory") { PublicFolder.parse(string(it)) ?: refuse(it, PublicFolder.RULE) }
    val warningThreshold = fields.long("warningThreshold", 0)
    val fileNaming = FileNaming(fields.child("fileNaming"))
}

class PerformanceOptions(
    fields: Fields,
) {
    val overlayCacheSize = fields.long("overlayCacheSize", 0)
    val imageReaderBuffers = fields.int("imageReaderBuffers", 1, 10)
    val executorShutdownTimeout = fields.long("executorShutdownTimeout", 100, 30_000)
    val executorForcedShutdownTimeout = fields.long("executorForcedShutdownTimeout", 100, 10_000)
}

enum class Priority { LOW, DEFAULT, HIGH }

class NotificationOptions(
    fields: Fields,
) {
    val title = fields.string("title")
    val pausedTitle = fields.string("pausedTitle")
    val description = fields.string("description")
    val pausedDescription = fields.string("pausedDescription")
    val icon = fields.optional("icon", Fields::string)
    val smallIcon = fields.optional("smallIcon", Fields::string)
    val color = fields.optional("color", Fields::color)
    val channelName = fields.string("channelName")
    val channelDescription = fields.string("channelDescription")
    val priority = fields.choice("priority", Priority.entries)
    val showFrameCount = fields.boolean("showFrameCount")
    val updateInterval = fields.long("updateInterval", 1)
    val showStopAction = fields.boolean("showStopAction")
    val showPauseAction = fields.boolean("showPauseAction")
    val showResumeAction = fields.boolean("showResumeAction")
}
