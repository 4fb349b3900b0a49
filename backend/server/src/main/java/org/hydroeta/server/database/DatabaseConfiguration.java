package org.hydroeta.server.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
class DatabaseConfiguration {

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
