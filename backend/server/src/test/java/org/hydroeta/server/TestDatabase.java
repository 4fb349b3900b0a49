package org.hydroeta.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydroeta.server.database.EmbeddedPostgres;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for all tests: in a container where Docker runs, else the product's embedded server. */
record TestDatabase(String url, String username, String password) {

    static final TestDatabase SHARED = DockerClientFactory.instance().isDockerAvailable() ? inContainer() : embedded();

    private static TestDatabase inContainer() {
        var container = new PostgreSQLContainer("postgres:18");
        container.start();
        return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static TestDatabase embedded() {
        try {
            Path folder = Files.createTempDirectory("hydroeta-test");
            var server = new EmbeddedPostgres(folder);
            // These run after the service has closed.
            SpringApplication.getShutdownHandlers().add(() -> {
                try {
                    server.close();
                    FileSystemUtils.deleteRecursively(folder);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            return new TestDatabase(server.getJdbcUrl(), server.getUsername(), server.getPassword());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
