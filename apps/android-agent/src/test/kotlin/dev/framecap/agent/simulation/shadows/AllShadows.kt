package dev.framecap.agent.simulation.shadows

val ALL_SHADOWS: Array<Class<*>> =
    arrayOf(
        RunningClock::class.java,
        RunningMessageQueue::class.java,
        CrashingHandler::class.java,
        StrictService::class.java,
        StrictProjectionManager::class.java,
        StrictProjection::class.java,
        StrictVirtualDisplay::class.java,
        StrictImageReader::class.java,
        LoopbackServerSocket::class.java,
        LoopbackSocket::class.java,
        SimulatedDisplay::class.java,
        SimulatedDisplayManager::class.java,
        SimulatedInsets::class.java,
        SimulatedStatFs::class.java,
    )
