package dev.framecap.agent.render

import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Rect
import android.graphics.Typeface
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.geometry.TextBox
import dev.framecap.agent.core.geometry.place
import dev.framecap.agent.core.geometry.round
import dev.framecap.agent.core.options.FontWeight
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageOverlay
import dev.framecap.agent.core.options.Overlay
import dev.framecap.agent.core.options.TextOverlay
import dev.framecap.agent.core.wire.Records
import dev.framecap.agent.core.wire.wireName
import org.json.JSONObject
import java.util.concurrent.ConcurrentHashMap

/** Draws the overlays in order. One that fails is reported once, and left out from then on. Safe on several threads. */
class OverlayPainter(
    private val overlays: List<Overlay>,
    private val images: OverlayImages,
    private val report: (JSONObject) -> Unit,
) {
    private val failed = ConcurrentHashMap<Int, Boolean>()

    val isEmpty: Boolean get() = failed.size == overlays.size

    fun draw(
        canvas: Canvas,
        frame: Size,
        stamp: FrameStamp,
    ) {
        for ((index, overlay) in overlays.withIndex()) {
            if (failed.containsKey(index)) continue
            // An image too large for the memory is an overlay's failure like any other.
            runCatching {
                when (overlay) {
                    is TextOverlay -> drawText(canvas, frame, overlay, overlay.lines(stamp))
                    is ImageOverlay -> drawImage(canvas, frame, overlay)
                }
            }.onFailure {
                if (failed.put(index, true) == null) report(Records.overlayError(index, overlay.type.wireName, it.message ?: "$it"))
            }
        }
    }

    private fun drawText(
        canvas: Canvas,
        frame: Size,
        overlay: TextOverlay,
        lines: List<String>,
    ) {
        // Unhinted, with exact advances, as the desktop draws it.
        val paint = Paint(Paint.ANTI_ALIAS_FLAG or Paint.SUBPIXEL_TEXT_FLAG or Paint.LINEAR_TEXT_FLAG)
        paint.textSize = overlay.fontSize.toFloat()
        paint.typeface = Typeface.create(Typeface.SANS_SERIF, if (overlay.fontWeight == FontWeight.BOLD) Typeface.BOLD else Typeface.NORMAL)
        val widths = lines.map { paint.measureText(it).toDouble() }
        val box = TextBox(widths.max(), lines.size, overlay.fontSize, overlay.padding)
        val (left, top) = overlay.position.place(box.size, frame)

        canvas.drawRect(Rect(left, top, left + box.size.width, top + box.size.height), Paint().apply { color = overlay.backgroundColor })
        paint.color = overlay.color
        for ((index, line) in lines.withIndex()) {
            val x = left + box.lineStart(widths[index], overlay.textAlign.share)
            canvas.drawText(line, x.toFloat(), (top + box.baseline(index)).toFloat(), paint)
        }
    }

    private fun drawImage(
        canvas: Canvas,
        frame: Size,
        overlay: ImageOverlay,
    ) {
        val bitmap = images.decoded(overlay.source, overlay.size)
        val size = overlay.size ?: bitmap.size
        val (left, top) = overlay.position.place(size, frame)
        val paint = Paint(Paint.FILTER_BITMAP_FLAG).apply { alpha = round(overlay.opacity * 255) }
        canvas.drawBitmap(bitmap, null, Rect(left, top, left + size.width, top + size.height), paint)
    }
}
