package dev.framecap.agent.render

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.PorterDuff
import android.graphics.PorterDuffXfermode
import android.graphics.Rect
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageFormat
import dev.framecap.agent.core.options.ImageOptions
import java.io.IOException
import java.io.OutputStream

private const val PREVIEW_QUALITY = 70

/** Scales, draws and encodes. It never changes its source, which the next frame may use again. Safe on several threads. */
internal class BitmapEncoder(
    private val options: ImageOptions,
    private val overlays: OverlayPainter,
    private val pool: BitmapPool,
) {
    private val format = if (options.format == ImageFormat.PNG) Bitmap.CompressFormat.PNG else Bitmap.CompressFormat.JPEG

    fun frame(
        source: Bitmap,
        size: Size,
        stamp: FrameStamp,
        output: OutputStream,
    ) {
        if (size == source.size && overlays.isEmpty) return compress(source, format, options.quality, output)
        val frame = scaled(source, size)
        overlays.draw(Canvas(frame), size, stamp)
        compress(frame, format, options.quality, output)
        pool.give(frame)
    }

    fun preview(
        source: Bitmap,
        size: Size,
        output: OutputStream,
    ) {
        val preview = scaled(source, size)
        compress(preview, Bitmap.CompressFormat.JPEG, PREVIEW_QUALITY, output)
        pool.give(preview)
    }

    /** Halves while it can: one bilinear step reads only four pixels, and so drops thin lines and text. */
    private fun scaled(
        source: Bitmap,
        size: Size,
    ): Bitmap {
        var current = source
        do {
            val next = pool.take(Size(maxOf(size.width, (current.width + 1) / 2), maxOf(size.height, (current.height + 1) / 2)))
            val paint = Paint().apply { xfermode = PorterDuffXfermode(PorterDuff.Mode.SRC) }
            paint.isFilterBitmap = next.size != current.size
            Canvas(next).drawBitmap(current, null, Rect(0, 0, next.width, next.height), paint)
            if (current !== source) pool.give(current)
            current = next
        } while (current.size != size)
        return current
    }

    private fun compress(
        bitmap: Bitmap,
        format: Bitmap.CompressFormat,
        quality: Int,
        output: OutputStream,
    ) {
        if (!bitmap.compress(format, quality, output)) throw IOException("Android could not encode a frame as $format")
    }
}
