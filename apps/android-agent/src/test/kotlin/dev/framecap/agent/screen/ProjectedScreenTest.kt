package dev.framecap.agent.screen

import dev.framecap.agent.core.geometry.Area
import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.geometry.Size
import dev.framecap.agent.simulation.ResizeSignal
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.assertSamePixels
import dev.framecap.agent.testing.colors
import dev.framecap.agent.testing.crop
import dev.framecap.agent.testing.decode
import dev.framecap.agent.testing.flag
import dev.framecap.agent.testing.long
import dev.framecap.agent.testing.ofType
import dev.framecap.agent.testing.pattern
import dev.framecap.agent.testing.text
import kotlin.test.Test
import kotlin.test.assertEquals

class ProjectedScreenTest : PhoneTest() {
    @Test
    fun `frames follow rotations and folds, whichever signal comes first, on one virtual display`() {
        start("capture: {interval: 100}, image: {format: png, excludeStatusBar: true}")
        val signals = ResizeSignal.entries
        for (turn in signals.indices) {
            val screen = if (turn % 2 == 0) pattern(200 + turn, 90) else pattern(90, 200 + turn)
            phone.display.show(screen, signals.drop(turn) + signals.take(turn).asReversed())
            val expected = screen.crop(Area(0, 24, screen.width, screen.height)).colors()
            desktop.next("frame") { !it.flag("repeat") && it.decode().colors().contentEquals(expected) }
        }
        assertEquals(1, phone.projections.displaysCreated)
    }

    @Test
    fun `the first frame waits until the consent dialog has faded`() {
        phone.display.show(pattern(360, 640))
        phone.projections.dialogFades = true
        assertSamePixels(pattern(360, 640), capturePng())
    }

    @Test
    fun `a screen that is off gives a gap and no frames`() {
        start("capture: {interval: 100}, image: {format: png}")
        desktop.next("frame")
        phone.display.isOn = false
        desktop.next("hindrance") { it.text("reason") == "screen-off" }
        phone.display.show(pattern(360, 640))
        phone.display.isOn = true

        val gap = desktop.next("gap") { it.text("reason") == "screen-off" }
        assertSamePixels(pattern(360, 640), desktop.next("frame") { it.long("seq") > gap.long("seq") }.decode())
        assertEquals(emptyList(), desktop.unread.ofType("frame").filter { it.long("time") > gap.long("from") })
    }

    @Test
    fun `a bar that a cutout made tall is plain once the phone is on its side`() {
        val bar = MeasuredBar(height = 90, inPortrait = true)
        assertEquals(90, bar.heightOn(ScreenShape(Size(720, 1500), 320, 0)))
        assertEquals(48, bar.heightOn(ScreenShape(Size(1500, 720), 320, 0)))
    }
}
