package org.hydroeta.server.study;

import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.unit.WaterToWireStudy;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.job.Jobs;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Unit;
import org.springframework.stereotype.Service;

/** Starts studies and replays, after the checks that need no history. */
@Service
class StudyJobs {
    private final Studies studies;
    private final HistoryReader history;
    private final Jobs jobs;

    StudyJobs(Studies studies, HistoryReader history, Jobs jobs) {
        this.studies = studies;
        this.history = history;
        this.jobs = jobs;
    }

    Job start(Unit unit, StudyRequest request, String by) {
        new WaterToWireStudy.Builder(unit.whole(), request.change(), request.period());
        Fields.require(
                history.extent(unit.key()).samples() > 0,
                "",
                "The unit " + Quotes.of(unit.key()) + " has no history. Import some first.");
        return jobs.submit(Studies.STUDY, unit.key(), null, request, by);
    }

    Job start(Plant plant, ReplayRequest request, String by) {
        request.period();
        return jobs.submit(
                Studies.REPLAY,
                studies.sharing(plant.key()).get(0).key(),
                null,
                new Studies.PlantRequest(plant.key(), request),
                by);
    }
}
