package org.hydroeta.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EmbeddedPostgresTest {

    private static JdbcClient client(EmbeddedPostgres server) {
        return JdbcClient.create(
                new DriverManagerDataSource(server.getJdbcUrl(), server.getUsername(), server.getPassword()));
    }

    @Test
    void itIsDurableClosedAndStartsAgainPastAStaleProcessId(@TempDir Path folder) throws IOException {
        try (var server = new EmbeddedPostgres(folder)) {
            client(server).sql("create table kept as select 42 as answer").update();
            assertThat(client(server).sql("show fsync").query(String.class).single())
                    .isEqualTo("on");
            assertThat(client(server)
                            .sql("show listen_addresses")
                            .query(String.class)
                            .single())
                    .isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> DriverManager.getConnection(server.getJdbcUrl(), server.getUsername(), "wrong"))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("password");
        }
        // After a power cut, the recorded id may be that of another live program: here, this one.
        Files.writeString(
                folder.resolve("postgres/cluster/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");
        try (var server = new EmbeddedPostgres(folder)) {
            assertThat(client(server)
                            .sql("select answer from kept")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(42);
        }
    }
}
