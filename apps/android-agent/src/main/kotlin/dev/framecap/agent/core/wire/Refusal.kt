package dev.framecap.agent.core.wire

enum class ErrorCode {
    PERMISSION_DENIED,
    ALREADY_CAPTURING,
    INVALID_OPTIONS,
    STORAGE_ERROR,
    SYSTEM_ERROR,
    NOT_SUPPORTED,
    NOT_FOUND,
}

/** A failure that the desktop shows to its user, so [message] names the cause and the remedy. */
class Refusal(
    val code: ErrorCode,
    override val message: String,
) : Exception(message) {
    companion object {
        fun of(failure: Throwable) = failure as? Refusal ?: Refusal(ErrorCode.SYSTEM_ERROR, "The agent on the phone failed: $failure")
    }
}
