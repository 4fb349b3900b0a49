package org.hydroeta.server.analysis;

import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.design.Design;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.job.Jobs;
import org.hydroeta.server.plant.Unit;
import org.springframework.stereotype.Service;

/** Starts analyses and comparisons. */
@Service
public class Analyses {

    private final HistoryReader history;
    private final Jobs jobs;

    Analyses(HistoryReader history, Jobs jobs) {
        this.history = history;
        this.jobs = jobs;
    }

    public Job start(Unit unit, AnalysisRequest request, String by) {
        return submit(AnalysisWork.KIND, unit, request, request.period(), by);
    }

    Job start(Unit unit, ComparisonRequest request, String by) {
        Design.machines(request.designs());
        double size = request.designs().get(0).generator().ratedPowerMva()
                / unit.generator().ratedPowerMva();
        Fields.require(
                size >= 2.0 / 3 && size <= 1.5,
                "designs[0].generator.ratedPowerMva",
                "The history is that of a unit of " + plain(unit.generator().ratedPowerMva())
                        + " MVA. Compare designs of a like rating on it.");
        return submit(AnalysisWork.COMPARISON, unit, request, request.period(), by);
    }

    private Job submit(String kind, Unit unit, Record request, Interval period, String by) {
        boolean bounded = period.from() != null && period.to() != null;
        Fields.require(
                bounded || history.mark(unit.key(), period).samples() > 0,
                "",
                "The unit " + Quotes.of(unit.key()) + " has no history to analyse. Import some first.");
        return jobs.submit(kind, unit.key(), null, request, by);
    }
}
