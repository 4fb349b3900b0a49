package org.hydroeta.server.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a workbook's cells as a user sees them. A number has a decimal point and all its digits. One that is shown as a
 * percentage keeps its % sign, and a date or time is written as one, so that neither passes for the number behind it.
 */
public final class Xlsx {

    private static final long MOST_UNPACKED_BYTES = 100_000_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|General");
    private static final Pattern TIME_FORMAT = Pattern.compile("[dhmsy]", Pattern.CASE_INSENSITIVE);

    /** The digits that a spreadsheet itself shows. */
    private static final MathContext SHOWN = new MathContext(15);

    private long cells;

    private Xlsx() {}

    public static List<Sheet> read(byte[] file) {
        try {
            requireSmall(file);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false))) {
                var reader = new Xlsx();
                var sheets = new ArrayList<Sheet>();
                for (var sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(sheet.getName(), reader.rows(rows)));
                    }
                }
                return sheets;
            }
        } catch (ProblemException refused) {
            throw refused;
        } catch (IOException | RuntimeException unreadable) {
            throw new InvalidInputException(
                    "", "This is no .xlsx workbook, or it is damaged. Open it and save it again as .xlsx or CSV.");
        }
    }

    /** By unpacking, since the sizes that an archive states may be false. */
    private static void requireSmall(byte[] file) throws IOException {
        try (ZipFile archive = ZipFile.builder().setByteArray(file).get()) {
            long left = MOST_UNPACKED_BYTES;
            for (var entry : Collections.list(archive.getEntries())) {
                try (InputStream part = archive.getInputStream(entry)) {
                    left -= IOUtils.skip(part, left + 1);
                }
                if (left < 0) {
                    throw Sheet.tooLarge();
                }
            }
        }
    }

    private List<List<String>> rows(Stream<Row> stored) {
        var rows = new ArrayList<List<String>>();
        stored.forEachOrdered(row -> {
            var texts = new ArrayList<>(row.stream().map(Xlsx::text).toList());
            while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                texts.remove(texts.size() - 1);
            }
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

    private static String text(@Nullable Cell cell) {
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
            return time
                    ? LocalDateTime.of(1899, 12, 30, 0, 0)
                            .plus(Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000)))
                            .toString()
                    : digits(number);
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
}
