package dev.offpad.cli.attach;

import dev.offpad.agent.link.SocketFolder;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the jar that hosts load. In a build and in the archive alike, it lies beside the agent's plain classes. */
final class AgentJar {
    private AgentJar() {}

    static Path find() throws IOException {
        Path jar;
        try {
            jar = Path.of(SocketFolder.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("offpad-javaagent.jar");
        } catch (URISyntaxException e) {
            throw new IOException("the agent's jar cannot be located: " + e.getMessage(), e);
        }
        if (!Files.isRegularFile(jar)) {
            throw new IOException("the agent's jar is missing: " + jar);
        }
        if (jar.toString().contains("=")) {
            throw new IOException("a JVM cannot load an agent whose path has an '=': " + jar);
        }
        return jar;
    }
}
