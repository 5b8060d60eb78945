package dev.framecap.agent.simulation.runner

import org.robolectric.interceptors.AndroidInterceptors.SystemTimeInterceptor
import java.lang.invoke.MethodHandle
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodType

/** Gives instrumented code the real `System.nanoTime`, and the simulated phone's wall clock, in place of a stopped one. */
class RealTimeInterceptor : SystemTimeInterceptor() {
    override fun getMethodHandle(
        name: String,
        type: MethodType,
    ): MethodHandle {
        val owner = if (name == "nanoTime") System::class.java else RealTimeInterceptor::class.java
        return MethodHandles.lookup().findStatic(owner, name, MethodType.methodType(Long::class.java))
    }

    companion object {
        /** A system property, as this class is loaded both inside and outside Robolectric's sandbox. */
        const val CLOCK_OFFSET = "framecap.clockOffset"

        @JvmStatic
        fun currentTimeMillis(): Long = System.currentTimeMillis() + (System.getProperty(CLOCK_OFFSET)?.toLong() ?: 0)
    }
}
