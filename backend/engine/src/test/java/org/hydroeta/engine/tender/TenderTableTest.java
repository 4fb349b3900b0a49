package org.hydroeta.engine.tender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.PLAIN;

import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.history.Analyser;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.junit.jupiter.api.Test;

class TenderTableTest {

    /** One hour at each of these pairs of MW and Mvar. */
    private static Performance history(double minPowerPu, double... loads) {
        var samples = new Samples(0);
        for (int i = 0; i < loads.length; i += 2) {
            samples.add(i / 2 * Stamps.HOUR, Stamps.HOUR, loads[i], loads[i + 1], 10, Double.NaN);
        }
        var analyser = new Analyser(Machine.of(PLAIN), Interval.ALWAYS, ZoneOffset.UTC, minPowerPu);
        analyser.add(samples);
        return analyser.finish();
    }

    @Test
    void aHistoryOfThreeLoadsGivesThoseThree() {
        double[] loads = {80, 20, 80, 20, 40, -10, 0, -50, 0, 0, -80, 0};
        TenderTable table = TenderTable.of(PLAIN, history(0, loads), 0, 6);
        assertThat(table.points())
                .containsExactly(
                        new TenderPoint(80, 20, null, 50.0),
                        new TenderPoint(40, -10, null, 25.0),
                        new TenderPoint(0, -50, null, 25.0));
        assertThat(table.byTime().differencePoints()).isCloseTo(0, within(1e-9));
        assertThat(table.byEnergy().differencePoints()).isCloseTo(0, within(1e-9));
        assertThat(TenderTable.of(PLAIN, history(0.5, loads), 0.5, 6).points())
                .containsExactly(new TenderPoint(80, 20, null, 100.0));
    }

    @Property(seed = "36", tries = 25)
    void sixPointsStandForAWideHistory(@ForAll long seed) {
        var random = new Random(seed);
        double[] loads = IntStream.range(0, 2000)
                .mapToDouble(i -> i % 2 == 0 ? random.nextDouble(35, 85) : random.nextDouble(-30, 40))
                .toArray();
        TenderTable table = TenderTable.of(PLAIN, history(0, loads), 0, 6);
        assertThat(table.points()).hasSize(6);
        assertThat(table.points().stream().mapToDouble(TenderPoint::weight).sum())
                .isCloseTo(100, within(1e-9));
        assertThat(table.byTime().differencePoints()).isCloseTo(0, within(0.06));
        assertThat(table.byEnergy().differencePoints()).isCloseTo(0, within(0.03));
    }
}
