package dev.framecap.agent.core.storage

import dev.framecap.agent.core.options.Fields
import dev.framecap.agent.core.options.FrameStamp
import dev.framecap.agent.core.options.ImageFormat
import dev.framecap.agent.core.wire.Refusal
import dev.framecap.agent.core.wire.json
import dev.framecap.agent.testing.resource
import dev.framecap.agent.testing.values
import dev.framecap.agent.testing.vectors
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class FileNamingTest {
    private fun naming(
        prefix: Any = "",
        dateFormat: Any = "yyyy",
    ) = FileNaming(Fields(json("prefix" to prefix, "dateFormat" to dateFormat, "framePadding" to 1)))

    @Test
    fun `writes the shared dates`() {
        for (case in vectors("naming", "dates")) {
            val name = naming(dateFormat = case.get("pattern")).nameOf(FrameStamp("s", 0, case.getLong("time")), ImageFormat.PNG)
            assertEquals("s_0_${case.getString("text")}.png", name)
        }
    }

    @Test
    fun `gives the shared names`() {
        for (case in vectors("naming", "names")) {
            val stamp = FrameStamp(case.getString("sessionId"), case.getLong("frameNumber"), case.getLong("time"))
            val fields = Fields(case)
            assertEquals(case.getString("name"), FileNaming(fields).nameOf(stamp, fields.choice("format", ImageFormat.entries)))
        }
    }

    @Test
    fun `refuses the shared bad patterns and prefixes`() {
        val cases = resource("/vectors/naming.json")
        for (bad in cases.getJSONArray("badDateFormats").values()) assertFailsWith<Refusal>("$bad") { naming(dateFormat = bad) }
        for (bad in cases.getJSONArray("badPrefixes").values()) assertFailsWith<Refusal>("$bad") { naming(prefix = bad) }
    }
}
