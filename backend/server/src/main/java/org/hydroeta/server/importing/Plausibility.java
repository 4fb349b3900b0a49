package org.hydroeta.server.importing;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.unit.Turbine;
import org.hydroeta.server.plant.Unit;
import org.jspecify.annotations.Nullable;

/** Holds an upload's values against the nameplate, to catch a wrong unit or sign before it becomes a wrong result. */
final class Plausibility {

    private final Source source;
    private final Unit unit;
    private final ImportOptions options;
    private final double ratedMva;
    private final double ratedKv;

    private final Doubts active = new Doubts();
    private final Doubts reactive = new Doubts();
    private final Doubts voltage = new Doubts();
    private long generating;
    private long motoring;
    private long running;
    private long falseHeads;
    private double greatestMw;
    private double greatestMvar;

    /** Of a quantity's readings that are not zero, those that do not fit the nameplate. */
    private static final class Doubts {
        long readings;
        long misfits;
        long firstLine;
        double firstValue;

        boolean fits(long line, double value, boolean fits) {
            readings += Math.abs(value) > 0 ? 1 : 0;
            if (!fits && misfits++ == 0) {
                firstLine = line;
                firstValue = value;
            }
            return fits;
        }
    }

    Plausibility(Source source, Unit unit, ImportOptions options) {
        this.source = source;
        this.unit = unit;
        this.options = options;
        ratedMva = unit.generator().ratedPowerMva();
        ratedKv = unit.generator().ratedVoltageKv();
    }

    /** Why this row cannot be a measurement of this unit, if it cannot. */
    @Nullable
    String screen(long line, double activeMw, double reactiveMvar, double voltageKv) {
        double most = Machine.HIGHEST_LOAD_PU * ratedMva;
        boolean activeFits = active.fits(line, activeMw, Math.abs(activeMw) <= most);
        boolean reactiveFits =
                reactive.fits(line, reactiveMvar, Double.isNaN(reactiveMvar) || Math.abs(reactiveMvar) <= most);
        State state = State.of(activeMw / ratedMva, Double.isNaN(reactiveMvar) ? 0 : reactiveMvar / ratedMva);
        double voltagePu = voltageKv / ratedKv;
        if (state != State.STOPPED && Math.abs(voltagePu) > 0) {
            voltage.fits(
                    line, voltageKv, voltagePu >= Machine.LOWEST_VOLTAGE_PU && voltagePu <= Machine.HIGHEST_VOLTAGE_PU);
        }
        if (!activeFits || !reactiveFits) {
            return "A power of more than twice the rating";
        }
        if (Math.abs(voltagePu) > 2) {
            return "A voltage of more than twice the rating";
        }
        greatestMw = Math.max(greatestMw, activeMw);
        greatestMvar = Math.abs(reactiveMvar) > greatestMvar ? Math.abs(reactiveMvar) : greatestMvar;
        running += state == State.STOPPED ? 0 : 1;
        generating += state == State.GENERATING ? 1 : 0;
        motoring += state == State.MOTORING ? 1 : 0;
        return null;
    }

    /** The head, or NaN if this unit cannot have it. */
    double head(double headM) {
        Turbine turbine = unit.turbine();
        boolean fits = turbine == null
                ? headM > 0 && headM <= Samples.HIGHEST_HEAD_M
                : headM > 0.3 * turbine.headM() && headM < 2 * turbine.headM();
        falseHeads += fits || Double.isNaN(headM) ? 0 : 1;
        return fits ? headM : Double.NaN;
    }

    private boolean selfDescribing() {
        return source.channels().isEmpty();
    }

    private List<Quantity> assumedUnits() {
        return source.channels().stream()
                .filter(channel -> !channel.unitStated())
                .map(Channels.Channel::quantity)
                .toList();
    }

    /** Throws if the values contradict how they were read; else gives what deserves a second look. */
    List<String> verdict() {
        var faults = new ArrayList<Fault>();
        var warnings = new ArrayList<String>();
        judge(Quantity.ACTIVE, active, faults);
        judge(Quantity.REACTIVE, reactive, faults);
        judge(Quantity.VOLTAGE, voltage, faults);
        for (Quantity quantity : assumedUnits()) {
            warnings.add("Nothing gives the unit of " + quantity.words + ", so "
                    + quantity.scales().get(0) + " is assumed.");
        }
        if (faults.isEmpty() && generating + motoring == 0 && active.readings > active.misfits) {
            String idle = "No active power reaches 1 % of the rating of " + plain(ratedMva)
                    + " MVA, so the unit would count as " + (running == 0 ? "stopped" : "condensing or stopped")
                    + " throughout.";
            boolean thousandfold = 1000 * greatestMw > 0.2 * ratedMva && 1000 * greatestMw < 1.2 * ratedMva;
            if (assumedUnits().contains(Quantity.ACTIVE)
                    || (thousandfold && options.activeUnit() == null && !selfDescribing())) {
                faults.add(new Fault("activeUnit", idle + " " + Quantity.ACTIVE.setUnit() + "."));
            }
            warnings.add(idle);
        }
        if (motoring > 0 && !unit.reversible()) {
            if (faults.isEmpty() && motoring > generating && options.sign() == null && !selfDescribing()) {
                faults.add(new Fault(
                        "sign",
                        "Most active power is negative, but this unit cannot pump. If the file counts generated power as negative,"
                                + " set sign=LOAD. Otherwise set sign=GENERATOR, or mark the unit as reversible."));
            }
            warnings.add("Samples that show motoring, on a unit that is not marked as reversible: " + motoring + ".");
        }
        if (running > 0 && greatestMvar > 0 && greatestMvar < 0.001 * ratedMva) {
            warnings.add("No reactive power reaches 0.1 % of the rating. Check its unit.");
        }
        if (falseHeads > 0) {
            warnings.add(
                    "Samples with a head that this unit cannot have, which are stored without it: " + falseHeads + ".");
        }
        if (voltage.misfits > 0) {
            warnings.add("Samples on load with a voltage more than 30 % off rated: " + voltage.misfits
                    + ". An analysis does not use such a voltage.");
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return warnings;
    }

    /** A few misfits are spikes, but where the unit of a power was only assumed, one is enough to doubt it. */
    private void judge(Quantity quantity, Doubts doubts, List<Fault> faults) {
        boolean onlyAssumed = quantity != Quantity.VOLTAGE && assumedUnits().contains(quantity);
        if (2 * doubts.misfits <= (onlyAssumed ? 0 : doubts.readings)) {
            return;
        }
        double rating = quantity.rating(unit.generator());
        boolean phase = quantity == Quantity.VOLTAGE && Math.abs(doubts.firstValue * Math.sqrt(3) / rating - 1) < 0.15;
        String cure = phase
                ? "It looks like a phase voltage. Set phaseVoltage=true, or leave it out (voltage=none)"
                : selfDescribing()
                        ? "Send it in " + quantity.scales().get(0) + ", or correct the nameplate"
                        : quantity.setUnit() + ", or correct the nameplate";
        faults.add(new Fault(
                selfDescribing() ? source.place(doubts.firstLine) : phase ? "phaseVoltage" : quantity.unitParameter(),
                (selfDescribing() ? "The " : source.place(doubts.firstLine) + ": the ") + quantity.words
                        + " reads as " + plain(doubts.firstValue) + " "
                        + quantity.scales().get(0) + " on a unit rated " + plain(rating)
                        + (quantity == Quantity.VOLTAGE ? " kV. " : " MVA. ") + cure + "."));
    }
}
