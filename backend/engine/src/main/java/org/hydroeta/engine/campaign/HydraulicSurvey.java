package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.turbine.EfficiencyInput;
import org.hydroeta.engine.turbine.FittedCurve;
import org.hydroeta.engine.turbine.HydraulicMode;
import org.hydroeta.engine.turbine.LossFrom;
import org.hydroeta.engine.turbine.ThermoCalorimetric;
import org.hydroeta.engine.turbine.ThermoCalorimetricInput;
import org.hydroeta.engine.turbine.Thermodynamic;
import org.hydroeta.engine.turbine.ThermodynamicInput;
import org.hydroeta.engine.turbine.TurbineEfficiency;
import org.jspecify.annotations.Nullable;

/** Converts the points of a turbine or pump test to a guarantee's head and speed, by the affinity laws. */
final class HydraulicSurvey {

    /**
     * What the three methods have in common.
     *
     * @param shaftMw absent for a test from water to wire
     * @param efficiencyPct relative, for an index
     */
    record Tested(
            @Nullable Integer jets,
            @Nullable Double speedRpm,
            double headM,
            double electricalMw,
            @Nullable Double shaftMw,
            double efficiencyPct) {}

    private HydraulicSurvey() {}

    static boolean covers(Record input, Subject subject) {
        HydraulicMode mode = input instanceof EfficiencyInput test
                ? test.mode()
                : input instanceof ThermodynamicInput test ? test.mode() : null;
        return switch (subject) {
            case TURBINE -> mode == HydraulicMode.TURBINE;
            case PUMP -> mode == HydraulicMode.PUMP;
            case UNIT -> mode == HydraulicMode.TURBINE || input instanceof ThermoCalorimetricInput;
            case GENERATOR, MOTOR -> false;
        };
    }

    static boolean isIndex(Record input) {
        return input instanceof EfficiencyInput test
                && test.points().get(0).dischargeFrom() != null
                && requireNonNull(test.points().get(0).dischargeFrom()).relative();
    }

    /** A point with no speed of its own ran at its test's specified one. */
    private static @Nullable Double speed(@Nullable Double own, @Nullable Double ofTest) {
        return own != null ? own : ofTest;
    }

    static List<Tested> points(Record input, Record result) {
        if (input instanceof EfficiencyInput test && result instanceof TurbineEfficiency found) {
            return Fields.each(
                    "points",
                    found.points(),
                    (point, i) -> new Tested(
                            test.points().get(i).jets(),
                            speed(test.points().get(i).speedRpm(), test.specifiedSpeedRpm()),
                            point.netHeadM(),
                            test.points().get(i).electricalPowerMw(),
                            point.shaftPowerMw(),
                            requireNonNull(found.relative() ? point.relativeEfficiencyPct() : point.efficiencyPct())));
        }
        if (input instanceof ThermodynamicInput test && result instanceof Thermodynamic found) {
            return Fields.each(
                    "points",
                    found.points(),
                    (point, i) -> new Tested(
                            test.points().get(i).jets(),
                            speed(test.points().get(i).speedRpm(), test.specifiedSpeedRpm()),
                            point.netHeadM(),
                            test.points().get(i).electricalPowerMw(),
                            point.shaftPowerMw(),
                            point.efficiencyPct()));
        }
        return Fields.each(
                "points",
                ((ThermoCalorimetric) result).points(),
                (point, i) -> new Tested(
                        ((ThermoCalorimetricInput) input).points().get(i).jets(),
                        null,
                        point.netHeadM(),
                        point.electricalPowerMw(),
                        null,
                        point.unitEfficiencyPct()));
    }

    /** The factor on speed that takes a point to the specified conditions; absent if it is too far from them. */
    static OptionalDouble ratio(Tested point, @Nullable Double headM, @Nullable Double speedRpm, CurveTerms terms) {
        return offPct(point, headM, speedRpm) > terms.speedFactorLimitPct()
                ? OptionalDouble.empty()
                : OptionalDouble.of(headM != null ? Math.sqrt(headM / point.headM) : 1 / speedRatio(point, speedRpm));
    }

    private static double speedRatio(Tested point, @Nullable Double speedRpm) {
        return point.speedRpm == null || speedRpm == null ? 1 : point.speedRpm / speedRpm;
    }

    private static double offPct(Tested point, @Nullable Double headM, @Nullable Double speedRpm) {
        return 100 * Math.abs(speedRatio(point, speedRpm) * (headM == null ? 1 : Math.sqrt(headM / point.headM)) - 1);
    }

    /** The contract's, or else the test's own. */
    static @Nullable Double specifiedSpeed(@Nullable Double ofContract, Record input) {
        return ofContract != null
                ? ofContract
                : input instanceof EfficiencyInput test
                        ? test.specifiedSpeedRpm()
                        : input instanceof ThermodynamicInput test ? test.specifiedSpeedRpm() : null;
    }

    /** What the generator's losses in a shaft power rest on. */
    static Set<Finding> ofLosses(Campaign campaign, Record input) {
        var survey = new Survey();
        restsOnLosses(campaign, Subject.TURBINE, input, survey);
        return survey.findings;
    }

