package org.hydroeta.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void theExampleOfUsingTheEngineCompilesAndGivesWhatItSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../../docs/engine.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), page.replaceAll("(?s).*```java|```.*", ""));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-classpath",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            // Bortoni, table 6.14.
            assertThat((double) loader.loadClass("Example")
                            .getMethod("fullLoadEfficiencyPct")
                            .invoke(null))
                    .isCloseTo(98.41, within(0.005));
        }
    }
}
