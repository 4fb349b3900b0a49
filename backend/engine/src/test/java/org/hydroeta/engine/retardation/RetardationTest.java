package org.hydroeta.engine.retardation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.retardation.RetardationInput.NoLoadReading;
import org.hydroeta.engine.retardation.RetardationInput.ShortCircuitTrace;
import org.junit.jupiter.api.Test;

/** Zlatanovici prints no traces, so these are simulated from the losses and the inertia that he found. */
class RetardationTest {

    private static final double RPM = 130;
    private static final double INERTIA = 202_263;
    private static final double MECHANICAL_KW = 40.27;
    private static final double CORE_KW = 53.17;
    private static final double STRAY_KW = 16.31;
    private static final double BEARING_SHARE = 0.6799;

    /** Twenty seconds of being driven, then a coast-down under the mechanical loss and another. */
    private static Trace coast(DoubleUnaryOperator otherKw, double from, double to, double noiseRpm, Random random) {
        DoubleUnaryOperator slope = n -> -1000
                * (MECHANICAL_KW * (BEARING_SHARE * Math.pow(n, 1.5) + (1 - BEARING_SHARE) * n * n * n)
                        + otherKw.applyAsDouble(n))
                / (INERTIA * Math.pow(RPM * Math.PI / 30, 2) * n);
        var times = new ArrayList<Double>();
        var speeds = new ArrayList<Double>();
        for (double n = from; n > to; ) {
            times.add(0.2 * times.size());
            speeds.add(RPM * n + noiseRpm * random.nextGaussian());
            n += times.size() > 100 ? 0.2 * slope.applyAsDouble(n + 0.1 * slope.applyAsDouble(n)) : 0;
        }
        return new Trace(null, null, null, times, speeds);
    }

    private static RetardationInput simulated(long seed, double from, double to, double noiseRpm, double currentPu) {
        var random = new Random(seed);
        double copperKw = 3 * 1329 * 1329 * (0.016254 + 0.001096) / 1000;
        Trace shorted = coast(n -> currentPu * currentPu * (copperKw + STRAY_KW * n * n), from, to, noiseRpm, random);
        return input(
                RetardationInput.class,
                "ratedSpeedRpm",
                RPM,
                "ratedVoltageKv",
                6.3,
                "ratedStatorCurrentA",
                1329,
                "statorResistanceOhm",
                0.016254,
                "busbarResistanceOhm",
                0.001096,
                "runnerDiameterM",
                4.5,
                "noLoad",
                IntStream.rangeClosed(3, 11)
                        .mapToObj(tenths ->
                                new NoLoadReading(0.63 * tenths, MECHANICAL_KW + CORE_KW * tenths * tenths / 100, null))
                        .toList(),
                "excited",
                coast(n -> CORE_KW * Math.pow(n, 1.6), from, to, noiseRpm, random),
                "unexcited",
                coast(n -> 0, from, to, noiseRpm, random),
                "shortCircuit",
                new ShortCircuitTrace(1329 * currentPu, null, null, shorted.timeS(), shorted.speedRpm()));
    }

    private static final RetardationInput CLEAN = simulated(0, 1.12, 0.75, 0, 1);

    @Test
    void cleanTracesGiveZlatanovicisResults() {
        Retardation result = Retardation.of(CLEAN);
        assertThat(result.noLoadKw()).isCloseTo(93.44, within(1e-9));
        assertThat(result.inertiaKgM2()).isCloseTo(202_263, withinPercentage(0.01));
        assertThat(result.losses().bearingKw()).isCloseTo(27.38, within(0.005));
        assertThat(result.losses().windageKw()).isCloseTo(10.25, within(0.02));
        assertThat(result.shortCircuitKw()).isCloseTo(148.49, within(0.04));
        assertThat(result.losses().strayKw()).isCloseTo(16.31, within(0.02));
        assertThat(result.checks()).extracting(Check::outcome).containsOnly(CheckOutcome.PASSED);
    }

