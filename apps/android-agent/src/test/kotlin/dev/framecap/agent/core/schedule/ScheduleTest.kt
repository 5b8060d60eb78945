package dev.framecap.agent.core.schedule

import dev.framecap.agent.core.wire.wireName
import dev.framecap.agent.testing.objects
import dev.framecap.agent.testing.options
import dev.framecap.agent.testing.vectors
import kotlin.test.Test
import kotlin.test.assertEquals

class ScheduleTest {
    @Test
    fun `serves the shared ticks`() {
        for (case in vectors("schedule", "ticks")) {
            val interval = case.getLong("interval")
            val grid = TickGrid(0, interval)
            for (step in case.getJSONArray("steps").objects()) {
                if (step.has("resumeAt")) {
                    grid.skipThrough(step.getLong("resumeAt") - 1)
                    continue
                }
                val now = step.getLong("now")
                assertEquals(step.getLong("skipped"), grid.skipLate(now), "$step")
                val tick = (grid.nextDue / interval).toInt().takeIf { grid.nextDue <= now }?.also { grid.advance() }
                assertEquals(step.opt("tick") as? Int, tick, "$step")
            }
        }
    }

    @Test
    fun `decides the shared polls`() {
        for (case in vectors("schedule", "polls")) {
            val rules = listOf("threshold", "maxInterval", "settle").joinToString { "$it: ${case.get(it)}" }
            val policy = ChangePolicy(options("capture: {changeDetection: {minInterval: 100, $rules}}").capture.changeDetection)
            for (poll in case.getJSONArray("polls").objects()) {
                val trigger = policy.decide(poll.getLong("time"), poll.getDouble("changePercent"), poll.getDouble("movedPercent"))
                if (trigger != null) policy.markCaptured(poll.getLong("time"))
                assertEquals(poll.opt("trigger") as? String, trigger?.wireName, "${case.getString("name")}: $poll")
            }
        }
    }
}
