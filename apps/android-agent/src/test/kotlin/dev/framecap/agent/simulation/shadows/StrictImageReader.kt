package dev.framecap.agent.simulation.shadows

import android.media.Image
import android.media.ImageReader
import android.os.Handler
import android.view.Surface
import dev.framecap.agent.simulation.screen.ImageQueue
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadow.api.Shadow

@Implements(ImageReader::class)
class StrictImageReader {
    @RealObject lateinit var reader: ImageReader

    private lateinit var queue: ImageQueue

    @Implementation fun getWidth() = queue.width

    @Implementation fun getHeight() = queue.height

    @Implementation fun getMaxImages() = queue.maxImages

    @Implementation fun getSurface(): Surface = queue.surface

    @Implementation fun acquireNextImage(): Image? = queue.acquireNext()

    @Implementation fun acquireLatestImage(): Image? = queue.acquireLatest()

    @Implementation fun close() = queue.close()

    @Implementation
    fun setOnImageAvailableListener(
        listener: ImageReader.OnImageAvailableListener?,
        handler: Handler?,
    ) {
        if (listener == null) {
            queue.onImage = null
            return
        }
        val target = handler.orCurrent()
        queue.onImage = { target.post { if (queue.onImage != null) listener.onImageAvailable(reader) } }
    }

    companion object {
        @JvmStatic @Implementation
        fun nativeClassInit() = Unit

        @JvmStatic @Implementation
        fun newInstance(
            width: Int,
            height: Int,
            format: Int,
            maxImages: Int,
        ): ImageReader {
            require(width > 0 && height > 0) { "The image dimensions must be positive" }
            require(maxImages > 0) { "Maximum outstanding image count must be at least 1" }
            return Shadow.newInstanceOf(ImageReader::class.java).also {
                Shadow.extract<StrictImageReader>(it).queue = ImageQueue(width, height, format, maxImages)
            }
        }
    }
}