    static Survey of(Campaign campaign, Guarantee guarantee, Record input, Record result) {
        var survey = new Survey();
        CurveTerms terms = campaign.curveTermsInForce();
        double scale = isIndex(input) ? scaleOfIndex(campaign, survey) : 1;
        restsOnLosses(campaign, guarantee.subject(), input, survey);
        Double speed = specifiedSpeed(guarantee.specifiedSpeedRpm(), input);
        List<Tested> points = points(input, result);
        var near = new ArrayList<String>();
        var far = new ArrayList<String>();
        for (int i = 0; i < points.size(); i++) {
            Tested point = points.get(i);
            survey.sheet.section("Point " + (i + 1));
            double offPct = offPct(point, guarantee.specifiedHeadM(), speed);
            OptionalDouble ratio = ratio(point, guarantee.specifiedHeadM(), speed, terms);
            if (offPct > terms.speedFactorWarnPct() || ratio.isEmpty()) {
                (ratio.isEmpty() ? far : near).add(String.valueOf(i + 1));
            }
            if (ratio.isPresent()) {
                survey.points.add(converted(guarantee.subject(), point, ratio.getAsDouble(), scale, survey.sheet));
            }
        }
        if (!near.isEmpty()) {
            survey.restsOn(
                    UncertaintyLabel.MEDIUM,
                    Finding.departure(
                            "4.4",
                            "Points " + String.join(", ", near) + " are more than " + plain(terms.speedFactorWarnPct())
                                    + " % off the specified n/√E, and are converted all the same.",
                            "Agree that efficiency is the same there, or test nearer."));
        }
        if (!far.isEmpty()) {
            survey.findings.add(Finding.departure(
                    "4.4",
                    "Points " + String.join(", ", far) + " are more than " + plain(terms.speedFactorLimitPct())
                            + " % off the specified n/√E, and are left out.",
                    "Test nearer to the specified head and speed."));
        }
        return survey;
    }

    private static FittedCurve.Measured converted(
            Subject subject, Tested point, double ratio, double scale, Worksheet sheet) {
        Clause source = Clause.cea("4.4");
        double pct = scale * point.efficiencyPct;
        if (subject == Subject.PUMP) {
            return new FittedCurve.Measured(
                    null,
                    sheet.step(
                            "Head at the specified speed",
                            plain(point.headM) + " m × " + plain(ratio) + "²",
                            point.headM * ratio * ratio,
                            "m",
                            source),
                    pct);
        }
        double mw = subject == Subject.TURBINE ? requireNonNull(point.shaftMw) : point.electricalMw;
        return new FittedCurve.Measured(
                point.jets,
                sheet.step(
                        "Power at the specified head",
                        plain(mw) + " MW × " + plain(ratio) + "³",
                        mw * Math.pow(ratio, 3),
                        "MW",
                        source),
                subject == Subject.UNIT && point.shaftMw != null
                        ? sheet.step(
                                "Efficiency, water to wire",
                                "turbine's × electrical power/shaft power",
                                pct * mw / point.shaftMw,
                                "%",
                                Clause.cea("7.1"))
                        : pct);
    }

    private static double scaleOfIndex(Campaign campaign, Survey survey) {
        Optional<Waiver> waiver = campaign.waiver(Waiver.WaivedMatter.INDEX_METHOD);
        Optional<Double> peak = waiver.map(Waiver::agreedPeakPct);
        survey.restsOn(
                UncertaintyLabel.HIGH,
                Finding.preventing(
                                "8.2.1.1",
                                "The discharge is an uncalibrated index, so efficiency is only relative."
                                        + peak.map(pct -> " Its best point is taken as " + plain(pct) + " %.")
                                                .orElse(""),
                                "Use an absolute method, or waive this in writing with an agreed peak.")
                        .unless(waiver));
        return peak.orElse(100.0) / 100;
    }

    /** From water to wire, the generator's loss cancels where the discharge is measured. */
    private static void restsOnLosses(Campaign campaign, Subject subject, Record input, Survey survey) {
        if (input instanceof EfficiencyInput test && subject != Subject.UNIT) {
            test.points()
                    .forEach(point -> restsOnLoss(
                            point.generatorLossKw(), point.generatorLossFrom(), test.generator(), campaign, survey));
        } else if (input instanceof ThermodynamicInput test) {
            test.points()
                    .forEach(point -> restsOnLoss(
                            point.generatorLossKw(), point.generatorLossFrom(), test.generator(), campaign, survey));
        }
    }

    private static void restsOnLoss(
            @Nullable Double stated,
            @Nullable LossFrom from,
            @Nullable Generator generator,
            Campaign campaign,
            Survey survey) {
        if (stated == null && from == null) {
            survey.restsOnNameplate(requireNonNull(generator), kind -> true, campaign);
        } else if (from != null && requireNonNullElse(from.caveat(), "").contains("typical values")) {
            survey.restsOnTypical("those from " + from.method(), campaign);
        }
    }
}
