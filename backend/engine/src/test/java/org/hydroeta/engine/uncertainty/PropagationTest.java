package org.hydroeta.engine.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.FurnasRuns.TEST;
import static org.hydroeta.engine.Inputs.budget;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hydroeta.engine.FurnasRuns;
import org.hydroeta.engine.calorimetry.Calorimetric;
import org.hydroeta.engine.calorimetry.CoolingCircuit;
import org.hydroeta.engine.losstest.TestedLosses;
import org.hydroeta.engine.surface.Surface;
import org.hydroeta.engine.surface.SurfaceHeat;
import org.hydroeta.engine.surface.SurfaceHeatInput;
import org.hydroeta.engine.surface.Thermogram;
import org.hydroeta.engine.uncertainty.Uncertainty.ErrorKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagationTest {

    private static Uncertainty absolute(String field, double plusMinus, ErrorKind kind, String instrument) {
        return new Uncertainty(field, plusMinus, null, kind, instrument);
    }

    private static Uncertainty relative(String field, double pct) {
        return new Uncertainty(field, null, pct, ErrorKind.SYSTEMATIC, null);
    }

    /** Segments of 10 m² each at 20 K above the air, with 15 W/m²K: 3 kW each. */
    private static List<Budget> segments(int count, Uncertainty... uncertainties) {
        var segment = input(Surface.class, "model", "IEC_NATURAL", "areaM2", 10, "temperatureC", 40);
        return SurfaceHeat.of(new SurfaceHeatInput(20, Collections.nCopies(count, segment), List.of(uncertainties)))
                .budgets();
    }

    @Test
    void independentErrorsAddAsSquaresAndAreRanked() {
        // 3 % of the area, and 0.8 K of 20 K, which is 4 %.
        Budget total = budget(
                segments(1, relative("surfaces.areaM2", 3), absolute("ambientC", 0.8, ErrorKind.SYSTEMATIC, null)),
                "totalKw");
        assertThat(total.uncertaintyPct()).isCloseTo(5, within(1e-9));
        assertThat(total.plusMinus()).isCloseTo(0.15, within(1e-9));
        assertThat(total.contributions())
                .extracting(Budget.Contribution::source, each -> Math.round(each.sharePct()))
                .containsExactly(tuple("Ambient air", 64L), tuple("Surfaces › Area", 36L));
    }

    @Test
    void aSharedInstrumentsErrorDoesNotAverageOutAndScatterDoes() {
        assertThat(budget(segments(16, absolute("surfaces[*].temperatureC", 1, ErrorKind.SYSTEMATIC, null)), "totalKw")
                        .uncertaintyPct())
                .isCloseTo(5, within(1e-9));
        assertThat(budget(segments(16, absolute("surfaces[*].temperatureC", 1, ErrorKind.RANDOM, null)), "totalKw")
                        .uncertaintyPct())
                .isCloseTo(1.25, within(1e-9));
    }

    @Test
    void oneThermometersOffsetCancelsInADifference() {
        assertThat(segments(
                        2,
                        absolute("surfaces.temperatureC", 1, ErrorKind.SYSTEMATIC, "Probe"),
                        absolute("ambientC", 1, ErrorKind.SYSTEMATIC, "probe")))
                .isEmpty();
    }

    @Test
    void aPlacePicksOneRow() {
        List<Budget> budgets = segments(2, relative("surfaces[1].areaM2", 2));
        assertThat(budgets)
                .extracting(Budget::figure)
                .containsExactly("totalKw", "surfaces[1].areaM2", "surfaces[1].lossKw");
        assertThat(budget(budgets, "totalKw").uncertaintyPct()).isCloseTo(1, within(1e-9));
    }

    @Test
    void theScatterOfManyReadingsIsEstimatedToATenth() {
        var image = input(Thermogram.class, "temperaturesC", Collections.nCopies(50, Collections.nCopies(50, 40.0)));
        var surface = input(Surface.class, "model", "IEC_NATURAL", "areaM2", 10, "thermogram", image);
        Budget total = budget(
                SurfaceHeat.of(new SurfaceHeatInput(
                                20,
                                List.of(surface),
                                List.of(absolute("surfaces.thermogram.temperaturesC", 1, ErrorKind.RANDOM, null))))
                        .budgets(),
                "totalKw");
        assertThat(total.uncertaintyPct()).isCloseTo(5.0 / 50, withinPercentage(10));
        assertThat(total.contributions().get(0).estimated()).isTrue();
    }

    @Test
    void aReadingAtTheEndOfItsRangeIsMovedOneWay() {
        var whole = with(
                FurnasRuns.UNEXCITED,
                "circuits",
                List.of(
                        FurnasRuns.UNEXCITED.circuits().get(0),
                        with(FurnasRuns.UNEXCITED.circuits().get(1), "generatorSharePct", 100)));
        var test = with(
                TEST,
                "runs",
                List.of(whole, FurnasRuns.OPEN_CIRCUIT, FurnasRuns.SHORT_CIRCUIT),
                "uncertainties",
                List.of(relative("runs.circuits.generatorSharePct", 4)));
        assertThat(budget(Calorimetric.of(test).budgets(), "losses.bearingKw").uncertaintyPct())
                .isCloseTo(4, within(1e-9));
    }

    /** The errors are drawn and applied here, with none of the mechanism's code. 4000 draws find a spread to about 1 %. */
    @Test
    void furnasAgreesWithMonteCarlo() {
        var stated = List.of(
                relative("runs.circuits[Air coolers].flowM3s", 1.5),
                absolute("runs.circuits.inletC", 0.05, ErrorKind.SYSTEMATIC, null),
                absolute("runs.circuits.outletC", 0.1, ErrorKind.RANDOM, null));
        List<Budget> budgets =
                Calorimetric.of(with(TEST, "uncertainties", stated)).budgets();

        var random = new Random(35);
        List<TestedLosses> drawn = Stream.generate(() -> {
                    double flowmeter = 1 + 0.0075 * random.nextGaussian();
                    double inlet = 0.025 * random.nextGaussian();
                    UnaryOperator<CoolingCircuit> misread = circuit -> with(
                            circuit,
                            "flowM3s",
                            circuit.flowM3s() * (circuit.name().equals("Air coolers") ? flowmeter : 1),
                            "inletC",
                            circuit.inletC() + inlet,
                            "outletC",
                            circuit.outletC() + 0.05 * random.nextGaussian());
                    return Calorimetric.of(with(
                                    TEST,
                                    "runs",
                                    TEST.runs().stream()
                                            .map(run -> with(
                                                    run,
                                                    "circuits",
                                                    run.circuits().stream()
                                                            .map(misread)
                                                            .toList()))
                                            .toList()))
                            .losses();
                })
                .limit(4000)
                .toList();

        Map.<String, ToDoubleFunction<TestedLosses>>of(
                        "windageKw",
                        TestedLosses::windageKw,
                        "bearingKw",
                        TestedLosses::bearingKw,
                        "coreKw",
                        TestedLosses::coreKw,
                        "strayKw",
                        TestedLosses::strayKw)
                .forEach((loss, value) -> assertThat(
                                budget(budgets, "losses." + loss).plusMinus())
                        .as(loss)
                        .isCloseTo(
                                2 * deviation(drawn.stream().mapToDouble(value).toArray()), withinPercentage(4)));
    }

    @ParameterizedTest
    @CsvSource({
        "surfaces.temperature, Known there",
        "surfaces.name, path to a reading",
        "surfaces, path to a reading",
        "surfaces[7].areaM2, No such reading",
        "surfaces.emissivity, No such reading",
        "ambientC[0], Only a list",
        "..., path to a reading"
    })
    void anUncertaintyThatNamesNoReadingIsRefused(String field, String words) {
        assertRefused("uncertainties[0].field", () -> segments(1, relative(field, 1)))
                .contains(words);
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / (values.length - 1));
    }

    @Test
    void oneInstrumentCannotErrTwiceInOneReading() {
        assertRefused(
                        "uncertainties[1].field",
                        () -> segments(
                                2,
                                absolute("surfaces.temperatureC", 1, ErrorKind.SYSTEMATIC, "Probe"),
                                absolute("surfaces[1].temperatureC", 1, ErrorKind.SYSTEMATIC, "Probe")))
                .contains("each once");
    }
}
