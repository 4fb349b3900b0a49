package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;

/** One way to write a history down, drawn at random. It uses the JDK's writers, and none of the code under test. */
final class Dialect {
    /** Powers are in hundredths of a MW or Mvar. */
    record Sample(Instant start, int active, int reactive) {}

    private static final String[] DATES = {
        "yyyy-MM-dd",
        "dd.MM.yyyy",
        "M/d/yyyy",
        "dd/MM/yy",
        "dd-MMM-yyyy",
        "dd-MMM-yy",
        "MMM d, yyyy",
        "EEE, d MMMM yyyy",
        "yyyy/MM/dd",
        "yyyyMMdd"
    };
    private static final String[] TIMES = {"HH:mm", "HH:mm:ss", "H:mm:ss.SSS", "h:mm a", "hh:mm:ss a"};
    private static final String[][] HEADINGS = {
        {"en", "Date", "Time", "Active power", "Reactive power", "windows-1252"},
        {"de", "Datum", "Uhrzeit", "Wirkleistung", "Blindleistung", "windows-1252"},
        {"pt", "Data", "Hora", "Potência ativa", "Potência reativa", "windows-1252"},
        {"fr", "Date", "Heure", "Puissance active", "Puissance réactive", "windows-1252"},
        {"ru", "Дата", "Время", "Активная мощность", "Реактивная мощность", "windows-1251"},
        {"en", "Date", "Time", "U1 P", "U1 Q", "UTF-8"}
    };

    private enum Clock {
        LOCAL,
        TWO_COLUMNS,
        OFFSET,
        EPOCH,
        SERIAL,
        END,
        HOUR_ENDING
    }

    private final Random random;
    private final ZoneId zone;
    private final Duration step;
    private final Clock clock;
    private final String[] words;
    private final String date;
    private final String time;
    private final int exponent;
    private final boolean energy;
    private final boolean byTag;
    private final boolean workbook;
    private final boolean comma;
    private final int unitPlace;
    private final long ticksPerSecond;
    private final DecimalFormat numbers;

