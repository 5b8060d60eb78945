package dev.framecap.agent.core.link

import dev.framecap.agent.core.geometry.ScreenShape
import dev.framecap.agent.core.schedule.Clock

/** What requests need to know about the phone. */
interface Phone {
    val agentVersion: String
    val sdk: Int
    val clock: Clock

    fun wallClock(): Long

    fun freeBytes(): Long

    fun mayNotify(): Boolean

    /** The screen before consent, when the status bar's height is not known yet. */
    fun screen(): ScreenShape

    fun log(message: String)
}
