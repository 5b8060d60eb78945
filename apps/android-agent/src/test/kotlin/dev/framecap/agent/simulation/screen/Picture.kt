package dev.framecap.agent.simulation.screen

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Matrix
import android.graphics.RectF
import java.nio.ByteBuffer

/**
 * What a display shows. Its bytes are in the order of this computer's bitmaps, which is BGRA on most, while a phone has
 * RGBA in both its bitmaps and its images. So the agent copies from one to the other unchanged in either place.
 */
class Picture(
    val width: Int,
    val height: Int,
    val bytes: ByteArray,
) {
    /** As a virtual display of another size shows it: scaled to fit, between black bars. */
    fun fitted(
        toWidth: Int,
        toHeight: Int,
    ): Picture {
        if (toWidth == width && toHeight == height) return this
        val fit = Matrix()
        fit.setRectToRect(box(width, height), box(toWidth, toHeight), Matrix.ScaleToFit.CENTER)
        val target = black(toWidth, toHeight)
        Canvas(target).drawBitmap(toBitmap(), fit, null)
        return of(target)
    }

    fun rotated(degrees: Float) = of(Bitmap.createBitmap(toBitmap(), 0, 0, width, height, Matrix().apply { setRotate(degrees) }, false))

    fun blankBelow(top: Int) = of(black(width, height)).also { bytes.copyInto(it.bytes, 0, 0, top * width * 4) }

    /** Android blanks only the secure window: the status bar stays, and the gesture handle at the bottom. */
    fun secured(statusBar: Int) =
        blankBelow(statusBar).also {
            for (y in height - minOf(width, height) / 12 until height) {
                it.bytes.fill(-1, (y * width + width / 3) * 4, (y * width + 2 * width / 3) * 4)
            }
        }

    private fun toBitmap() = black(width, height).apply { copyPixelsFromBuffer(ByteBuffer.wrap(bytes)) }

    private fun box(
        right: Int,
        bottom: Int,
    ) = RectF(0f, 0f, right.toFloat(), bottom.toFloat())

    companion object {
        private val redComesFirst by lazy { of(black(1, 1).apply { eraseColor(Color.RED) }).bytes[0] != 0.toByte() }

        fun of(bitmap: Bitmap): Picture {
            val bytes = ByteArray(bitmap.width * bitmap.height * 4)
            bitmap.copyPixelsToBuffer(ByteBuffer.wrap(bytes))
            return Picture(bitmap.width, bitmap.height, bytes)
        }

        /** Takes over [rgba]. */
        fun ofRgba(
            width: Int,
            height: Int,
            rgba: ByteArray,
        ): Picture {
            if (!redComesFirst) {
                for (red in rgba.indices step 4) rgba[red] = rgba[red + 2].also { rgba[red + 2] = rgba[red] }
            }
            return Picture(width, height, rgba)
        }

        fun black(
            width: Int,
            height: Int,
        ): Bitmap = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888).apply { eraseColor(Color.BLACK) }
    }
}
