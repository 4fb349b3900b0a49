package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** A test point's electrical side, and the way from there to the shaft (CEA 8.2.1.2). */
interface Metered {

    String LOSS_HELP = "Leave out to take it from another result, or from the generator's model.";
    String FED_HELP =
            "The part of that loss that does not come through the shaft: excitation or fans on station supply.";

    double electricalPowerMw();

    @Nullable
    Double generatorLossKw();

    @Nullable
    LossFrom generatorLossFrom();

    @Nullable
    Double reactivePowerMvar();

    @Nullable
    Double voltageKv();

    double separatelyFedKw();

    /** The points, with the model's loss in each that has no other. Faults are named as in an input that has {@code points}. */
    static <P extends Record & Metered> List<P> withLosses(
            List<P> points, @Nullable Generator generator, HydraulicMode mode) {
        Machine machine = generator == null ? null : Machine.of(generator);
        return Fields.each("points", points, (point, i) -> {
            Fields.require(
                    point.generatorLossKw() == null || point.generatorLossFrom() == null,
                    "generatorLossKw",
                    "This point has its loss from another result too. Keep one.");
            return point.generatorLossKw() != null || point.generatorLossFrom() != null
                    ? point
                    : Records.with(
                            point,
                            "generatorLossFrom",
                            modelled(
                                    Fields.needed(
                                            machine, "generatorLossKw", "Give the generator's loss, or its nameplate."),
                                    point,
                                    mode));
        });
    }

    /** The separate losses' uncertainties are added outright, since one test's losses share their instruments. */
    private static LossFrom modelled(Machine machine, Metered point, HydraulicMode mode) {
        var load = new Load(
                mode.lossSign() * point.electricalPowerMw(),
                requireNonNullElse(point.reactivePowerMvar(), 0.0),
                point.voltageKv());
        Fields.require(
                point.electricalPowerMw() <= 1.3 * machine.generator().ratedPowerMva(),
                "electricalPowerMw",
                "This is far above the rating of the generator that is chosen. Check both.");
        Losses losses = machine.at(load).losses();
        double plusMinus = Stream.ofNullable(machine.generator().losses().origins())
                .flatMap(List::stream)
                .mapToDouble(origin -> requireNonNullElse(origin.uncertaintyPct(), 0.0)
                        * (Double) requireNonNull(Records.get(
                                losses,
                                Records.spec(Losses.class, origin.loss().field())
                                        .orElseThrow())))
                .sum();
        var caveats = new ArrayList<>(machine.warnings(machine.excitation(load).potier()));
        if (point.reactivePowerMvar() == null) {
            caveats.add(0, "No reactive power is given, so none is assumed.");
        }
        String caveat = String.join(" ", caveats);
        return new LossFrom(
                "the generator's model",
                losses.totalKw(),
                point.electricalPowerMw(),
                plusMinus > 0 ? Math.min(100, plusMinus / losses.totalKw()) : null,
                caveat.isEmpty() ? null : caveat.substring(0, Math.min(500, caveat.length())));
    }

    /** The uncertainty that came with each point's loss. */
    static Stream<Uncertainty> uncertaintiesOf(List<? extends Metered> points) {
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(i -> Stream.ofNullable(points.get(i).generatorLossFrom())
                        .flatMap(from -> carried(
                                "points[" + i + "].generatorLossFrom.lossKw",
                                from.uncertaintyPct(),
                                "Loss from " + from.method())));
    }

    static Stream<Uncertainty> carried(String field, @Nullable Double uncertaintyPct, String instrument) {
        return Stream.ofNullable(uncertaintyPct)
                .map(pct -> new Uncertainty(
                        field,
                        null,
                        pct,
                        Uncertainty.ErrorKind.SYSTEMATIC,
                        instrument.substring(0, Math.min(100, instrument.length()))));
    }

    static void warnOfOrigin(
            String what, String method, @Nullable Double uncertaintyPct, @Nullable String caveat, Worksheet sheet) {
        if (uncertaintyPct == null) {
            sheet.warn(what + " from " + method + " came with no uncertainty, so the budgets lack its part.");
        }
        if (caveat != null) {
            sheet.warn(what + " from " + method + ": " + caveat);
        }
    }

    /** The part of the generator's loss that comes through the shaft. */
    default double shaftLossKw(Worksheet sheet) {
        LossFrom from = generatorLossFrom();
        if (from != null) {
            Fields.require(
                    Math.abs(from.activePowerMw() - electricalPowerMw()) <= 0.05 * electricalPowerMw(),
                    "generatorLossFrom",
                    "This loss is for " + plain(from.activePowerMw()) + " MW, and the point is at "
                            + plain(electricalPowerMw())
                            + " MW. Take the loss at its own load, or from the generator's model.");
            warnOfOrigin("The loss", from.method(), from.uncertaintyPct(), from.caveat(), sheet);
        }
        double loss = sheet.step(
                "Generator loss",
                from == null ? "as stated" : "from " + from.method(),
                from == null ? requireNonNull(generatorLossKw()) : from.lossKw(),
                "kW",
                Clause.cea("8.2.1.2"));
        Fields.require(
                separatelyFedKw() <= loss,
                "separatelyFedKw",
                "This is a part of the generator's loss, and cannot exceed it.");
        return loss - separatelyFedKw();
    }
}
