package dev.framecap.agent.simulation.app

import dev.framecap.agent.simulation.eventually
import java.io.IOException
import java.net.InetAddress
import java.net.ServerSocket
import java.net.Socket
import java.util.concurrent.ConcurrentHashMap

/** The phone's abstract Unix sockets, each carried by a loopback port. */
class Sockets {
    private val listeners = ConcurrentHashMap<String, ServerSocket>()
    private val clients = ConcurrentHashMap.newKeySet<Socket>()

    /** The uid of whoever connects from now on. adbd's is 2000. */
    @Volatile var peerUid = 2000

    var onChange: (ports: Map<String, Int>) -> Unit = {}

    fun isListening(name: String) = listeners.containsKey(name)

    /** Waits until something listens under [name], and connects to it. A read gives up after 30 s. */
    fun connect(name: String): Socket {
        eventually("the socket $name") { isListening(name) }
        return dial(name).apply { soTimeout = 30_000 }.also(clients::add)
    }

    fun dial(name: String): Socket {
        val listener = listeners[name] ?: throw IOException("Connection refused")
        return Socket(listener.inetAddress, listener.localPort).apply { tcpNoDelay = true }
    }

    @Synchronized
    fun bind(name: String): ServerSocket {
        if (isListening(name)) throw IOException("Address already in use")
        return ServerSocket(0, 50, InetAddress.getByName("127.0.0.1")).also {
            listeners[name] = it
            announce()
        }
    }

    @Synchronized
    fun unbind(listener: ServerSocket) {
        listeners.values.remove(listener)
        listener.close()
        announce()
    }

    fun closeAll() {
        clients.forEach(Socket::close)
        listeners.values.forEach(::unbind)
    }

    private fun announce() = onChange(listeners.mapValues { it.value.localPort })
}
