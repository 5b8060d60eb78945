package dev.framecap.agent

import android.app.Application
import android.content.Context
import android.os.Build
import android.os.Handler
import android.os.Looper
import dev.framecap.agent.core.session.Sessions
import dev.framecap.agent.link.AndroidPhone
import dev.framecap.agent.link.SocketServer
import dev.framecap.agent.screen.InsetsBar
import dev.framecap.agent.screen.StatusBar
import java.io.File

/** Holds what outlives any one service or activity: the sessions and the socket. */
class AgentApplication : Application() {
    val mainThread = Handler(Looper.getMainLooper())
    val phone by lazy { AndroidPhone(this) }

    /** The first use recovers the spools, which reads the disk. */
    val sessions by lazy { Sessions(File(noBackupFilesDir, "captured_frames"), ::changed) }
    val statusBar: StatusBar? = if (Build.VERSION.SDK_INT >= 30) InsetsBar(this) else null
    val server by lazy { SocketServer(this) }

    private val observers = LinkedHashSet<Runnable>()

    /** [observer] runs on the main thread after a session or the number of connections has changed. */
    fun observe(observer: Runnable) {
        observers.add(observer)
    }

    fun stopObserving(observer: Runnable) {
        observers.remove(observer)
    }

    fun changed() {
        mainThread.post { observers.toList().forEach { if (it in observers) it.run() } }
    }
}

val Context.agent: AgentApplication get() = applicationContext as AgentApplication
