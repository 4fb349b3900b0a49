package org.hydroeta.server.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.hydroeta.server.database.StartupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.stereotype.Component;

/** Writes a backup while the service runs, and reads one before it starts, if {@code HYDROETA_RESTORE} names it. */
@Component
class Backups implements FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

    private final DataSource database;
    private final String toRestore;

    Backups(DataSource database, @Value("${hydroeta.restore:}") String toRestore) {
        this.database = database;
        this.toRestore = toRestore;
    }

    void write(OutputStream out) throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            new Archive(connection).write(out);
        }
    }

    @Override
    public void migrate(Flyway flyway) {
        if (!toRestore.isBlank()) {
            try (var backup = new ZipFile(toRestore)) {
                restore(backup, flyway);
                LOG.info("Restored {}. Remove HYDROETA_RESTORE before the next start.", toRestore);
            } catch (IOException | SQLException unreadable) {
                throw new StartupException(
                        toRestore + " cannot be restored, and nothing was stored: " + unreadable.getMessage(),
                        "Set HYDROETA_RESTORE to a whole backup, as /api/v1/backup gives it.");
            }
        }
        flyway.migrate();
    }

    /** The tables are made as they were then, filled, and migrated from there. */
    private void restore(ZipFile backup, Flyway flyway) throws IOException, SQLException {
        var version = MigrationVersion.fromVersion(Archive.versionOf(backup));
        if (Arrays.stream(flyway.info().all()).noneMatch(migration -> version.equals(migration.getVersion()))) {
            throw new StartupException(
                    "The backup is from a newer release of Hydroeta.", "Restore it with that release or a later one.");
        }
        try (Connection connection = database.getConnection()) {
            if (!new Archive(connection).isEmpty()
                    || Arrays.stream(flyway.info().applied())
                            .anyMatch(migration -> migration.getVersion().compareTo(version) > 0)) {
                throw new StartupException(
                        "A backup is restored into an empty database only, and this one is in use.",
                        "If it has been restored, remove HYDROETA_RESTORE. Else give a new HYDROETA_DATA_DIR or a new database.");
            }
        }
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .target(version)
                .load()
                .migrate();
        try (Connection connection = database.getConnection()) {
            new Archive(connection).read(backup);
        }
    }
}
