package org.hydroeta.server.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The backup's format: a zip file with each table in COPY's text form, and last the schema's version. It needs no
 * pg_dump, which the embedded server lacks, and reads into any later PostgreSQL.
 */
final class Archive {
    private static final String VERSION = "hydroeta-schema-version";

    /** Sign-ins do not outlive a restore. */
    private static final String TABLES = """
            select tablename::text from pg_tables where schemaname = current_schema()
                and tablename not in ('flyway_schema_history', 'spring_session', 'spring_session_attributes', 'sign_in_failure') order by 1""";

    private final Connection connection;
    private final JdbcClient jdbc;

    /** All is done in one transaction on this connection. */
    Archive(Connection connection) throws SQLException {
        this.connection = connection;
        connection.setAutoCommit(false);
        jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** From one snapshot. A backup that breaks off has no directory, and so cannot pass for a whole one. */
    void write(OutputStream out) throws SQLException, IOException {
        jdbc.sql("set transaction isolation level repeatable read, read only").update();
        var zip = new ZipOutputStream(out);
        for (String table : tables()) {
            zip.putNextEntry(new ZipEntry(table + ".copy"));
            var rows = new BufferedOutputStream(zip);
            connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy \"" + table + "\" to stdout", rows);
            rows.flush();
        }
        zip.putNextEntry(new ZipEntry(VERSION));
        zip.write(jdbc.sql("select version from flyway_schema_history order by installed_rank desc limit 1")
                .query(String.class)
                .single()
                .getBytes(StandardCharsets.UTF_8));
        zip.finish();
    }

    static String versionOf(ZipFile backup) throws IOException {
        try (InputStream version = part(backup, VERSION)) {
            return new String(version.readNBytes(20), StandardCharsets.UTF_8);
        }
    }

    /** {@code ZipFile} does not check its entries' sums. */
    private static InputStream part(ZipFile backup, String name) throws IOException {
        ZipEntry entry =
                Optional.ofNullable(backup.getEntry(name)).orElseThrow(() -> new IOException("It has no " + name));
        try (var checked = new CheckedInputStream(backup.getInputStream(entry), new CRC32())) {
            checked.transferTo(OutputStream.nullOutputStream());
            if (checked.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("Its " + name + " is damaged");
            }
        }
        return backup.getInputStream(entry);
    }

    boolean isEmpty() {
        return tables().stream()
                .filter(table -> !table.equals("first_account_link"))
                .noneMatch(table -> jdbc.sql("select exists (select from \"" + table + "\")")
                        .query(Boolean.class)
                        .single());
    }

    /** Into empty tables of the backup's own version. */
    void read(ZipFile backup) throws SQLException, IOException {
        var loaded = new HashSet<String>();
        for (String table : tables()) {
            load(table, backup, loaded);
        }
        jdbc.sql("""
                select format('select setval(%L, max(%I)) from %I', pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name)
                from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'""")
                .query((row, number) -> row.getString(1))
                .list()
                .forEach(counter -> jdbc.sql(counter).query().listOfRows());
        connection.commit();
    }

    /** After the tables that it refers to. */
    private void load(String table, ZipFile backup, Set<String> loaded) throws SQLException, IOException {
        if (loaded.add(table)) {
            for (String needed : jdbc.sql(
                            "select relname::text from pg_constraint join pg_class on pg_class.oid = confrelid where conrelid = quote_ident(?)::regclass")
                    .param(table)
                    .query((row, number) -> row.getString(1))
                    .list()) {
                load(needed, backup, loaded);
            }
            try (InputStream rows = part(backup, table + ".copy")) {
                connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy \"" + table + "\" from stdin", rows);
            }
        }
    }

    private List<String> tables() {
        return jdbc.sql(TABLES).query((row, number) -> row.getString(1)).list();
    }
}
