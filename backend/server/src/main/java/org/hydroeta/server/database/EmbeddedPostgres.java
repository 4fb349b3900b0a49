package org.hydroeta.server.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.util.FileSystemUtils;

/**
 * A real PostgreSQL server in a folder: durable, on loopback only, behind a random password. Each step of the first
 * start ends in a rename, so a start that was killed is simply done again.
 */
public final class EmbeddedPostgres implements JdbcConnectionDetails, AutoCloseable {

    private static final String USER = "hydroeta";

    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final Path cluster;
    private final String password;
    private final int port;

    public EmbeddedPostgres(Path dataFolder) throws IOException {
        Path folder = writable(dataFolder);
        lock = lock(folder);
        try {
            programs = new PostgresPrograms(folder);
            password = password(folder.resolve("database-password"));
            Path postgres = Files.createDirectories(folder.resolve("postgres"));
            restrict(postgres, "rwx------");
            PostgresPrograms.handOver(postgres);
            cluster = postgres.resolve("cluster");
            if (!Files.isDirectory(cluster)) {
                initialise(postgres);
            }
            stopOrphan();
            port = freePort();
            start();
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    private void start() throws IOException {
        Path log = cluster.resolveSibling("server.log");
        programs.run(
                "Read " + log + ".",
                "pg_ctl",
                "start",
                "-w",
                "-t",
                "600",
                "-D",
                cluster.toString(),
                "-l",
                log.toString(),
                "-o",
                "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=");
    }

    /** Starts the server again if it has died. */
    synchronized void revive() throws IOException {
        if (lock.isOpen() && !isRunning()) {
            Files.deleteIfExists(pidFile());
            start();
        }
    }

    private static Path writable(Path folder) {
        String cure = "Set HYDROETA_DATA_DIR to a folder that this user may write to.";
        try {
            Path real = Files.createDirectories(folder).toRealPath();
            if (!Files.isWritable(real)) {
                throw new StartupException("The data folder " + real + " is not writable.", cure);
            }
            return real;
        } catch (IOException failure) {
            throw new StartupException("The data folder " + folder + " cannot be made: " + failure, cure);
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        var channel =
                FileChannel.open(folder.resolve("hydroeta.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new StartupException(
                    "Another Hydroeta is using " + folder + ".",
                    "Stop it, or give this one another HYDROETA_DATA_DIR. To share data, point both at one server with SPRING_DATASOURCE_URL.");
        }
        return channel;
    }

    private static String password(Path file) throws IOException {
        if (!Files.exists(file)) {
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            Path partial = file.resolveSibling("database-password.partial");
            writeSecret(partial, HexFormat.of().formatHex(random));
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }

    private void initialise(Path postgres) throws IOException {
        Path partial = postgres.resolve("cluster.partial");
        Path passwordFile = postgres.resolve("initial-password");
        FileSystemUtils.deleteRecursively(partial);
        writeSecret(passwordFile, password);
        PostgresPrograms.handOver(passwordFile);
        programs.run(
                "Check that the disk has room and allows programs to run, or set SPRING_DATASOURCE_URL.",
                "initdb",
                "-D",
                partial.toString(),
                "-U",
                USER,
                "--pwfile",
                passwordFile.toString(),
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale",
                "C");
        Files.delete(passwordFile);
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A killed service leaves its server running. */
    private void stopOrphan() throws IOException {
        if (isRunning()) {
            stop();
        } else {
            Files.deleteIfExists(pidFile());
        }
    }

    private Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }

    /** After a reboot the recorded process id may be another program's. */
    private boolean isRunning() throws IOException {
        return Files.exists(pidFile())
                && Files.readString(pidFile(), StandardCharsets.ISO_8859_1)
                        .lines()
                        .findFirst()
                        .filter(line -> line.matches("\\d{1,18}"))
                        .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                        .filter(this::isOurServer)
                        .isPresent();
    }

    private boolean isOurServer(ProcessHandle process) {
        String folder =
                requireNonNull(cluster.getParent()).resolveSibling("programs-").toString();
        return Stream.of(process.info().command(), process.info().commandLine())
                .flatMap(Optional::stream)
                .anyMatch(command -> command.contains(folder) || command.contains(cluster.toString()));
    }

    private static void writeSecret(Path file, String secret) throws IOException {
        Files.write(file, new byte[0]);
        restrict(file, "rw-------");
        Files.writeString(file, secret, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (PostgresPrograms.POSIX) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    private static int freePort() throws IOException {
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    private void stop() throws IOException {
        programs.run(
                "End the postgres process that uses " + cluster + ".",
                "pg_ctl",
                "stop",
                "-w",
                "-m",
                "fast",
                "-D",
                cluster.toString());
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            stopOrphan();
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return USER;
    }

    @Override
    public String getPassword() {
        return password;
    }
}
