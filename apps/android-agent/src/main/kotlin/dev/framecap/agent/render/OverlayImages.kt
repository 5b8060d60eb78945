package dev.framecap.agent.render

import android.graphics.Bitmap
import android.graphics.BitmapFactory
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.options.SentImages
import java.io.IOException

private const val MAX_PIXELS = 50_000_000L

/**
 * Decoded images, kept within [maxBytes]. Nothing is evicted: every frame draws the same images in the same order, and
 * for that, evicting the oldest would miss every time. What does not fit is decoded for each frame.
 */
class OverlayImages(
    private val sent: SentImages,
    private val maxBytes: Long,
) {
    private val cache = HashMap<Pair<String, Size?>, Bitmap>()

    private var cachedBytes = 0L

    /** The result is at least as large as [shownAt], or as the file if that is smaller. */
    @Synchronized
    fun decoded(
        source: String,
        shownAt: Size?,
    ): Bitmap =
        cache[source to shownAt] ?: decode(source, shownAt).also {
            if (cachedBytes + it.byteCount <= maxBytes) {
                cache[source to shownAt] = it
                cachedBytes += it.byteCount
            }
        }

    /** Shrunk in proportion, if a side is longer than [longestSide]. */
    fun fitted(
        source: String,
        longestSide: Int,
    ): Bitmap {
        val bitmap = decode(source, null)
        val size = bitmap.size.within(longestSide)
        return Bitmap.createScaledBitmap(halvedTowards(bitmap, size), size.width, size.height, true)
    }

    private fun decode(
        source: String,
        shownAt: Size?,
    ): Bitmap {
        val png = sent.bytesOf(source)
        val options = BitmapFactory.Options().apply { inJustDecodeBounds = true }
        BitmapFactory.decodeByteArray(png, 0, png.size, options)
        if (options.outWidth.toLong() * options.outHeight > MAX_PIXELS) throw IOException("The image $source has over 50 megapixels.")

        options.inJustDecodeBounds = false
        val bitmap = BitmapFactory.decodeByteArray(png, 0, png.size, options) ?: throw IOException("The image $source cannot be decoded.")
        return if (shownAt == null) bitmap else halvedTowards(bitmap, shownAt)
    }

    /** Not `inSampleSize`, which in a PNG picks pixels where this averages them. */
    private tailrec fun halvedTowards(
        bitmap: Bitmap,
        size: Size,
    ): Bitmap {
        val width = if (bitmap.width >= 2 * size.width) bitmap.width / 2 else bitmap.width
        val height = if (bitmap.height >= 2 * size.height) bitmap.height / 2 else bitmap.height
        if (Size(width, height) == bitmap.size) return bitmap
        return halvedTowards(Bitmap.createScaledBitmap(bitmap, width, height, true), size)
    }
}
