package dev.framecap.agent.link

import android.app.Service
import android.net.LocalServerSocket
import android.net.LocalSocket
import android.net.LocalSocketAddress
import dev.framecap.agent.AgentApplication
import dev.framecap.agent.core.link.Connection
import dev.framecap.agent.core.link.Transport
import dev.framecap.agent.core.schedule.daemonThreads
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.util.concurrent.CopyOnWriteArraySet

private const val SOCKET_NAME = "framecap_agent"
private const val ROOT_UID = 0
private const val SHELL_UID = 2000
private const val RETRY_MS = 200L

/** Long enough for one service to take over from the other, and well short of the 10 s after which Android freezes us. */
private const val LINGER_MS = 3000L

/** Listens only while a foreground service holds it: a frozen process would complete connections and never answer. */
class SocketServer(
    private val agent: AgentApplication,
) {
    private val holders = HashSet<Service>()
    private val connections = CopyOnWriteArraySet<Connection>()
    private val opener = Runnable(::open)
    private val closer = Runnable(::close)

    @Volatile private var listener: LocalServerSocket? = null

    val isConnected: Boolean get() = connections.isNotEmpty()

    fun isHeldByAnother(service: Service) = holders.any { it !== service }

    fun hold(service: Service) {
        holders.add(service)
        agent.mainThread.removeCallbacks(closer)
        open()
    }

    fun release(service: Service) {
        if (holders.remove(service) && holders.isEmpty()) agent.mainThread.postDelayed(closer, LINGER_MS)
    }

    private fun open() {
        agent.mainThread.removeCallbacks(opener)
        if (listener != null || holders.isEmpty()) return
        try {
            val socket = LocalServerSocket(SOCKET_NAME)
            listener = socket
            daemonThreads("accept").newThread { acceptAll(socket) }.start()
        } catch (failure: IOException) {
            // The name stays bound until the last listener's thread has left accept().
            agent.phone.log("The socket cannot be opened yet: $failure")
            agent.mainThread.postDelayed(opener, RETRY_MS)
        }
    }

    private fun close() {
        listener ?: return
        listener = null
        // Closing a listener does not end a blocked accept(), but a connection does.
        runCatching { LocalSocket().use { it.connect(LocalSocketAddress(SOCKET_NAME)) } }
        connections.forEach(Connection::close)
    }

    private fun acceptAll(socket: LocalServerSocket) {
        try {
            while (listener === socket) admit(socket.accept(), socket)
        } catch (failure: IOException) {
            agent.phone.log("The socket failed, and is opened again: $failure")
            agent.mainThread.postDelayed({ reopen(socket) }, RETRY_MS)
        }
        runCatching(socket::close)
    }

    private fun reopen(failed: LocalServerSocket) {
        if (listener === failed) listener = null
        open()
    }

    private fun admit(
        client: LocalSocket,
        socket: LocalServerSocket,
    ) {
        val uid = runCatching { client.peerCredentials.uid }.getOrNull()
        if (listener !== socket || (uid != SHELL_UID && uid != ROOT_UID)) return client.close()
        val connection =
            Connection(SocketTransport(client), agent.sessions, agent.phone) {
                connections.remove(it)
                agent.changed()
            }
        connections.add(connection)
        connection.start()
        agent.changed()
    }
}

private class SocketTransport(
    private val socket: LocalSocket,
) : Transport {
    override val input: InputStream = socket.inputStream
    override val output: OutputStream = socket.outputStream

    /** close() alone would leave a blocked read or write blocked. Each step fails if the peer went first. */
    override fun close() {
        runCatching(socket::shutdownInput)
        runCatching(socket::shutdownOutput)
        runCatching(socket::close)
    }
}
