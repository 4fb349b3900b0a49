package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.calorimetry.Calorimetric;
import org.hydroeta.engine.calorimetry.CalorimetricInput;
import org.hydroeta.engine.calorimetry.HeatRun;
import org.hydroeta.engine.calorimetry.LoadTotal;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.OperatingPoint;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.losstest.Adoption;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.retardation.RetardationInput;
import org.hydroeta.engine.summation.Summation;
import org.hydroeta.engine.summation.SummationInput;
import org.hydroeta.engine.turbine.FittedCurve;
import org.jspecify.annotations.Nullable;

/** Takes a generator's or motor's tested losses to a guarantee's voltage, power factor and reference temperature. */
final class ElectricalSurvey {
    private static final Clause SOURCE = Clause.cea("4.4");

    /** A load with its losses, as tested. {@code separate} is absent where only the total is known. */
    private record Tested(
            double mw,
            @Nullable Double mvar,
            @Nullable Double kv,
            @Nullable Double amperes,
            double lossKw,
            @Nullable Losses separate,
            boolean fedSeparately) {}

    private final Dossier dossier;
    private final Guarantee guarantee;
    private final int sign;
    private final Survey survey = new Survey();

    private ElectricalSurvey(Dossier dossier, Guarantee guarantee) {
        this.dossier = dossier;
        this.guarantee = guarantee;
        sign = guarantee.subject() == Subject.MOTOR ? -1 : 1;
    }

    static boolean hasLoads(Record input, Subject subject) {
        return subject.electrical()
                && (input instanceof SummationInput test
                        ? (test.mode() == SummationInput.MachineMode.MOTOR) == (subject == Subject.MOTOR)
                        : input instanceof CalorimetricInput heat
                                && heat.runs().stream()
                                        .anyMatch(run -> run.kind() == HeatRun.RunKind.LOAD
                                                && isOf(subject, requireNonNull(run.activePowerMw()))));
    }

    private static boolean isOf(Subject subject, double mw) {
        return subject == Subject.MOTOR ? mw < 0 : mw > 0;
    }

    static boolean separatesLosses(Record input) {
        return input instanceof RetardationInput
                || (input instanceof CalorimetricInput test
                        && test.runs().stream().anyMatch(run -> run.kind() == HeatRun.RunKind.OPEN_CIRCUIT));
    }

    /** The test, with its windings corrected to the guarantee's temperature. */
    static Record atTemperature(Record input, Guarantee guarantee) {
        Double reference = guarantee.referenceTemperatureC();
        return reference != null
                        && Records.spec(input.getClass(), "referenceTemperatureC")
                                .isPresent()
                ? Records.with(input, "referenceTemperatureC", reference)
                : input;
    }

    /** From the test's own load points. */
    static Survey ofLoads(Dossier dossier, Guarantee guarantee, Record input, Record result) {
        var conversion = new ElectricalSurvey(dossier, guarantee);
        List<Tested> loads = conversion.loads(input, result);
        boolean synchronous =
                !(input instanceof SummationInput test) || test.machine() == SummationInput.MachineKind.SYNCHRONOUS;
        for (int i = 0; i < loads.size(); i++) {
            conversion.survey.sheet.section("Point " + (i + 1));
            conversion.add(loads.get(i), synchronous);
        }
        conversion.noteUnstated("What it leaves out counts as it was in the test.");
        return conversion.survey;
    }

    /** From the nameplate's model, with the test's separate losses in it. */
    static Survey ofSeparateLosses(Dossier dossier, Guarantee guarantee, LossTest result) {
        var conversion = new ElectricalSurvey(dossier, guarantee);
        Survey survey = conversion.survey;
        Adoption adoption = Adoption.of(dossier.generator(), result, "test");
        Machine machine = Machine.of(adoption.generator());
        survey.sheet.section("Losses at the nameplate's reference load");
        adoption.changes()
                .forEach(change -> survey.sheet.step(
                        change.loss().words(),
                        change.testedKw() == null ? "from the nameplate" : "from the test",
                        change.afterKw(),
                        "kW",
                        Clause.cea("8.1.8.6")));
        survey.restsOnNameplate(adoption.generator(), kind -> true, dossier.campaign());
        survey.restsOn(
                UncertaintyLabel.MEDIUM,
                Finding.note(
                        "8.1.8.6",
                        "The separate losses are taken to each load by the nameplate's model.",
                        "A summation test with measured currents and resistances needs no model."));
        conversion.noteUnstated("The nameplate's rated values are taken.");
        double factor =
                requireNonNullElse(guarantee.powerFactor(), dossier.generator().ratedPowerFactor());
        if (guarantee.referenceTemperatureC() != null
                && adoption.changes().stream()
                        .anyMatch(change -> change.testedKw() == null
                                && Set.of(LossKind.STATOR_COPPER, LossKind.ROTOR_COPPER)
                                        .contains(change.loss()))) {
            survey.findings.add(Finding.departure(
                    "8.1.8.3",
                    "A copper loss is the nameplate's, and is not corrected to "
                            + plain(guarantee.referenceTemperatureC()) + " °C.",
                    "Check that the nameplate's holds at that temperature, or add a summation test."));
        }
        Fields.require(
                Stream.ofNullable(guarantee.points())
                        .flatMap(List::stream)
                        .allMatch(point -> guarantee.placeOf(point) / factor
                                <= 1.15 * dossier.generator().ratedPowerMva()),
                "",
                "A guarantee point is far above the nameplate's rating.");
        survey.model = mw -> machine.at(
                        new Load(conversion.sign * mw, mw * Math.tan(Math.acos(factor)), guarantee.voltageKv()))
                .efficiencyPct();
        return survey;
    }

