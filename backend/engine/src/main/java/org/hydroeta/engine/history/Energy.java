package org.hydroeta.engine.history;

/**
 * A period's energy at the terminals, and what the generator lost.
 *
 * @param consumedMwh drawn while motoring
 * @param lossMwh in every state
 * @param condensingLossMwh the part of it lost while condensing
 */
public record Energy(
        double generatedMwh, double consumedMwh, double lossMwh, double condensingLossMwh, LostEnergy losses) {

    /** {@link Energy#lossMwh} by kind of loss. */
    public record LostEnergy(
            double windageMwh,
            double bearingMwh,
            double coreMwh,
            double statorCopperMwh,
            double strayMwh,
            double rotorCopperMwh,
            double brushMwh,
            double excitationMwh,
            double auxiliaryMwh) {}
}