    @Property(seed = "33", tries = 30)
    void noiseAndAnyTestCurrentLeaveTheLossesNearTheTruth(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.7, max = 1.2) double currentPu,
            @ForAll @DoubleRange(min = 1.1, max = 1.3) double from) {
        Retardation result = Retardation.of(simulated(seed, from, 0.3, 0.02, currentPu));
        assertThat(result.inertiaKgM2()).isCloseTo(INERTIA, withinPercentage(0.2));
        assertThat(result.bearingShare()).isCloseTo(BEARING_SHARE, within(0.005));
        assertThat(result.losses().strayKw()).isCloseTo(STRAY_KW, within(0.5));
        assertThat(result.coastDowns().get(1).scatterRpm()).isCloseTo(0.02, withinPercentage(10));
    }

    @Test
    void theFitsOwnUncertaintyHoldsTheTruthNineteenTimesInTwenty() {
        double truth = 1000 * (MECHANICAL_KW + CORE_KW) / (INERTIA * Math.pow(Math.PI / 30, 2) * RPM);
        var random = new Random(34);
        long held = Stream.generate(() -> CoastDown.of(
                        "",
                        FreeFall.in(coast(n -> CORE_KW * n * n, 1.2, 0.75, 0.1, random), RPM),
                        RPM,
                        new Worksheet()))
                .limit(400)
                .filter(fit -> 100 * Math.abs(fit.decelerationRpmS() / truth - 1) <= fit.fitUncertaintyPct())
                .count();
        assertThat(held).isBetween(365L, 394L);
    }

    @Test
    void theTurbinesPartsAreTakenOff() {
        Retardation result =
                Retardation.of(with(CLEAN, "runnerDiameterM", null, "runnerWindageKw", 4, "generatorSharePct", 50));
        assertThat(result.losses().bearingKw()).isCloseTo(27.38 / 2, within(0.005));
        assertThat(result.losses().windageKw()).isCloseTo(40.27 - 27.38 - 4, within(0.005));
    }

    @Test
    void aShortTraceFailsItsCheckAndOneThatMissesRatedSpeedIsRefused() {
        assertThat(outcome(Retardation.of(simulated(0, 1.06, 0.94, 0, 1)).checks(), "Excited: span"))
                .isEqualTo(CheckOutcome.FAILED);
        assertRefused("excited.speedRpm", () -> Retardation.of(simulated(0, 0.99, 0.7, 0, 1)))
                .contains("does not span", "Zlatanovici 2.2");
    }

    @Test
    void impossibleTestsAreRefusedWithTheirLikelyCause() {
        var rising = new ArrayList<>(CLEAN.excited().speedRpm());
        Collections.reverse(rising);
        assertRefused(
                        "excited.speedRpm",
                        () -> Retardation.of(with(CLEAN, "excited", with(CLEAN.excited(), "speedRpm", rising))))
                .contains("rises", "run-up");
        assertRefused(
                        "unexcited",
                        () -> Retardation.of(with(CLEAN, "excited", CLEAN.unexcited(), "unexcited", CLEAN.excited())))
                .contains("swapped");
        assertRefused("shortCircuit", () -> Retardation.of(with(CLEAN, "statorResistanceOhm", 0.0325)))
                .contains("negative", "line to line");
        assertRefused("runnerDiameterM", () -> Retardation.of(with(CLEAN, "runnerDiameterM", 7)))
                .contains("Kaplan");
    }

    private static Trace changed(Trace trace, BiFunction<Integer, Double, Double> speed) {
        return with(
                trace,
                "speedRpm",
                IntStream.range(0, trace.speedRpm().size())
                        .mapToObj(i -> speed.apply(i, trace.speedRpm().get(i)))
                        .toList());
    }

    @Property(seed = "37", tries = 30)
    void aRestlessDrivenRunStaysOutOfTheFit(
            @ForAll long seed,
            @ForAll @DoubleRange(max = 3) double driftRpm,
            @ForAll @DoubleRange(max = 5) double spikeRpm) {
        RetardationInput test = simulated(seed, 1.11, 0.75, 0.02, 1);
        Trace excited = changed(
                test.excited(), (i, rpm) -> rpm + Math.max(0, driftRpm * (100 - i) / 100) + (i == 20 ? spikeRpm : 0));
        assertThat(Retardation.of(with(test, "excited", excited)).inertiaKgM2())
                .isCloseTo(INERTIA, withinPercentage(0.2));
    }

    @Property(seed = "38", tries = 20)
    void aTachometerWithStepsOfOneRpmIsEnough(@ForAll long seed) {
        RetardationInput test = simulated(seed, 1.12, 0.75, 0.2, 1);
        Retardation result = Retardation.of(with(test, "excited", changed(test.excited(), (i, rpm) -> Math.rint(rpm))));
        assertThat(result.inertiaKgM2()).isCloseTo(INERTIA, withinPercentage(2));
        assertThat(outcome(result.checks(), "Excited: smoothness")).isEqualTo(CheckOutcome.PASSED);
    }

    @Test
    void aDisturbedRunFailsItsCheckAndADropoutIsNamed() {
        Trace braked = coast(n -> n < 0.85 ? 6 : 0, 1.12, 0.75, 0.02, new Random(1));
        assertThat(outcome(Retardation.of(with(CLEAN, "unexcited", braked)).checks(), "Reinhardt"))
                .isEqualTo(CheckOutcome.FAILED);
        assertRefused(
                        "unexcited.speedRpm[700]",
                        () -> Retardation.of(
                                with(CLEAN, "unexcited", changed(CLEAN.unexcited(), (i, rpm) -> i == 700 ? 0 : rpm))))
                .contains("dropout");
    }

    @Test
    void aMistypedNoLoadReadingIsPointedAt() {
        var readings = new ArrayList<>(CLEAN.noLoad());
        readings.set(7, with(readings.get(7), "absorbedPowerKw", 89.44));
        assertThat(Retardation.of(with(CLEAN, "noLoad", readings)).warnings())
                .anyMatch(text -> text.contains("reading at 6.3 kV"));
    }
}
