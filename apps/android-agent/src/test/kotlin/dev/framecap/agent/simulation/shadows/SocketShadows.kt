package dev.framecap.agent.simulation.shadows

import android.net.Credentials
import android.net.LocalServerSocket
import android.net.LocalSocket
import android.net.LocalSocketAddress
import android.os.Process
import dev.framecap.agent.simulation.SimulatedPhone
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadow.api.Shadow
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.net.ServerSocket
import java.net.Socket

/** As on a phone, closing it wakes no blocked `accept`, and the name stays bound until that call returns. */
@Implements(LocalServerSocket::class)
class LoopbackServerSocket {
    private val sockets = SimulatedPhone.require().sockets
    private lateinit var listener: ServerSocket
    private var isAccepting = false
    private var isClosed = false

    @Implementation
    @Suppress("ktlint:standard:function-naming")
    fun __constructor__(name: String) {
        listener = sockets.bind(name)
    }

    @Implementation
    fun accept(): LocalSocket {
        setAccepting(true)
        val accepted = listener.runCatching { accept() }.also { setAccepting(false) }.getOrThrow()
        accepted.tcpNoDelay = true
        accepted.sendBufferSize = UNIX_SOCKET_BUFFER
        return LocalSocket().also { Shadow.extract<LoopbackSocket>(it).adopt(accepted, sockets.peerUid) }
    }

    @Implementation @Synchronized
    fun close() {
        isClosed = true
        if (!isAccepting) sockets.unbind(listener)
    }

    @Synchronized
    private fun setAccepting(accepting: Boolean) {
        isAccepting = accepting
        if (isClosed) sockets.unbind(listener)
    }

    private companion object {
        const val UNIX_SOCKET_BUFFER = 224 * 1024
    }
}

@Implements(LocalSocket::class)
class LoopbackSocket {
    private var carrier: Socket? = null
    private var peerUid = 0
    private val connected get() = carrier ?: throw IOException("socket not created")

    fun adopt(
        socket: Socket,
        uid: Int,
    ) {
        carrier = socket
        peerUid = uid
    }

    @Implementation
    fun connect(address: LocalSocketAddress) {
        val phone = SimulatedPhone.current ?: throw IOException("Connection refused")
        adopt(phone.sockets.dial(address.name), Process.myUid())
    }

    @Implementation fun getPeerCredentials() = Credentials(1, peerUid, peerUid)

    @Implementation fun getInputStream(): InputStream = connected.getInputStream()

    @Implementation fun getOutputStream(): OutputStream = connected.getOutputStream()

    @Implementation fun setSoTimeout(timeout: Int) = connected.setSoTimeout(timeout)

    @Implementation fun setSendBufferSize(bytes: Int) = connected.setSendBufferSize(bytes)

    @Implementation fun shutdownInput() = connected.shutdownInput()

    @Implementation fun shutdownOutput() = connected.shutdownOutput()

    @Implementation
    fun close() {
        carrier?.close()
    }
}
