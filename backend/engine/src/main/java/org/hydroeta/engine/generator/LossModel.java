package org.hydroeta.engine.generator;

/** Scales the reference losses to any load (Bortoni 3.21 to 3.26), at the windings' reference temperature. */
public final class LossModel {

    /** The losses at 1 pu of voltage, stator current and field current. */
    private final Losses atUnity;

    private final double constantKw;
    private final double byCurrentSquaredKw;
    private final double byFieldSquaredKw;

    LossModel(ReferenceLosses losses, Excitation reference) {
        double fieldSquared = reference.field() * reference.field();
        atUnity = totalled(
                losses.windageKw(),
                losses.bearingKw(),
                losses.coreKw() / (reference.voltage() * reference.voltage()),
                losses.statorCopperKw() / reference.currentSquared(),
                losses.strayKw() / reference.currentSquared(),
                losses.rotorCopperKw() / fieldSquared,
                losses.brushKw() / fieldSquared,
                losses.excitationKw() / reference.field(),
                losses.auxiliaryKw());
        constantKw = atUnity.windageKw() + atUnity.bearingKw() + atUnity.auxiliaryKw();
        byCurrentSquaredKw = atUnity.statorCopperKw() + atUnity.strayKw();
        byFieldSquaredKw = atUnity.rotorCopperKw() + atUnity.brushKw();
    }

    public Losses at(Excitation state) {
        return scaled(
                1,
                state.voltage() * state.voltage(),
                state.currentSquared(),
                state.field() * state.field(),
                Math.abs(state.field()));
    }

    /** The total of {@link #at}, without the parts. */
    public double totalKw(Excitation state) {
        double field = Math.abs(state.field());
        return constantKw
                + atUnity.coreKw() * state.voltage() * state.voltage()
                + byCurrentSquaredKw * state.currentSquared()
                + (byFieldSquaredKw * field + atUnity.excitationKw()) * field;
    }

    /** Each loss is proportional to one of these arguments, so their integrals over hours give each loss in kWh. */
    public Losses scaled(
            double constant, double voltageSquared, double currentSquared, double fieldSquared, double field) {
        return totalled(
                atUnity.windageKw() * constant,
                atUnity.bearingKw() * constant,
                atUnity.coreKw() * voltageSquared,
                atUnity.statorCopperKw() * currentSquared,
                atUnity.strayKw() * currentSquared,
                atUnity.rotorCopperKw() * fieldSquared,
                atUnity.brushKw() * fieldSquared,
                atUnity.excitationKw() * field,
                atUnity.auxiliaryKw() * constant);
    }

    private static Losses totalled(
            double windage,
            double bearing,
            double core,
            double stator,
            double stray,
            double rotor,
            double brush,
            double excitation,
            double auxiliary) {
        double total = windage + bearing + core + stator + stray + rotor + brush + excitation + auxiliary;
        return new Losses(windage, bearing, core, stator, stray, rotor, brush, excitation, auxiliary, total);
    }
}
