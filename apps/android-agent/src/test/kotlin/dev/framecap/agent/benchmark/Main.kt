package dev.framecap.agent.benchmark

import org.junit.runner.JUnitCore
import kotlin.system.exitProcess

const val SCREENS = "framecap.screens"
const val SECONDS = "framecap.seconds"

/** Prints a line of JSON for each row. Arguments: a folder of PNG screens of one size, and how many seconds the grid runs. */
fun main(arguments: Array<String>) {
    System.setProperty(SCREENS, requireNotNull(arguments.getOrNull(0)) { "Name a folder of PNG screens" })
    System.setProperty(SECONDS, arguments.getOrElse(1) { "60" })
    val result = JUnitCore.runClasses(AgentBenchmark::class.java)
    result.failures.forEach { System.err.println(it.trace) }
    exitProcess(if (result.wasSuccessful()) 0 else 1)
}
