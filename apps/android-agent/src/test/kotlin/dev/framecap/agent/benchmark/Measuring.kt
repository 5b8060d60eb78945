package dev.framecap.agent.benchmark

import com.sun.management.ThreadMXBean
import dev.framecap.agent.core.wire.json
import java.lang.management.ManagementFactory

private val threads = ManagementFactory.getThreadMXBean() as ThreadMXBean

fun report(
    name: String,
    measured: Number,
    baseline: Number,
    unit: String,
    target: String,
    met: Boolean,
    note: String? = null,
) {
    val row = json("name" to name, "measured" to measured, "baseline" to baseline, "unit" to unit, "target" to target, "met" to met)
    println(row.put("note", note))
}

/** Milliseconds of processor time, and bytes allocated on the Java heap. */
data class Cost(
    val ms: Double,
    val bytes: Long,
) {
    operator fun minus(other: Cost) = Cost(ms - other.ms, bytes - other.bytes)

    operator fun div(count: Int) = Cost(ms / count, bytes / count)
}

fun costOf(work: () -> Unit): Cost {
    val (nanos, bytes) = threads.currentThreadCpuTime to threads.currentThreadAllocatedBytes
    work()
    val allocated = threads.currentThreadAllocatedBytes - bytes
    return Cost((threads.currentThreadCpuTime - nanos) / 1e6, allocated)
}

/** What the agent's own threads have used so far. */
fun agentCost(): Cost {
    val ids = threads.dumpAllThreads(false, false, 0).filter { it.threadName.startsWith("framecap-") }.map { it.threadId }
    return Cost(ids.sumOf { maxOf(0, threads.getThreadCpuTime(it)) } / 1e6, ids.sumOf { maxOf(0, threads.getThreadAllocatedBytes(it)) })
}

fun perSecond(
    count: Int,
    work: () -> Unit,
): Double {
    val start = System.nanoTime()
    work()
    return count * 1e9 / (System.nanoTime() - start)
}

fun List<Double>.percentile(share: Double) = sorted()[minOf(lastIndex, (size * share).toInt())]
