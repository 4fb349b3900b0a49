package org.hydroeta.server.database;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.SchedulingConfigurer;

@Configuration
@EnableScheduling
class DatabaseConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseConfiguration.class);

    @Bean
    SchedulingConfigurer watchEmbeddedPostgres(Optional<EmbeddedPostgres> embedded) {
        return tasks -> embedded.ifPresent(server -> tasks.addFixedDelayTask(
                () -> {
                    try {
                        server.revive();
                    } catch (IOException | StartupException failure) {
                        LOG.error("The embedded PostgreSQL has stopped, and does not start: {}", failure.getMessage());
                    }
                },
                Duration.ofSeconds(3)));
    }

    @Bean
    @ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isBlank()")
    EmbeddedPostgres embeddedPostgres(@Value("${hydroeta.data-dir:}") String dataDir) throws IOException {
        return new EmbeddedPostgres(dataDir.isBlank() ? defaultFolder() : Path.of(dataDir));
    }

    /** PostgreSQL refuses to run as root, and no other user can enter root's home. */
    private static Path defaultFolder() {
        return PostgresPrograms.AS_ROOT
                ? Path.of("/var/lib/hydroeta")
                : Path.of(System.getProperty("user.home"), ".hydroeta");
    }
}
