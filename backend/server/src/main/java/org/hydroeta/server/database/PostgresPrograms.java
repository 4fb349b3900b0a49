package org.hydroeta.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL's programs: unpacked from the jar once, and run as a user that PostgreSQL accepts. */
final class PostgresPrograms {

    static final boolean AS_ROOT = "root".equals(System.getProperty("user.name"));
    static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private static final String VERSION = "18.4.0";
    private static final String STAND_IN_FOR_ROOT = "nobody";

    private final Path dataFolder;
    private final Path home;

    PostgresPrograms(Path dataFolder) throws IOException {
        this.dataFolder = dataFolder;
        home = dataFolder.resolve("programs-" + VERSION);
        if (AS_ROOT) {
            var permissions = new HashSet<>(Files.getPosixFilePermissions(dataFolder));
            permissions.add(PosixFilePermission.OTHERS_EXECUTE);
            Files.setPosixFilePermissions(dataFolder, permissions);
            if (run(List.of("test", "-x", dataFolder.toString())).exitCode() != 0) {
                throw new StartupException(
                        "PostgreSQL cannot run as root, and the user " + STAND_IN_FOR_ROOT + " cannot reach "
                                + dataFolder + ".",
                        "Start Hydroeta as an ordinary user, or set HYDROETA_DATA_DIR to a folder whose parents all users may enter.");
            }
        }
        if (!Files.isDirectory(home)) {
            Path partial = dataFolder.resolve("programs.partial");
            FileSystemUtils.deleteRecursively(partial);
            unpack(partial);
            Files.move(partial, home, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Gives a file or folder to the user that PostgreSQL runs as. */
    static void handOver(Path path) throws IOException {
        if (AS_ROOT) {
            Files.setOwner(
                    path,
                    path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(STAND_IN_FOR_ROOT));
        }
    }

    /** Runs one of the programs, and refuses to go on if it fails. */
    void run(String cure, String program, String... arguments) throws IOException {
        Outcome outcome =
                run(Stream.concat(Stream.of(home.resolve("bin").resolve(program).toString()), Stream.of(arguments))
                        .toList());
        if (outcome.exitCode() != 0) {
            throw new StartupException(
                    "PostgreSQL's " + program + " failed: " + outcome.output().strip(), cure);
        }
    }

    private record Outcome(int exitCode, String output) {}

    private Outcome run(List<String> command) throws IOException {
        var line = new ArrayList<>(AS_ROOT ? List.of(runuser(), "-u", STAND_IN_FOR_ROOT, "--") : List.<String>of());
        line.addAll(command);
        // A file and not a pipe: the server that pg_ctl leaves running would hold a pipe open.
        Path output = dataFolder.resolve("last-command.log");
        var builder = new ProcessBuilder(line)
                .directory(dataFolder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("HYDROETA_"));
        builder.environment().put("LC_ALL", "C");
        int exitCode = builder.start().onExit().join().exitValue();
        return new Outcome(exitCode, new String(Files.readAllBytes(output), UTF_8));
    }

    private static String runuser() {
        return Stream.of("/usr/sbin/runuser", "/sbin/runuser", "/usr/bin/runuser")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst()
                .orElseThrow(() -> new StartupException(
                        "PostgreSQL cannot run as root, and runuser is not installed.",
                        "Start Hydroeta as an ordinary user."));
    }

    private static void unpack(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : requireNonNull(path.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, path);
                }
            }
        }
        if (POSIX) {
            try (Stream<Path> paths = Files.walk(target)) {
                for (Path path :
                        paths.filter(each -> !Files.isSymbolicLink(each)).toList()) {
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static InputStream archive() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String system = name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "windows" : "linux";
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        InputStream archive =
                PostgresPrograms.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new StartupException(
                    "This jar holds no PostgreSQL for " + system + " on " + processor + ".",
                    "Build the jar on this machine, or set SPRING_DATASOURCE_URL to a PostgreSQL server.");
        }
        return archive;
    }
}
