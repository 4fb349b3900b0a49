package org.hydroeta.server.analysis;

import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.job.Jobs;
import org.hydroeta.server.plant.Unit;
import org.springframework.stereotype.Service;

/** Starts analyses. */
@Service
public class Analyses {

    private final HistoryReader history;
    private final Jobs jobs;

    Analyses(HistoryReader history, Jobs jobs) {
        this.history = history;
        this.jobs = jobs;
    }

    public Job start(Unit unit, AnalysisRequest request, String by) {
        Interval period = request.period();
        boolean bounded = period.from() != null && period.to() != null;
        Fields.require(
                bounded || history.mark(unit.key(), period).samples() > 0,
                "",
                "The unit " + Quotes.of(unit.key()) + " has no history to analyse. Import some first.");
        return jobs.submit(AnalysisWork.KIND, unit.key(), request, by);
    }
}
