package org.hydroeta.server.job;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Rule;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Jobs")
@RestController
@RequestMapping(JobController.PATH)
class JobController {

    static final String PATH = "/api/v1/jobs";

    private final Jobs jobs;

    JobController(Jobs jobs) {
        this.jobs = jobs;
    }

    @Operation(summary = "A job's status, progress and result")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{job}")
    Job getJob(@PathVariable UUID job, Caller caller) {
        Job found = jobs.get(job);
        caller.requireCampaign(found.campaign());
        return found;
    }

    @Operation(summary = "Cancel a job that has not ended")
    @Allowed(Rule.WRITE)
    @PostMapping("/{job}/cancel")
    Job cancelJob(@PathVariable UUID job) {
        return jobs.cancel(job);
    }
}
