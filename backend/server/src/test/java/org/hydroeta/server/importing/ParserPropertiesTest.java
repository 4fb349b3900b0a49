package org.hydroeta.server.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;

/** The hand-written readers against the JDK's own writers. */
class ParserPropertiesTest {

    @Property(seed = "21", tries = 1000)
    void aNumberInKilowattsIsTheNearestDoubleInMegawatts(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 8) int decimals,
            @ForAll DecimalMark mark,
            @ForAll boolean grouped) {
        var value = BigDecimal.valueOf(digits, decimals);
        var symbols = DecimalFormatSymbols.getInstance(mark == DecimalMark.COMMA ? Locale.GERMANY : Locale.US);
        String cell = new DecimalFormat((grouped ? "#,##0" : "0") + ".########", symbols).format(value);
        assertThat(new NumberReader(mark, ActiveUnit.KILOWATT, 1).read(cell))
                .isEqualTo(value.movePointLeft(3).doubleValue());
    }

    @Property(seed = "22", tries = 1000)
    void aTimeWithAnOffsetIsItsInstant(
            @ForAll @LongRange(max = 4_000_000_000L) long second,
            @ForAll @IntRange(max = 999_999_999) int nano,
            @ForAll @IntRange(min = -48, max = 56) int quarters) {
        Instant instant = Instant.ofEpochSecond(second, nano);
        var reader = new StampReader(new WallClock(ZoneId.of("Asia/Tokyo")), null, List.of());
        assertThat(reader.read(instant.atOffset(ZoneOffset.ofTotalSeconds(900 * quarters))
                        .toString()))
                .isEqualTo(Stamps.of(instant));
    }

    @Provide
    Arbitrary<ZoneId> zones() {
        return Arbitraries.of("Europe/Oslo", "America/Sao_Paulo", "Australia/Lord_Howe", "Asia/Kolkata")
                .map(ZoneId::of);
    }

    @Property(seed = "23")
    void aYearOnAWallClockComesBackInEitherOrder(
            @ForAll("zones") ZoneId zone, @ForAll boolean newestFirst, @ForAll boolean dayFirst) {
        var written = DateTimeFormatter.ofPattern(dayFirst ? "dd.MM.yyyy HH:mm" : "M/d/yyyy H:mm")
                .withZone(zone);
        var reader = new StampReader(new WallClock(zone), dayFirst ? DateOrder.DMY : DateOrder.MDY, List.of());
        List<Instant> year = IntStream.range(0, 35_040)
                .mapToObj(i -> Instant.parse("2017-01-01T00:00:00Z").plusSeconds(900L * (newestFirst ? -i : i)))
                .toList();
        assertThat(year.stream()
                        .map(instant -> Stamps.instant(reader.read(written.format(instant))))
                        .toList())
                .isEqualTo(year);
    }

    @Property(seed = "24", tries = 2000)
    void noiseIsReadAsTheJdkReadsItOrNotAtAll(
            @ForAll @Chars({'0', '1', '9', '.', '-', '+', 'e'}) @StringLength(max = 7) String cell) {
        double read = new NumberReader(DecimalMark.POINT, ActiveUnit.MEGAWATT, 1).read(cell);
        if (!Double.isNaN(read)) {
            assertThat(read + 0.0).isEqualTo(Double.parseDouble(cell.replaceFirst("^(.+)-$", "-$1")) + 0.0);
        }
    }
}