    Dialect(Random random, ZoneId zone, Duration step) {
        this.random = random;
        this.zone = zone;
        this.step = step;
        Clock drawn = any(Clock.values());
        clock = drawn == Clock.HOUR_ENDING && step.toHours() != 1 ? Clock.TWO_COLUMNS : drawn;
        words = any(HEADINGS);
        date = any(DATES);
        time = any(TIMES);
        exponent = any(0, 3, 6);
        energy = random.nextInt(4) == 0;
        byTag = random.nextInt(4) == 0;
        workbook = random.nextInt(5) == 0;
        comma = !workbook && random.nextBoolean();
        unitPlace = random.nextInt(3);
        ticksPerSecond = any(1L, 1000L, 1_000_000_000L);
        var symbols = DecimalFormatSymbols.getInstance(comma ? any(Locale.GERMANY, Locale.FRANCE) : Locale.US);
        numbers = new DecimalFormat(!workbook && random.nextBoolean() ? "#,##0.0###" : "0.0###", symbols);
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private List<String> times(Instant start) {
        var local = (clock == Clock.END ? start.plus(step) : start).atZone(zone);
        String day = DateTimeFormatter.ofPattern(date, Locale.forLanguageTag(date.contains("EEE") ? "en" : words[0]))
                .format(local);
        String hour = DateTimeFormatter.ofPattern(time, Locale.US).format(local);
        return switch (clock) {
            case LOCAL, END -> List.of(day + " " + (date.equals("yyyyMMdd") ? local.toLocalTime() : hour));
            case TWO_COLUMNS -> List.of(day, hour);
            case OFFSET -> List.of(local.toOffsetDateTime().toString());
            case EPOCH -> List.of("" + start.getEpochSecond() * ticksPerSecond);
            case SERIAL ->
                List.of(String.format(
                        comma ? Locale.GERMANY : Locale.US,
                        "%.6f",
                        25569 + local.toLocalDateTime().toEpochSecond(ZoneOffset.UTC) / 86400.0));
            case HOUR_ENDING ->
                List.of(
                        day,
                        ""
                                + (1
                                        + Duration.between(local.toLocalDate().atStartOfDay(zone), local)
                                                .toHours()));
        };
    }

    private String unit(int quantity) {
        return (exponent == 0 ? "M" : exponent == 3 ? "k" : "") + (quantity == 0 ? "W" : "var") + (energy ? "h" : "");
    }

    private String value(Sample sample, int quantity) {
        var value = BigDecimal.valueOf(quantity == 0 ? sample.active : sample.reactive, 2 - exponent);
        return numbers.format(energy ? value.multiply(BigDecimal.valueOf(step.toMinutes() / 60.0)) : value)
                + (unitPlace == 2 ? " " + unit(quantity) : "");
    }

    private String name(int quantity) {
        return words[3 + quantity] + (unitPlace == 0 ? " [" + unit(quantity) + "]" : "");
    }

    private static List<String> row(List<String> times, String... cells) {
        return Stream.concat(times.stream(), Stream.of(cells)).toList();
    }

    byte[] write(List<Sample> history) throws IOException {
        List<String> timeNames = switch (clock) {
            case TWO_COLUMNS -> List.of(words[1], words[2]);
            case HOUR_ENDING -> List.of(words[1], "Hour ending");
            case END -> List.of("Interval end");
            default -> List.of(words[1]);
        };
        var header = new ArrayList<>(
                List.of(byTag ? row(timeNames, "Tag", "Value", "Unit") : row(timeNames, name(0), name(1), "Note")));
        if (unitPlace == 1 && !byTag) {
            header.add(row(Collections.nCopies(timeNames.size(), ""), unit(0), unit(1), ""));
        }
        var rows = new ArrayList<List<String>>();
        for (Sample sample : history) {
            if (byTag) {
                IntStream.range(0, 2)
                        .forEach(i -> rows.add(
                                row(times(sample.start), name(i), value(sample, i), unitPlace == 1 ? unit(i) : "")));
            } else {
                rows.add(row(times(sample.start), value(sample, 0), value(sample, 1), ""));
            }
        }
        if (random.nextInt(3) == 0) {
            Collections.reverse(rows);
        }
        if (random.nextInt(3) == 0) {
            rows.addAll(rows.size() / 4 * 2, header);
        }
        if (random.nextInt(3) == 0) {
            rows.add(rows.size() / 3, Collections.nCopies(timeNames.size() + 3, ""));
        }
        if (!byTag && random.nextInt(3) == 0) {
            rows.add(row(Collections.nCopies(timeNames.size(), "Total"), "12345", "678", ""));
        }
        rows.addAll(0, header);
        long order = random.nextLong();
        rows.replaceAll(row -> {
            var shuffled = new ArrayList<>(row);
            Collections.shuffle(shuffled, new Random(order));
            return shuffled;
        });
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Plant report"), List.of("Exported", "2025-12-01"), List.of("")));
        }
        return workbook ? sheet(rows) : text(rows);
    }

    private byte[] text(List<List<String>> rows) throws IOException {
        String separator = any(",", ";", "\t", "|");
        boolean quoteAll = random.nextInt(4) == 0;
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(joining(separator)))
                .collect(joining(any("\n", "\r\n")));
        var encoding = Charset.forName(any("UTF-8", "UTF-16", "UTF-16LE", words[5]));
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
            out.write((encoding.newEncoder().canEncode(text) ? text : text.replace('\u202F', '\u00A0'))
                    .getBytes(encoding));
        }
        return bytes.toByteArray();
    }

    private static byte[] sheet(List<List<String>> rows) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Monthly report");
            var sheet = book.newWorksheet("Data");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (cell.matches("-?[\\d.]+") && cell.indexOf('.') == cell.lastIndexOf('.')) {
                        sheet.value(r, c, new BigDecimal(cell));
                    } else {
                        sheet.value(r, c, cell);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return List.of(clock, date, time, words[0], unit(0), unitPlace, byTag, workbook, comma, zone, step)
                .toString();
    }
}
