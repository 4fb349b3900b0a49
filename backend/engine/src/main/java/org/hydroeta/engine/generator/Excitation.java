package org.hydroeta.engine.generator;

/**
 * The phasor diagram at one load, in per unit.
 *
 * @param currentSquared stator current, squared
 * @param emf the voltage behind Xd, on the air-gap line
 * @param potier the voltage behind Xp, at which saturation is read
 * @param field field current, in per unit of the air-gap field current; negative where the load needs reversed excitation
 * @param cosAngle of the load angle
 */
public record Excitation(
        double active,
        double reactive,
        double voltage,
        double currentSquared,
        double emf,
        double potier,
        double field,
        double cosAngle,
        double sinAngle) {

    public double current() {
        return Math.sqrt(currentSquared);
    }

    public double loadAngleDeg() {
        return Math.toDegrees(Math.atan2(sinAngle, cosAngle));
    }
}
