package dev.framecap.agent.simulation.shadows

import android.os.Handler
import android.os.Looper
import android.os.Message
import android.os.MessageQueue
import android.os.SystemClock
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowPausedMessageQueue
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.util.concurrent.ScheduledThreadPoolExecutor
import java.util.concurrent.TimeUnit

@Implements(SystemClock::class)
class RunningClock {
    companion object {
        /** Time spent asleep, which tells the two clocks apart. */
        private const val DEEP_SLEEP_NANOS = 3_600_000_000_000

        @Volatile var skippedNanos = 0L

        @JvmStatic @Implementation
        fun uptimeNanos() = System.nanoTime() + skippedNanos

        @JvmStatic @Implementation
        fun uptimeMillis() = uptimeNanos() / 1_000_000

        @JvmStatic @Implementation
        fun elapsedRealtimeNanos() = uptimeNanos() + DEEP_SLEEP_NANOS

        @JvmStatic @Implementation
        fun elapsedRealtime() = elapsedRealtimeNanos() / 1_000_000
    }
}

/** Robolectric's queue sleeps until it is woken, whenever its next message is due. This one sets an alarm. */
@Implements(MessageQueue::class)
class RunningMessageQueue : ShadowPausedMessageQueue() {
    @Implementation
    override fun nativePollOnce(
        pointer: Long,
        timeout: Int,
    ) {
        val alarm = if (timeout > 0) alarms.schedule({ wake(pointer) }, timeout.toLong(), TimeUnit.MILLISECONDS) else null
        super.nativePollOnce(pointer, timeout)
        alarm?.cancel(false)
    }

    private fun wake(pointer: Long) = nativeWake(pointer)

    private companion object {
        val alarms =
            ScheduledThreadPoolExecutor(1) { Thread(it, "looper-alarms").apply { isDaemon = true } }
                .apply { removeOnCancelPolicy = true }
    }
}

/** An exception on a looper ends the process on a phone. Robolectric would only stop that looper. */
@Implements(Handler::class)
class CrashingHandler {
    @RealObject lateinit var handler: Handler

    @Implementation
    fun dispatchMessage(message: Message) {
        try {
            Shadow.directlyOn<Any?, Handler>(
                handler,
                Handler::class.java,
                "dispatchMessage",
                ClassParameter.from(Message::class.java, message),
            )
        } catch (cause: Throwable) {
            SimulatedPhone.current?.crash(cause) ?: throw cause
        }
    }
}

/** Where Android delivers a callback that was registered with this handler, or with none. */
fun Handler?.orCurrent(): Handler = this ?: Handler(checkNotNull(Looper.myLooper()) { "handler is null but the thread is not a looper" })
