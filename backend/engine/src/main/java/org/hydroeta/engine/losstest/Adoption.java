package org.hydroeta.engine.losstest;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.LossOrigin;
import org.hydroeta.engine.generator.LossSource;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A nameplate with a test's losses in it. Each is scaled to the nameplate's reference load by the model's own law, so
 * the model gives the tested value back under the test's conditions. Losses that the test did not find stay.
 */
public record Adoption(
        Generator generator,
        List<LossChange> changes,
        double ratedPctBefore,
        double ratedPctAfter,
        List<String> warnings) {

    /**
     * One loss before and after, at the nameplate's reference load.
     *
     * @param testedKw under the test's own conditions; absent if the loss stays as it was
     */
    public record LossChange(
            LossKind loss,
            double beforeKw,
            @Nullable Double testedKw,
            double afterKw,
            @Nullable LossSource source) {}

    private static final Set<LossKind> OF_THE_FIELD =
            Set.of(LossKind.ROTOR_COPPER, LossKind.BRUSH, LossKind.EXCITATION);

    /** {@code note} names the test in each loss's origin. */
    public static Adoption of(Generator generator, LossTest test, String note) {
        TestedLosses tested = Fields.needed(
                test.losses(), "", "This test separates no losses of a synchronous machine, so there are none to use.");
        Machine before = Machine.of(generator);
        var warnings = new ArrayList<String>();
        long failed = test.checks().stream()
                .filter(check -> check.outcome() == CheckOutcome.FAILED)
                .count();
        if (failed > 0) {
            warnings.add("Validity checks that the test failed: " + failed + ". Each loss's origin will say so.");
        }
        var origins = new Origins(test, tested, failed == 0 ? note : note + "; checks failed: " + failed);

        // The stator copper loss sets Ra, and so the field current: the field's losses follow in a second step.
        Generator partly = generator.with(generator.losses().with(origins.scaled(statorFactors(before, tested))));
        Generator adopted =
                partly.with(partly.losses().with(origins.scaled(fieldFactors(Machine.of(partly), tested, warnings))));
        Machine after = Machine.of(adopted);

        List<LossChange> changes = Arrays.stream(LossKind.values())
                .map(kind -> new LossChange(
                        kind,
                        generator.losses().kw(kind),
                        OF_THE_FIELD.contains(kind) && tested.fieldLoad() == null ? null : tested.kw(kind),
                        adopted.losses().kw(kind),
                        adopted.losses().sourceOf(kind)))
                .toList();
        String surprising = changes.stream()
                .filter(change -> change.afterKw > 2 * change.beforeKw || change.beforeKw > 2 * change.afterKw)
                .map(change -> change.loss.words())
                .collect(joining(", "));
        if (!surprising.isEmpty()) {
            warnings.add("These losses would more than double or halve: " + surprising
                    + ". Check that the test is this unit's, and that no loss is counted twice.");
        }
        if (tested.windageKw() != null
                && tested.bearingKw() == null
                && generator.losses().bearingKw() > 0) {
            warnings.add(
                    "The test gives no bearing loss, so the nameplate's stays. If the tested windage includes the bearings, set theirs to 0.");
        }
        return new Adoption(
                adopted,
                changes,
                before.efficiencyPct(before.rated()),
                after.efficiencyPct(after.rated()),
                List.copyOf(warnings));
    }

    private record Origins(LossTest test, TestedLosses tested, String note) {

        List<LossOrigin> scaled(Map<LossKind, Double> factors) {
            var origins = new ArrayList<LossOrigin>();
            factors.forEach((kind, factor) -> {
                Double kw = tested.kw(kind);
                if (kw != null) {
                    Double uncertaintyPct = test.budgets().stream()
                            .filter(budget -> budget.figure().equals("losses." + kind.field()))
                            .findFirst()
                            .map(Budget::uncertaintyPct)
                            .map(pct -> Figures.rounded(pct, 3))
                            .orElse(null);
                    origins.add(new LossOrigin(
                            kind, LossSource.TEST, Figures.rounded(kw * factor, 6), uncertaintyPct, note));
                }
            });
            return origins;
        }
    }

    private static Map<LossKind, Double> statorFactors(Machine machine, TestedLosses tested) {
        double ratedKv = machine.generator().ratedVoltageKv();
        double voltage = requireNonNullElse(tested.voltageKv(), ratedKv) / ratedKv;
        double current = requireNonNullElse(tested.statorCurrentA(), machine.ratedCurrentA()) / machine.ratedCurrentA();
        Fields.require(
                voltage >= Machine.LOWEST_VOLTAGE_PU
                        && voltage <= Machine.HIGHEST_VOLTAGE_PU
                        && current >= 0.5
                        && current <= 1.5,
                "",
                "The test is for " + plain(voltage * ratedKv) + " kV and " + plain(current * machine.ratedCurrentA(), 0)
                        + " A, but the unit is rated " + plain(ratedKv) + " kV and " + plain(machine.ratedCurrentA(), 0)
                        + " A. Choose the unit that was tested, or give the test its rating.");
        double byVoltage = Math.pow(machine.reference().voltage() / voltage, 2);
        double byCurrent = machine.reference().currentSquared() / (current * current);
        return Map.of(
                LossKind.WINDAGE,
                1.0,
                LossKind.BEARING,
                1.0,
                LossKind.AUXILIARY,
                1.0,
                LossKind.CORE,
                byVoltage,
                LossKind.STATOR_COPPER,
                byCurrent,
                LossKind.STRAY,
                byCurrent);
    }

    private static Map<LossKind, Double> fieldFactors(Machine machine, TestedLosses tested, List<String> warnings) {
        TestedLosses.TestLoad load = tested.fieldLoad();
        if (load == null) {
            return Map.of();
        }
        Double reactive = load.reactivePowerMvar();
        if (reactive == null) {
            double kv = requireNonNullElse(load.voltageKv(), machine.generator().ratedVoltageKv());
            double mva = Math.sqrt(3) * kv * requireNonNullElse(load.statorCurrentA(), machine.ratedCurrentA()) / 1000;
            reactive = Math.sqrt(Math.max(0, mva * mva - load.activePowerMw() * load.activePowerMw()));
            warnings.add("The test gives no reactive power. For the field's losses, " + plain(reactive, 2)
                    + " Mvar over-excited is taken from its stator current.");
        }
        double field = machine.excitation(new Load(load.activePowerMw(), reactive, load.voltageKv()))
                .field();
        Fields.require(
                field > 0.1,
                "",
                "At the tested load this unit has next to no field current, so the field's losses cannot be scaled. Check the sign of reactive power.");
        double ratio = machine.reference().field() / field;
        return Map.of(LossKind.ROTOR_COPPER, ratio * ratio, LossKind.BRUSH, ratio * ratio, LossKind.EXCITATION, ratio);
    }
}
