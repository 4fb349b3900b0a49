package org.hydroeta.engine.history;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.history.Stamps.HOUR;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.Machine;
import org.junit.jupiter.api.Test;

class AnalyserTest {

    private static final Offset<Double> EXACT = within(1e-9);
    private static final long START = Stamps.of(Instant.parse("2025-01-31T12:00:00Z"));
    private static final Machine MACHINE = Machine.of(PLAIN);

    /** By hand: at 0 MW and −50 Mvar, I² = 0.25 and If = 0.5. */
    private static final double CONDENSER_MW = (800 + 400 * 0.25 + 300 * 0.25 / 3.2 + 40 * 0.5 / Math.sqrt(3.2)) / 1000;

    private final Samples samples = new Samples(0);

    private void add(double hour, double stepHours, double mw, double mvar) {
        samples.add(at(hour), Math.round(stepHours * HOUR), mw, mvar, 10, NaN);
    }

    private static long at(double hour) {
        return START + Math.round(hour * HOUR);
    }

    private static Performance analyse(Interval period, String zone, double minPowerPu, List<Samples> blocks) {
        var analyser = new Analyser(MACHINE, period, ZoneId.of(zone), minPowerPu);
        blocks.forEach(analyser::add);
        return analyser.finish();
    }

    private Performance analyse(double minPowerPu) {
        return analyse(Interval.ALWAYS, "UTC", minPowerPu, List.of(samples));
    }

    @Test
    void everyStateIsCountedAndWeightedByHand() {
        add(0, 3, 80, 60);
        add(3, 1, 0, -50);
        add(4, 2, -80, 60);
        add(8, 1, 0, 0);

        Performance all = analyse(0);
        assertThat(all.hours()).isEqualTo(new Hours(9, 3, 1, 2, 1, 2, 0, 0, 0));
        assertThat(all.energy().generatedMwh()).isCloseTo(240, EXACT);
        assertThat(all.energy().consumedMwh()).isCloseTo(160, EXACT);
        assertThat(all.energy().lossMwh()).isCloseTo(5 * 1.54 + CONDENSER_MW, EXACT);
        assertThat(all.energy().losses().windageMwh()).isCloseTo(6 * 0.3, EXACT);
        assertThat(all.efficiency().timeWeightedPct()).isCloseTo(75 * 80 / 81.54, EXACT);
        assertThat(all.efficiency().energyWeightedPct()).isCloseTo(100 * 240 / (3 * 81.54 + CONDENSER_MW), EXACT);
        assertThat(all.efficiency().motorEnergyWeightedPct()).isCloseTo(100 * (1 - 1.54 / 80), EXACT);

        Performance loaded = analyse(0.5);
        assertThat(loaded.efficiency().timeWeightedPct()).isCloseTo(100 * 80 / 81.54, EXACT);
        assertThat(loaded.energy()).isEqualTo(all.energy());
    }

    @Test
    void aCondensersMeteringNoiseIsNoOutput() {
        add(0, 1, 0.9, -50);
        assertThat(analyse(0).energy().generatedMwh()).isZero();
        assertThat(analyse(0).efficiency().timeWeightedPct()).isZero();
    }

    @Test
    void aSampleEndsAtTheNextOneAtABadReadingOrAtItsStep() {
        add(0, 1, 80, 0);
        add(0.5, 1, 40, 0);
        samples.addBreak(at(0.75), HOUR);
        add(2, 1, 20, 0);
        assertThat(analyse(0).energy().generatedMwh()).isCloseTo(40 + 10 + 20, EXACT);
        assertThat(analyse(0).hours().missing()).isEqualTo(1.25);
    }

    @Test
    void monthsAreThePlantsAndThePeriodCutsSamples() {
        add(0, 24, 80, 60);
        var period = new Interval(Stamps.instant(at(2)), Stamps.instant(at(10)));
        // February begins in India at 18:30 UTC.
        assertThat(analyse(period, "Asia/Kolkata", 0, List.of(samples)).months())
                .extracting(
                        month -> month.month().toString(),
                        month -> month.hours().generating())
                .containsExactly(tuple("2025-01", 4.5), tuple("2025-02", 3.5));
    }

    @Test
    void loadsPastALimitAndAssumptionsAreCounted() {
        add(0, 2, 10, 90);
        samples.add(at(2), HOUR, 80, NaN, NaN, 0.8);

        Performance result = analyse(0);
        assertThat(result.hoursPastLimits())
                .filteredOn(past -> past.hours() > 0)
                .containsExactly(new LimitHours(Limit.FIELD, 2));
        assertThat(result.histogram().cells())
                .containsExactly(new Histogram.HistogramCell(10, 90, 2), new Histogram.HistogramCell(80, 60, 1));
        assertThat(result.warnings())
                .anyMatch(text -> text.startsWith("For 1 h there is no reactive power"))
                .anyMatch(text -> text.startsWith("For 1 h there is no voltage"));
    }

    @Test
    void aStoppedUnitHasNoEfficiencyRatherThanZero() {
        add(0, 1, 0, 0);
        assertThat(analyse(0).efficiency().energyWeightedPct()).isNull();
    }

    @Test
    void aTrendWeightsItsMeanByTimeAndLeavesGapsOut() {
        add(0, 1, 80, 0);
        add(0.25, 0.75, 40, 0);
        add(2, 1, 10, 0);
        var trend = new Trend.Builder(Stamps.instant(at(0)), Stamps.instant(at(3)), 3);
        trend.add(samples);
        assertThat(trend.build().buckets())
                .extracting(Trend.Bucket::activePowerMw)
                .containsExactly(new Trend.Spread(40, 50, 80), new Trend.Spread(10, 10, 10));
    }

    @Property(seed = "8", tries = 60)
    void blocksAndSplitPeriodsChangeNothing(@ForAll long seed) {
        var random = new Random(seed);
        var whole = new Samples(0);
        var blocks = new ArrayList<Samples>();
        long stamp = START;
        for (int i = 0; i < 300; i++) {
            whole.add(
                    stamp += 1 + random.nextLong(2 * HOUR),
                    HOUR,
                    random.nextInt(-1, 4) * 25,
                    random.nextInt(-2, 3) * 30,
                    10,
                    NaN);
            if (i == 0 || random.nextInt(20) == 0) {
                blocks.add(new Samples(0));
            }
            blocks.get(blocks.size() - 1).add(whole, i);
        }
        Performance all = analyse(Interval.ALWAYS, "UTC", 0, List.of(whole));
        assertThat(analyse(Interval.ALWAYS, "UTC", 0, blocks)).isEqualTo(all);

        Instant cut = Stamps.instant(at(random.nextDouble(10, 200)));
        Performance before = analyse(new Interval(null, cut), "UTC", 0, blocks);
        Performance after = analyse(new Interval(cut, null), "UTC", 0, blocks);
        assertThat(before.energy().lossMwh() + after.energy().lossMwh())
                .isCloseTo(all.energy().lossMwh(), EXACT);
        assertThat(before.hours().missing() + after.hours().missing())
                .isCloseTo(all.hours().missing(), EXACT);
        assertThat(all.histogram().cells().stream()
                        .mapToDouble(Histogram.HistogramCell::hours)
                        .sum())
                .isCloseTo(
                        all.hours().generating()
                                + all.hours().condensing()
                                + all.hours().motoring(),
                        EXACT);
    }
}
