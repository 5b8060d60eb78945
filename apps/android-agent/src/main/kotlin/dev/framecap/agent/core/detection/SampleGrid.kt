package dev.framecap.agent.core.detection

import dev.framecap.agent.core.geometry.Area

private const val RGB = 0xFFFFFF
private const val TOLERANCE = 10

/** The points of [area] that are compared, kept as runs along rows so that reading them needs no test per point. */
class SampleGrid(
    area: Area,
    ignored: List<Area>,
    private val step: Int,
) {
    /** Triples of x, y and the number of points. */
    private val runs: IntArray
    val count: Int

    init {
        val found = ArrayList<Int>()
        for (y in area.top until area.bottom step step) {
            val holes = ignored.filter { y >= it.top && y < it.bottom }
            var inRun = false
            for (x in area.left until area.right step step) {
                val sampled = holes.none { x >= it.left && x < it.right }
                if (sampled && !inRun) found += listOf(x, y, 0)
                if (sampled) found[found.lastIndex]++
                inRun = sampled
            }
        }
        runs = found.toIntArray()
        count = (runs.indices step 3).sumOf { runs[it + 2] }
    }

    /** Whether those of [samples] that lie in [area] are all black. Null if none does. */
    fun isBlackWithin(
        area: Area,
        samples: IntArray,
    ): Boolean? {
        var black: Boolean? = null
        var sample = 0
        for (run in runs.indices step 3) {
            val inRows = runs[run + 1] in area.top until area.bottom
            for (point in 0 until runs[run + 2]) {
                val color = samples[sample++]
                if (!inRows || runs[run] + point * step !in area.left until area.right) continue
                if (color != 0) return false
                black = true
            }
        }
        return black
    }

    fun read(
        image: ScreenImage,
        into: IntArray,
    ) {
        val pixels = image.pixels
        val gap = step * PIXEL_BYTES
        var sample = 0
        for (run in runs.indices step 3) {
            var offset = runs[run + 1] * image.rowStride + runs[run] * PIXEL_BYTES
            val end = sample + runs[run + 2]
            while (sample < end) {
                into[sample++] = pixels.getInt(offset) and RGB
                offset += gap
            }
        }
    }
}

/** The percentage of samples in which red, green or blue differs by more than 10. */
fun percentDiffering(
    before: IntArray,
    after: IntArray,
): Double {
    var differing = 0
    for (index in before.indices) {
        val a = before[index]
        val b = after[index]
        if (a != b && (differs(a, b, 0) || differs(a, b, 8) || differs(a, b, 16))) differing++
    }
    return if (differing == 0) 0.0 else 100.0 * differing / before.size
}

private fun differs(
    a: Int,
    b: Int,
    shift: Int,
) = Math.abs((a shr shift and 0xFF) - (b shr shift and 0xFF)) > TOLERANCE
