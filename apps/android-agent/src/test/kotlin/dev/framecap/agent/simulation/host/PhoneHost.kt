package dev.framecap.agent.simulation.host

import dev.framecap.agent.simulation.PhoneTestRunner
import dev.framecap.agent.simulation.SimulatedPhone
import org.json.JSONObject
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.annotation.Config
import java.io.File
import java.io.FileDescriptor
import java.io.FileOutputStream

/** Answers requests, a line of JSON each. It has the form of a test because Robolectric runs nothing else. */
@RunWith(PhoneTestRunner::class)
@Config(sdk = [26, 29, 35])
class PhoneHost {
    @get:Rule val phone = SimulatedPhone(File(System.getProperty(FOLDER)))

    private val output = FileOutputStream(FileDescriptor.out)

    @Test
    fun serve() {
        phone.sockets.onChange = { send("sockets", JSONObject().put("ports", JSONObject(it))) }
        phone.onCrash = {
            send("crash", JSONObject().put("trace", it.stackTraceToString()))
            Runtime.getRuntime().halt(1)
        }
        warmUp(phone)
        send("ready", JSONObject())
        val requests = Requests(phone)
        System.`in`.bufferedReader().forEachLine { line ->
            val request = JSONObject(line)
            val reply = JSONObject().put("id", request.getInt("id"))
            runCatching { requests.answer(request) }.fold({ reply.put("result", it) }, { reply.put("error", it.stackTraceToString()) })
            send("reply", reply)
        }
        // Whoever started this is gone, and a running agent must not outlive it.
        if (phone.application != null) Runtime.getRuntime().halt(0)
    }

    @Synchronized
    private fun send(
        event: String,
        message: JSONObject,
    ) {
        runCatching { output.write("${message.put("event", event)}\n".toByteArray()) }
    }

    companion object {
        const val FOLDER = "framecap.phoneFolder"
    }
}
