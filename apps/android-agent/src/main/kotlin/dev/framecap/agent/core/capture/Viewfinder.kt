package dev.framecap.agent.core.capture

import dev.framecap.agent.core.detection.ScreenImage
import dev.framecap.agent.core.wire.GapReason

/** A phone that wakes redraws at once. One that does not is believed after this long. */
private const val WAKE_GRACE_MS = 500L

/** Says what there is to capture now, or why there is nothing. Only for the capture loop. */
class Viewfinder(
    private val screen: Screen,
    private val camera: Camera,
) {
    private var wasOff = false
    private var imageWhileOff: ScreenImage? = null

    /** Set while the screen is on again but still has its old image. */
    var trustedAt: Long? = null
        private set

    var obstacle: GapReason? = null
        private set

    /** Null when there is an [obstacle], or no image yet. */
    fun look(now: Long): ScreenImage? {
        val on = screen.isOn
        val image = screen.latest()
        if (!on) {
            wasOff = true
            imageWhileOff = image
            trustedAt = null
        } else if (wasOff) {
            val deadline = trustedAt ?: (now + WAKE_GRACE_MS)
            wasOff = image === imageWhileOff && now < deadline
            trustedAt = deadline.takeIf { wasOff }
        }
        obstacle =
            when {
                wasOff -> GapReason.SCREEN_OFF
                !camera.layoutOf(screen.shape).isOnScreen -> GapReason.REGION_OUTSIDE
                else -> null
            }
        return image.takeIf { obstacle == null }
    }
}
