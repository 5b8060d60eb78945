package dev.framecap.agent.benchmark

import android.graphics.Bitmap
import android.graphics.BitmapFactory
import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.core.wire.ByteSink
import dev.framecap.agent.simulation.screen.Picture
import java.io.File
import java.nio.ByteBuffer

/** The screens, and the plainest code that does each job with them. */
class Workload(
    folder: File,
) {
    val pictures =
        checkNotNull(folder.listFiles { file -> file.extension == "png" }).sorted().map { Picture.of(BitmapFactory.decodeFile(it.path)) }
    val size = Size(pictures[0].width, pictures[0].height)

    /** With no padding, which is the easiest case for the baselines. */
    private val images =
        pictures.map { ScreenImage(ScreenShape(size, 420, 0), ByteBuffer.allocateDirect(it.bytes.size).put(it.bytes), size.width * 4) }

    private val bitmap = newBitmap()
    private val sink = ByteSink()
    private val row = IntArray(size.width)
    private val samples = IntArray(size.width * size.height)

    fun image(number: Int) = images[number % images.size]

    fun copyAndCompress(
        number: Int,
        format: Bitmap.CompressFormat,
    ) {
        bitmap.copyPixelsFromBuffer(image(number).pixels.rewind())
        sink.reset()
        check(bitmap.compress(format, 80, sink))
    }

    fun copyAndSample(number: Int) {
        val copy = newBitmap().apply { copyPixelsFromBuffer(image(number).pixels.rewind()) }
        var count = 0
        for (y in 0 until size.height step 10) {
            copy.getPixels(row, 0, size.width, 0, y, size.width, 1)
            for (x in 0 until size.width step 10) samples[count++] = row[x]
        }
        copy.recycle()
    }

    private fun newBitmap() = Bitmap.createBitmap(size.width, size.height, Bitmap.Config.ARGB_8888).apply { setHasAlpha(false) }
}
