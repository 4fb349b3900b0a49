package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.unit.RunnerCurve;
import org.hydroeta.engine.unit.Turbine;
import org.jspecify.annotations.Nullable;

/** A unit's turbine with the curves that a campaign found. */
public final class TestedTurbine {
    private TestedTurbine() {}

    /** Its waterway stays. A unit that had no turbine gets the first specified head, as net. */
    public static Turbine of(
            Campaign campaign, List<Determination> determinations, @Nullable Turbine before, boolean simulated) {
        var byHead = new LinkedHashMap<Double, List<RunnerCurve.HillPoint>>();
        for (int i = 0; i < campaign.efficiencies().size(); i++) {
            Guarantee guarantee = campaign.efficiencies().get(i);
            Determination found = determinations.get(i);
            if (guarantee.subject() == Subject.TURBINE
                    && !found.curves().isEmpty()
                    && found.uncertaintyLabel() != UncertaintyLabel.HIGH) {
                byHead.computeIfAbsent(
                        requireNonNull(guarantee.specifiedHeadM()), head -> RunnerCurve.tableOf(found.curves(), head));
            }
        }
        Fields.require(
                !byHead.isEmpty(),
                "",
                "No turbine guarantee of this campaign has a measured curve that rests on no assumption.");
        var curve = new RunnerCurve(
                simulated ? RunnerCurve.CurveOrigin.ASSUMED : RunnerCurve.CurveOrigin.FIELD_TEST,
                "Campaign " + campaign.key() + ", revision " + campaign.revision(),
                byHead.values().stream().flatMap(List::stream).toList(),
                null);
        return before != null
                ? Records.with(before, "curve", curve)
                : new Turbine(byHead.keySet().iterator().next(), null, null, null, curve);
    }
}
