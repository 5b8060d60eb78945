package dev.framecap.agent.simulation.host

import org.junit.runner.JUnitCore
import kotlin.system.exitProcess

/** Runs the agent for the phone in `e2e/phone` until the input ends. Arguments: the SDK level and the phone's folder. */
fun main(arguments: Array<String>) {
    System.setProperty("robolectric.enabledSdks", arguments[0])
    System.setProperty(PhoneHost.FOLDER, arguments[1])
    // Standard output is kept for the messages.
    System.setOut(System.err)
    val result = JUnitCore.runClasses(PhoneHost::class.java)
    result.failures.forEach { System.err.println(it.trace) }
    exitProcess(if (result.wasSuccessful()) 0 else 1)
}