    private void noteUnstated(String instead) {
        if (guarantee.voltageKv() == null || guarantee.powerFactor() == null) {
            survey.findings.add(Finding.missing(
                    "4.4",
                    "The contract does not give both the voltage and the power factor. " + instead,
                    "Enter both in the guarantee."));
        }
    }

    private List<Tested> loads(Record input, Record result) {
        if (input instanceof SummationInput test && result instanceof Summation found) {
            return Fields.each(
                    "points",
                    found.points(),
                    (point, i) -> new Tested(
                            point.activePowerMw(),
                            test.points().get(i).reactivePowerMvar(),
                            test.ratedVoltageKv(),
                            test.points().get(i).statorCurrentA(),
                            point.losses().totalKw(),
                            point.losses(),
                            test.excitationSupply() == SummationInput.ExcitationSupply.SEPARATE));
        }
        var test = (CalorimetricInput) input;
        List<HeatRun> runs = test.runs().stream()
                .filter(run -> run.kind() == HeatRun.RunKind.LOAD)
                .toList();
        List<LoadTotal> totals = ((Calorimetric) result).onLoad();
        return IntStream.range(0, totals.size())
                .filter(i -> isOf(guarantee.subject(), totals.get(i).activePowerMw()))
                .mapToObj(i -> new Tested(
                        Math.abs(totals.get(i).activePowerMw()),
                        runs.get(i).reactivePowerMvar(),
                        runs.get(i).voltageKv() != null ? runs.get(i).voltageKv() : test.ratedVoltageKv(),
                        runs.get(i).statorCurrentA(),
                        totals.get(i).totalKw(),
                        totals.get(i).separate(),
                        false))
                .toList();
    }

    private void add(Tested load, boolean synchronous) {
        double lossKw = survey.sheet.step(
                "Loss as tested", "at " + plain(load.mw) + " MW", load.lossKw, "kW", Clause.cea("8.1.8.6"));
        double fieldKw = load.separate == null
                ? 0
                : load.separate.rotorCopperKw() + load.separate.brushKw() + load.separate.excitationKw();
        if (guarantee.voltageKv() != null || guarantee.powerFactor() != null) {
            lossKw += survey.sheet.step(
                    "To the specified conditions",
                    "by V², I² and the model's field current",
                    change(load, synchronous),
                    "kW",
                    SOURCE);
            if (Math.abs(lossKw - load.lossKw) > 0.01 * load.lossKw) {
                survey.restsOn(
                        UncertaintyLabel.MEDIUM,
                        Finding.note(
                                "4.4",
                                "Losses are converted to the specified voltage and power factor, by more than 1 %"
                                        + (synchronous
                                                ? ", with field currents in the ratio of the nameplate's model."
                                                : ". The rotor's are left as tested."),
                                "Test at the specified conditions to avoid this."));
            }
        }
        double kw = 1000 * load.mw;
        survey.points.add(new FittedCurve.Measured(
                null,
                load.mw,
                sign > 0 ? 100 * kw / (kw + lossKw) : 100 * (1 - lossKw / (kw + (load.fedSeparately ? fieldKw : 0)))));
    }

    private double change(Tested load, boolean synchronous) {
        double kv = requireNonNullElse(
                load.kv,
                requireNonNullElse(guarantee.voltageKv(), dossier.generator().ratedVoltageKv()));
        double mvar = load.mvar != null
                ? load.mvar
                : Math.sqrt(Math.max(
                        0,
                        3
                                        * Math.pow(
                                                kv
                                                        * Fields.needed(
                                                                load.amperes,
                                                                "",
                                                                "A run on load gives neither its reactive power nor its stator current, so it cannot be converted.")
                                                        / 1000,
                                                2)
                                - load.mw * load.mw));
        Fields.require(
                load.kv != null || mvar < load.mw,
                "",
                "It gives no voltage, and its currents do not fit " + plain(kv)
                        + " kV. Give the test its rated voltage.");
        double specifiedMvar =
                guarantee.powerFactor() == null ? mvar : load.mw * Math.tan(Math.acos(guarantee.powerFactor()));
        double specifiedKv = requireNonNullElse(guarantee.voltageKv(), kv);
        if (Math.abs(specifiedKv / kv - 1) < 1e-3 && Math.abs(specifiedMvar - mvar) < 2e-3 * load.mw) {
            return 0;
        }
        Machine machine = Machine.of(dossier.generator());
        OperatingPoint from = machine.at(new Load(sign * load.mw, mvar, kv));
        OperatingPoint to = machine.at(new Load(sign * load.mw, specifiedMvar, specifiedKv));
        Losses own = requireNonNullElse(load.separate, from.losses());
        double field = synchronous ? to.fieldCurrentPu() / from.fieldCurrentPu() : 1;
        return own.coreKw() * (Math.pow(to.voltageKv() / from.voltageKv(), 2) - 1)
                + (own.statorCopperKw() + own.strayKw())
                        * (Math.pow(to.statorCurrentA() / requireNonNullElse(load.amperes, from.statorCurrentA()), 2)
                                - 1)
                + own.rotorCopperKw() * (field * field - 1)
                + (own.brushKw() + own.excitationKw()) * (field - 1);
    }
}
