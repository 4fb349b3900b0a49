package org.hydroeta.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.time.ZoneOffset;
import java.util.List;
import org.assertj.core.data.Offset;
import org.hydroeta.engine.Machines;
import org.hydroeta.engine.design.Comparison.DesignFigures;
import org.hydroeta.engine.history.Analyser;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.tender.TenderPoint;
import org.junit.jupiter.api.Test;

class ComparisonTest {

    private static final Offset<Double> EXACT = within(1e-6);
    private static final Design FIRST = new Design("First", null, null, PLAIN);
    private static final Design QUIETER =
            new Design("Quieter", null, null, PLAIN.with(with(PLAIN.losses(), "windageKw", 200)));

    private static Comparison of(Design first, Design second, TenderPoint... points) {
        return Comparison.of(new ComparisonInput(List.of(first, second), 5000, List.of(points)));
    }

    private static Design bortoni(String name, double bore, double length, double... kw) {
        return new Design(
                name,
                bore,
                length,
                with(
                        PLAIN,
                        "ratedVoltageKv",
                        13.8,
                        "ratedPowerFactor",
                        0.85,
                        "ratedSpeedRpm",
                        257.14,
                        "losses",
                        Machines.losses(null, kw)));
    }

    @Test
    void bortonisTwoDesignsMatchTables22To24() {
        List<DesignFigures> designs = of(
                        bortoni("1", 5.2, 2.5, 165.7, 185, 238.4, 210.9, 136, 163.5, 1.5, 13.2),
                        bortoni("2", 6, 1.87, 287.4, 185, 258.8, 209.7, 138.9, 159.7, 1.7, 12.9),
                        new TenderPoint(85, 0, null, 1.0))
                .designs();
        assertThat(designs.stream().mapToDouble(DesignFigures::ratedPct).toArray())
                .containsExactly(new double[] {98.71, 98.55}, within(0.005));
        assertThat(designs.stream()
                        .mapToDouble(design -> design.sizing().peripheralSpeedMs())
                        .toArray())
                .containsExactly(new double[] {70.01, 80.78}, within(0.005));
        assertThat(designs.get(0).sizing().essonKvaMinM3()).isCloseTo(100_000 / (27.04 * 2.5 * 257.14), EXACT);

        // His rules of thumb, against the second design as it was really made.
        Sizing second = designs.get(1).sizing();
        assertThat(second.expectedLengthM()).isCloseTo(1.87, withinPercentage(1));
        assertThat(second.expectedWindageKw()).isCloseTo(287.4, withinPercentage(3));
        assertThat(second.expectedFieldCurrentPct()).isCloseTo(114.48, withinPercentage(1));
    }

    @Test
    void aHundredKilowattsLessAreFiveHundredMegawattHours() {
        Comparison result = of(FIRST, QUIETER, new TenderPoint(80, 60, null, 1.0));
        double points = 100 * (80 / 81.44 - 80 / 81.54);
        assertThat(result.designs().get(0).lossMwhPerYear()).isCloseTo(7700, EXACT);
        assertThat(result.designs().get(1).differenceMwhPerYear()).isCloseTo(-500, EXACT);
        assertThat(result.designs().get(1).differencePoints()).isCloseTo(points, EXACT);
        DifferenceMap map = result.maps().get(0);
        assertThat(map.differencesPoints()
                        .get(map.activePowersMw().indexOf(80.0))
                        .get(map.reactivePowersMvar().indexOf(60.0)))
                .isCloseTo(points, EXACT);
    }

    @Test
    void onAHistoryAnotherRatedVoltageKeepsItsPerUnitAndGapsAreNotCounted() {
        var samples = new Samples(0);
        samples.add(0, Stamps.HOUR, 80, 60, 10, Double.NaN);
        samples.add(5 * Stamps.HOUR, Stamps.HOUR, 0, 0, 0, Double.NaN);
        List<Design> designs =
                List.of(FIRST, with(QUIETER, "generator", with(QUIETER.generator(), "ratedVoltageKv", 11)));
        Comparison result = Comparison.onHistory(
                designs,
                Design.machines(designs).stream()
                        .map(machine -> {
                            var analyser = new Analyser(machine, PLAIN, Interval.ALWAYS, ZoneOffset.UTC, 0);
                            analyser.add(samples);
                            return analyser.finish();
                        })
                        .toList());
        assertThat(result.designs().get(1).differenceMwhPerYear()).isCloseTo(-438, EXACT);
        assertThat(result.warnings()).anyMatch(text -> text.contains("covers 2 h"));
    }

    @Test
    void designsMustBeAlikeAndNamedApart() {
        var point = new TenderPoint(80, 0, null, 1.0);
        assertRefused("designs[1].name", () -> of(FIRST, FIRST, point)).contains("its own");
        assertRefused(
                        "designs[1].generator.ratedPowerMva",
                        () -> of(FIRST, with(QUIETER, "generator", with(PLAIN, "ratedPowerMva", 1000)), point))
                .contains("10 times");
    }
}
