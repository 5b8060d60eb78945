package dev.framecap.agent.capture

import android.content.Context
import dev.framecap.agent.agent
import dev.framecap.agent.core.capture.CaptureRun
import dev.framecap.agent.core.capture.RecordWriter
import dev.framecap.agent.core.capture.Recorder
import dev.framecap.agent.core.capture.Screen
import dev.framecap.agent.core.schedule.ThreadLoop
import dev.framecap.agent.core.session.Plan
import dev.framecap.agent.core.session.Session
import dev.framecap.agent.render.BitmapPictures
import dev.framecap.agent.render.OverlayImages
import dev.framecap.agent.render.OverlayPainter
import dev.framecap.agent.storage.keeperFor

/** At most four, so that the app under test keeps cores of its own. */
val ENCODER_THREADS = Runtime.getRuntime().availableProcessors().coerceIn(2, 4)

/** Joins the core to Android's bitmaps and storage. */
fun assembleRun(
    context: Context,
    session: Session,
    plan: Plan,
    screen: Screen,
): CaptureRun {
    val options = plan.options
    val writer = RecordWriter(session, keeperFor(context, session.id, options))
    val overlays = OverlayPainter(options.overlays, OverlayImages(plan.images, options.performance.overlayCacheSize), writer::remark)
    val recorder = Recorder(writer, options.performance, ENCODER_THREADS)
    val pictures = BitmapPictures(options.image, overlays)
    return CaptureRun(session, plan, screen, pictures, recorder, ThreadLoop("capture"), context.agent.phone::freeBytes)
}
