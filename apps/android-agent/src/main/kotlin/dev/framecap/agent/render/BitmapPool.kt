package dev.framecap.agent.render

import android.graphics.Bitmap
import dev.framecap.agent.core.geometry.Size

/** Opaque bitmaps by size. None is ever recycled by hand, so an encoder that outlives its session stays safe. */
internal class BitmapPool {
    private val idle = HashMap<Size, ArrayList<Bitmap>>()

    fun take(size: Size): Bitmap =
        synchronized(this) { idle[size]?.removeLastOrNull() }
            // What a projection leaves in the alpha byte means nothing, and an opaque PNG is smaller and quicker.
            ?: Bitmap.createBitmap(size.width, size.height, Bitmap.Config.ARGB_8888).apply { setHasAlpha(false) }

    @Synchronized
    fun give(bitmap: Bitmap) {
        idle.getOrPut(bitmap.size, ::ArrayList).add(bitmap)
    }

    @Synchronized
    fun clear() = idle.clear()
}

internal val Bitmap.size: Size get() = Size(width, height)
