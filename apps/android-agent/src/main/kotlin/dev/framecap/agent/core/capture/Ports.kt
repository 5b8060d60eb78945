package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.wire.ByteSink
import java.io.OutputStream

/** The projected screen. Every call comes from the capture loop. */
interface Screen {
    val shape: ScreenShape
    val isOn: Boolean

    /** Starts the projection. [signals] may be called from any thread. */
    fun open(signals: ScreenSignals)

    /** Hands older images back to Android, without touching a pixel. */
    fun drain()

    /** The newest image: the same instance until another comes. Null until there is one in the current [shape]. */
    fun latest(): ScreenImage?

    /** Follows a rotation or a fold, if there was one. */
    fun reshape()

    fun close()
}

interface ScreenSignals {
    fun onImage()

    /** The screen may have turned, changed size, or gone on or off. */
    fun onDisplayChange()

    fun onProjectionEnd(locked: Boolean)
}

/** A private copy of part of the screen, which any thread may encode. Each holder releases it once. */
interface Picture {
    fun sameAs(other: Picture): Boolean

    /** Scales it to [size], draws the overlays and encodes it. */
    fun encodeFrame(
        size: Size,
        stamp: FrameStamp,
        output: OutputStream,
    )

    fun encodePreview(
        size: Size,
        output: OutputStream,
    )

    fun retain(): Picture

    fun release()
}

fun interface PictureSource {
    fun copy(
        image: ScreenImage,
        area: Area,
    ): Picture
}

/** Keeps a copy of a frame on the phone, and returns its path. */
fun interface FrameKeeper {
    fun keep(
        stamp: FrameStamp,
        image: ByteSink,
    ): String
}
