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

/** What the agent's own threads have used so far, by their job. */
fun agentCosts(): Map<String, Cost> =
    threads
        .dumpAllThreads(false, false, 0)
        .filter { it.threadName.startsWith("framecap-") }
        .groupBy({ it.threadName.split('-')[1] }) {
            Cost(maxOf(0, threads.getThreadCpuTime(it.threadId)) / 1e6, maxOf(0, threads.getThreadAllocatedBytes(it.threadId)))
        }.mapValues { it.value.total() }

fun Collection<Cost>.total() = Cost(sumOf { it.ms }, sumOf { it.bytes })

fun perSecond(
    count: Int,
    work: () -> Unit,
): Double {
    val start = System.nanoTime()
    work()
    return count * 1e9 / (System.nanoTime() - start)
}

fun List<Double>.percentile(share: Double) = sorted()[minOf(lastIndex, (size * share).toInt())]
