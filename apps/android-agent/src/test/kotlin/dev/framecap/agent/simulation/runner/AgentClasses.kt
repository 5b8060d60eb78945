package dev.framecap.agent.simulation.runner

import java.nio.file.FileSystems
import java.nio.file.Files
import java.nio.file.Path
import kotlin.io.path.extension
import kotlin.io.path.invariantSeparatorsPathString
import kotlin.io.path.isDirectory
import kotlin.io.path.readText

/** The agent's compiled classes, whether they lie in a folder or a jar. */
object AgentClasses {
    private val contents: Map<String, String> by lazy {
        val anchor = Class.forName("dev.framecap.agent.R", false, ClassLoader.getSystemClassLoader())
        val source = anchor.protectionDomain.codeSource
        val place = Path.of(source.location.toURI())
        if (place.isDirectory()) read(place) else FileSystems.newFileSystem(place).use { read(it.getPath("/")) }
    }

    val names: Set<String> get() = contents.keys

    val readingWallClock: Set<String> by lazy { contents.filterValues { "currentTimeMillis" in it }.keys }

    private fun read(root: Path): Map<String, String> =
        Files.walk(root).use { it.toList() }.filter { it.extension == "class" }.associate {
            val name = root.relativize(it).invariantSeparatorsPathString
            name.removeSuffix(".class").replace('/', '.') to it.readText(Charsets.ISO_8859_1)
        }
}
