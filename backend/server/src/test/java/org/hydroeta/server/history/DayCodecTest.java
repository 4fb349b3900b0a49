package org.hydroeta.server.history;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.junit.jupiter.api.Test;

class DayCodecTest {

    /** Written out by hand from docs/architecture.md. Every later release must read it. */
    private static final String FORMAT_1 = "01" + "00000003" + "0000000000000064"
            + "0000000000000005" + "000000000000000a" + "01" + "0001"
            + "000000000000003c" + "0000000000000000" + "00"
            + "00" + "01" + "000000000000000e" + "000000000000000e" + "0000000000000001" + "01" + "01000b"
            + "02" + "ff" + "3ff8000000000000" + "7ff8000000000000" + "4000000000000000";

    @Test
    void theDocumentedBytesAreRead() {
        var expected = new Samples(3);
        expected.add(100, 60, 1.5, NaN, 1.5, NaN);
        expected.addBreak(105, 60);
        expected.add(120, 60, 2.5, NaN, 2, NaN);
        assertThat(new DayCodec().decode(HexFormat.of().parseHex(FORMAT_1)).sameAs(expected))
                .isTrue();
    }

    @Test
    void aNewerFormatIsRefusedAndNotMisread() {
        assertThatThrownBy(() -> new DayCodec().decode(HexFormat.of().parseHex("02" + FORMAT_1.substring(2))))
                .hasMessageContaining("newer release");
    }

    @Property(seed = "11")
    void everyDayComesBackBitForBit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int size,
            @ForAll @IntRange(max = 17) int decimals) {
        var random = new Random(seed);
        double scale = Math.pow(10, decimals);
        DoubleUnaryOperator reading =
                absent -> random.nextDouble() < absent ? NaN : Math.rint(random.nextGaussian() * 300 * scale) / scale;
        var day = new Samples(0);
        long stamp = random.nextLong(-7000, 80_000) * Stamps.DAY;
        for (int i = 0; i < size; i++) {
            stamp += seed % 2 == 0 ? 60 * Stamps.SECOND : 1 + random.nextLong(200 * Stamps.SECOND);
            day.add(
                    stamp,
                    (1 + random.nextInt(2)) * Stamps.HOUR,
                    reading.applyAsDouble(0.05),
                    reading.applyAsDouble(0.5),
                    reading.applyAsDouble(0),
                    reading.applyAsDouble(0.99));
        }
        assertThat(new DayCodec().decode(DayCodec.encode(day)).sameAs(day)).isTrue();
    }

    @Test
    void meteredMinutesTakeAboutSevenBytesEach() {
        var random = new Random(1);
        var day = new Samples(0);
        for (int minute = 0; minute < 1440; minute++) {
            day.add(
                    60 * Stamps.SECOND * minute,
                    60 * Stamps.SECOND,
                    random.nextInt(160_000) / 1e3,
                    random.nextInt(-8000, 8000) / 1e2,
                    random.nextInt(14_000, 16_000) / 1e3,
                    NaN);
        }
        assertThat(DayCodec.encode(day).length).isLessThan(1440 * (3 + 2 + 2) + 200);
    }
}
