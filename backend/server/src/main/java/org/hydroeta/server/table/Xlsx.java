package org.hydroeta.server.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Reads a workbook's cells as a user sees them. A number has a decimal point and all its digits. One that is shown as a
 * percentage keeps its % sign, and a date or time is written as one, so that neither passes for the number behind it.
 */
public final class Xlsx {

    private static final long MOST_UNPACKED_BYTES = 100_000_000;
    private static final long MOST_HELD_BYTES = 60_000_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|General");
    private static final Pattern TIME_FORMAT = Pattern.compile("[dhmsy]", Pattern.CASE_INSENSITIVE);

    /** The digits that a spreadsheet itself shows. */
    private static final MathContext SHOWN = new MathContext(15);

    private long cells;

    private Xlsx() {}

    public static List<Sheet> read(byte[] file) {
        return orRefuse(() -> {
            requireSmall(ZipFile.builder().setByteArray(file), MOST_UNPACKED_BYTES, Sheet::tooLarge);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false))) {
                var reader = new Xlsx();
                var sheets = new ArrayList<Sheet>();
                for (var sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(sheet.getName(), reader.rows(rows, workbook.isDate1904())));
                    }
                }
                return sheets;
            }
        });
    }

    static <T> T orRefuse(IOSupplier<T> reading) {
        try {
            return reading.get();
        } catch (ProblemException | InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException unreadable) {
            throw new InvalidInputException(
                    "",
                    "This is no .xlsx workbook, or it is damaged. Open it and save it again as .xlsx or CSV; unpack a zip archive first.");
        }
    }

    /** By unpacking, since the sizes that an archive states may be false. Only sheets are streamed; other parts are held. */
    static void requireSmall(ZipFile.Builder file, long mostBytes, Supplier<ProblemException> tooLarge)
            throws IOException {
        try (ZipFile archive = file.get()) {
            long left = mostBytes;
            for (var entry : Collections.list(archive.getEntries())) {
                long most = entry.getName().contains("worksheets/") ? left : Math.min(left, MOST_HELD_BYTES);
                try (InputStream part = archive.getInputStream(entry)) {
                    long size = IOUtils.skip(part, most + 1);
                    left -= size;
                    if (left < 0) {
                        throw tooLarge.get();
                    }
                    if (size > most) {
                        throw new ProblemException(
                                HttpStatus.CONTENT_TOO_LARGE,
                                "The workbook holds more than 60 MB of text or pictures. Save the sheet as CSV.");
                    }
                }
            }
        }
    }

    /** Up to the last filled cell. */
    static List<String> texts(Row row, boolean from1904) {
        var texts =
                new ArrayList<>(row.stream().map(cell -> text(cell, from1904)).toList());
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    private List<List<String>> rows(Stream<Row> stored, boolean from1904) {
        var rows = new ArrayList<List<String>>();
        stored.forEachOrdered(row -> {
            List<String> texts = texts(row, from1904);
            if (!texts.isEmpty()) {
                int blank = Math.max(0, row.getRowNum() - 1 - rows.size());
                cells += blank + texts.size();
                if (cells > Sheet.MOST_CELLS) {
                    throw Sheet.tooLarge();
                }
                rows.addAll(Collections.nCopies(blank, List.of()));
                rows.add(texts);
            }
        });
        return rows;
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            int id = requireNonNullElse(cell.getDataFormatId(), 0);
            String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                    .replaceAll("");
            if (id == 9 || id == 10 || format.contains("%")) {
                return digits(number.scaleByPowerOfTen(2)) + "%";
            }
            boolean time = (id >= 14 && id <= 22)
                    || (id >= 45 && id <= 47)
                    || TIME_FORMAT.matcher(format).find();
            return time ? time(number.doubleValue(), format.matches("(?i).*s\\.0.*"), from1904) : digits(number);
        }
        if (cell.getType() == CellType.ERROR) {
            return requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        // A formula that was never calculated has no value, and must not pass for an empty cell.
        return cell.getValue() == null && cell.getFormula() != null
                ? "=" + cell.getFormula()
                : cell.getText().strip();
    }

    private static String digits(BigDecimal number) {
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        return Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
    }

    /** To the second unless more is shown, since times that were filled down drift. Up to a day, it is a time of day. */
    private static String time(double days, boolean showsFractions, boolean from1904) {
        long millis = showsFractions ? Math.round(days * 86_400_000) : 1000 * Math.round(days * 86_400);
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plus(Duration.ofMillis(millis));
        return millis == 86_400_000
                ? "24:00"
                : millis >= 0 && millis < 86_400_000 ? time.toLocalTime().toString() : time.toString();
    }
}
