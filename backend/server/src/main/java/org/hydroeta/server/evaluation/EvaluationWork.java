package org.hydroeta.server.evaluation;

import java.util.ArrayList;
import java.util.UUID;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.campaign.Dossier;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.campaign.TestEvidence;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.server.campaign.Snapshot;
import org.hydroeta.server.campaign.Snapshots;
import org.hydroeta.server.job.JobKind;
import org.hydroeta.server.job.JobRun;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The work of an evaluation: the campaign as it stands, through the engine, into a stored result. */
@Configuration
class EvaluationWork {
    private final Snapshots snapshots;
    private final EvaluationTable table;

    EvaluationWork(Snapshots snapshots, EvaluationTable table) {
        this.snapshots = snapshots;
        this.table = table;
    }

    @Bean
    JobKind evaluationJob() {
        return new JobKind(Evaluations.KIND, this::evaluate);
    }

    private void evaluate(JobRun job) {
        String campaign = job.request(Evaluations.Request.class).campaign();
        Snapshot inputs = snapshots.of(campaign);
        Dossier dossier = inputs.dossier();
        var tests = new ArrayList<TestEvidence>();
        for (FieldTest test : dossier.tests()) {
            tests.add(TestEvidence.of(test));
            job.progress(0.6 * tests.size() / dossier.tests().size());
        }
        Assessment assessment = Assessment.of(dossier, tests);
        EfficiencyMap map =
                EfficiencyMap.of(dossier.generator(), null, inputs.unit().reversible());
        UUID id = UUID.randomUUID();
        job.succeed(Evaluations.path(campaign, id), () -> table.insert(id, inputs, assessment, map));
    }
}
