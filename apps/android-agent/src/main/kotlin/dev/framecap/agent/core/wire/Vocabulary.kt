package dev.framecap.agent.core.wire

enum class SessionState { PREPARED, CAPTURING, PAUSED, STOPPING, ENDED }

enum class Trigger { INTERVAL, FIRST, CHANGE, MAX_INTERVAL, MANUAL }

enum class PauseReason { PAUSED, LIBRARY_FULL, PHONE_FULL }

enum class GapReason { SCREEN_OFF, OVERLOADED, REGION_OUTSIDE, CAPTURE_FAILED }

enum class StopReason { USER, PHONE, LIMIT, LOCKED, PROJECTION_ENDED, AGENT_KILLED, ERROR }

/** `MAX_INTERVAL` travels as `max-interval`. */
val Enum<*>.wireName: String get() = name.lowercase().replace('_', '-')
