package dev.framecap.agent.simulation

import dev.framecap.agent.simulation.runner.AgentClasses
import dev.framecap.agent.simulation.runner.RealTimeInterceptor
import dev.framecap.agent.simulation.shadows.ALL_SHADOWS
import org.junit.runners.model.FrameworkMethod
import org.robolectric.RobolectricTestRunner
import org.robolectric.interceptors.AndroidInterceptors
import org.robolectric.internal.bytecode.InstrumentationConfiguration
import org.robolectric.internal.bytecode.Interceptor
import java.util.Properties

/** Robolectric with the simulation's strict shadows, on clocks that run. */
class PhoneTestRunner(
    testClass: Class<*>,
) : RobolectricTestRunner(testClass) {
    override fun getExtraShadows(method: FrameworkMethod): Array<Class<*>> = ALL_SHADOWS + super.getExtraShadows(method)

    override fun findInterceptors(): Collection<Interceptor> =
        super.findInterceptors().map { if (it is AndroidInterceptors.SystemTimeInterceptor) RealTimeInterceptor() else it }

    /** Only instrumented classes see the phone's wall clock. The rest of the agent stays as it is, at full speed. */
    override fun createClassLoaderConfig(method: FrameworkMethod): InstrumentationConfiguration =
        InstrumentationConfiguration
            .Builder(super.createClassLoaderConfig(method))
            .apply { AgentClasses.readingWallClock.forEach(::addInstrumentedClass) }
            .build()

    override fun getBuildSystemApiProperties(): Properties =
        super.getBuildSystemApiProperties().apply {
            System.getProperty("framecap.resources")?.let { setProperty("android_resource_apk", it) }
        }
}
