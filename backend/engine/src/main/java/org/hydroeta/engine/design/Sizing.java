package org.hydroeta.engine.design;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A design's main dimensions, by Bortoni 2.2. The last three are what his relations expect of the first design at this
 * one's bore, with the same rating, speed and Esson's coefficient: rules of thumb, to hold a bid against.
 *
 * @param essonKvaMinM3 S/(D²·L·n), with n in rpm
 * @param expectedLengthM L₁·(D₁/D)²
 * @param expectedWindageKw the first design's, times (D/D₁)⁴
 * @param expectedFieldCurrentPct of the first design's, D/D₁
 */
public record Sizing(
        double essonKvaMinM3,
        double peripheralSpeedMs,
        @Nullable Double expectedLengthM,
        @Nullable Double expectedWindageKw,
        @Nullable Double expectedFieldCurrentPct) {

    static @Nullable Sizing of(Design design, Design first) {
        Double bore = design.boreDiameterM();
        if (bore == null) {
            return null;
        }
        double rpm = requireNonNull(design.generator().ratedSpeedRpm());
        double esson = 1000
                * design.generator().ratedPowerMva()
                / (bore * bore * requireNonNull(design.activeLengthM()) * rpm);
        double speed = Math.PI * bore * rpm / 60;
        boolean alike = first.generator().ratedPowerMva() == design.generator().ratedPowerMva()
                && Math.abs(requireNonNullElse(first.generator().ratedSpeedRpm(), 0.0) / rpm - 1) < 0.01;
        if (design.equals(first) || first.boreDiameterM() == null || !alike) {
            return new Sizing(esson, speed, null, null, null);
        }
        double growth = bore / first.boreDiameterM();
        return new Sizing(
                esson,
                speed,
                requireNonNull(first.activeLengthM()) / (growth * growth),
                first.generator().losses().windageKw() * Math.pow(growth, 4),
                100 * growth);
    }
}
