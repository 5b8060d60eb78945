package dev.framecap.agent.simulation

/** What the user does with Android's consent dialog. */
enum class Consent { GIVE, REFUSE, HOLD }

/** The ways in which an app learns of a new screen size. Phones send them in any order. */
enum class ResizeSignal { DISPLAY, CONFIGURATION, CONTENT, IMAGE }
