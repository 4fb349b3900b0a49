package org.hydroeta.engine.history;

import java.util.Arrays;
import java.util.List;
import org.hydroeta.engine.generator.Excitation;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.LossModel;
import org.hydroeta.engine.generator.Losses;

/** The running sums of one period. Time is summed in whole nanoseconds, so the states add up exactly. */
final class Tally {

    private static final int LIMITS = Limit.values().length;

    private long stopped;
    private long motoring;
    private long condensing;
    private long generating;
    private long outside;
    private long withoutReactive;
    private long withoutVoltage;
    private final long[] pastLimit = new long[LIMITS];

    // Integrals over hours of what the losses are proportional to.
    private double voltageSquared;
    private double currentSquared;
    private double fieldSquared;
    private double field;

    private double generatedKwh;
    private double consumedKwh;
    private double motoringLossKwh;
    private double condensingLossKwh;

    // The part of generating and condensing time that counts towards the weighted efficiencies.
    private double weightedHours;
    private double weightedEfficiencyHours;
    private double weightedOutputKwh;
    private double weightedLossKwh;

    void stopped(long duration) {
        stopped += duration;
    }

    void running(Excitation at, int limitsExceeded, long duration, double hours) {
        voltageSquared += hours * at.voltage() * at.voltage();
        currentSquared += hours * at.currentSquared();
        fieldSquared += hours * at.field() * at.field();
        field += hours * Math.abs(at.field());
        if (limitsExceeded != 0) {
            outside += duration;
            for (int bits = limitsExceeded; bits != 0; bits &= bits - 1) {
                pastLimit[Integer.numberOfTrailingZeros(bits)] += duration;
            }
        }
    }

    void assumed(boolean reactive, boolean voltage, long duration) {
        withoutReactive += reactive ? duration : 0;
        withoutVoltage += voltage ? duration : 0;
    }

    void generating(long duration, double outputKwh) {
        generating += duration;
        generatedKwh += outputKwh;
    }

    void condensing(long duration, double lossKwh) {
        condensing += duration;
        condensingLossKwh += lossKwh;
    }

    void motoring(long duration, double inputKwh, double lossKwh) {
        motoring += duration;
        consumedKwh += inputKwh;
        motoringLossKwh += lossKwh;
    }

    void weigh(double hours, double outputKwh, double lossKwh) {
        weightedHours += hours;
        weightedEfficiencyHours += outputKwh > 0 ? hours * outputKwh / (outputKwh + lossKwh) : 0;
        weightedOutputKwh += outputKwh;
        weightedLossKwh += lossKwh;
    }

    void add(Tally other) {
        stopped += other.stopped;
        motoring += other.motoring;
        condensing += other.condensing;
        generating += other.generating;
        outside += other.outside;
        withoutReactive += other.withoutReactive;
        withoutVoltage += other.withoutVoltage;
        Arrays.setAll(pastLimit, i -> pastLimit[i] + other.pastLimit[i]);
        voltageSquared += other.voltageSquared;
        currentSquared += other.currentSquared;
        fieldSquared += other.fieldSquared;
        field += other.field;
        generatedKwh += other.generatedKwh;
        consumedKwh += other.consumedKwh;
        motoringLossKwh += other.motoringLossKwh;
        condensingLossKwh += other.condensingLossKwh;
        weightedHours += other.weightedHours;
        weightedEfficiencyHours += other.weightedEfficiencyHours;
        weightedOutputKwh += other.weightedOutputKwh;
        weightedLossKwh += other.weightedLossKwh;
    }

    Hours hours(long total) {
        return new Hours(
                Stamps.hours(total),
                Stamps.hours(generating),
                Stamps.hours(condensing),
                Stamps.hours(motoring),
                Stamps.hours(stopped),
                Stamps.hours(total - generating - condensing - motoring - stopped),
                Stamps.hours(outside),
                Stamps.hours(withoutReactive),
                Stamps.hours(withoutVoltage));
    }

    List<LimitHours> hoursPastLimits() {
        return Arrays.stream(Limit.values())
                .map(limit ->
                        new LimitHours(limit, Stamps.hours(pastLimit[Integer.numberOfTrailingZeros(limit.bit())])))
                .toList();
    }

    Energy energy(LossModel model) {
        Losses kwh = model.scaled(
                Stamps.hours(generating + condensing + motoring), voltageSquared, currentSquared, fieldSquared, field);
        return new Energy(
                generatedKwh / 1000,
                consumedKwh / 1000,
                kwh.totalKw() / 1000,
                condensingLossKwh / 1000,
                new Energy.LostEnergy(
                        kwh.windageKw() / 1000,
                        kwh.bearingKw() / 1000,
                        kwh.coreKw() / 1000,
                        kwh.statorCopperKw() / 1000,
                        kwh.strayKw() / 1000,
                        kwh.rotorCopperKw() / 1000,
                        kwh.brushKw() / 1000,
                        kwh.excitationKw() / 1000,
                        kwh.auxiliaryKw() / 1000));
    }

    Efficiency efficiency(double ratedPct) {
        Double byTime = null;
        Double byEnergy = null;
        if (weightedHours > 0) {
            byTime = 100 * weightedEfficiencyHours / weightedHours;
            byEnergy = weightedOutputKwh > 0 ? 100 * weightedOutputKwh / (weightedOutputKwh + weightedLossKwh) : 0;
        }
        return new Efficiency(
                ratedPct,
                byTime,
                byEnergy,
                motoring > 0 ? Math.max(0, 100 * (1 - motoringLossKwh / consumedKwh)) : null);
    }
}
