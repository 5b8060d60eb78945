package dev.framecap.agent.consent

import dev.framecap.agent.simulation.Consent
import dev.framecap.agent.simulation.eventually
import dev.framecap.agent.testing.PhoneTest
import dev.framecap.agent.testing.SESSION
import dev.framecap.agent.testing.text
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse

class ConsentActivityTest : PhoneTest() {
    @Test
    fun `a refusal fails the start, and leaves the phone free for another`() {
        phone.projections.consent = Consent.REFUSE
        askConsent()
        assertEquals("PERMISSION_DENIED", desktop.next("startFailed").text("code"))
        assertEquals(emptyList(), desktop.sessions())

        phone.projections.consent = Consent.GIVE
        phone.projections.missesForegroundOnce = true
        start()
    }

    @Test
    fun `the dialog goes when the desktop gives up`() {
        phone.projections.consent = Consent.HOLD
        askConsent()
        eventually { phone.projections.isAsking }
        desktop.close()
        eventually { !phone.projections.isAsking && phone.activities.top == null }
    }

    @Test
    fun `asking a second time does not count as a refusal of the first`() {
        phone.projections.consent = Consent.HOLD
        askConsent()
        eventually { phone.projections.isAsking }
        phone.startActivity(".consent.ConsentActivity", mapOf("sessionId" to SESSION))
        phone.onMain {}
        phone.projections.answer(give = true)
        desktop.next("started")
    }

    @Test
    fun `it asks nothing for a session that nobody prepared, and with none named only opens the link`() {
        phone.projections.consent = Consent.HOLD
        phone.startActivity(".consent.ConsentActivity", mapOf("sessionId" to SESSION))
        phone.startActivity(".consent.ConsentActivity")
        eventually { phone.services.running == setOf("LinkService") && phone.activities.top == null }
        assertFalse(phone.projections.isAsking)
    }
}
