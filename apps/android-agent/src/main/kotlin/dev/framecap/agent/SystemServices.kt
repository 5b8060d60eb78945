package dev.framecap.agent

import android.content.Context

inline fun <reified T : Any> Context.systemService(): T =
    getSystemService(T::class.java) ?: throw UnsupportedOperationException("This phone has no ${T::class.java.simpleName}")
