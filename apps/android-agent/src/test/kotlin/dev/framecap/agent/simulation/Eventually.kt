package dev.framecap.agent.simulation

import java.util.concurrent.TimeUnit

/** Waits until [condition] holds. Fails at once if the agent crashes meanwhile. */
fun eventually(
    what: String = "the condition to hold",
    condition: () -> Boolean,
) {
    val deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30)
    while (!condition()) {
        SimulatedPhone.current?.throwIfCrashed()
        if (System.nanoTime() > deadline) throw AssertionError("Waited in vain for $what")
        Thread.sleep(5)
    }
}
