package org.hydroeta.server.study;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import java.util.UUID;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.sharing.Sharing;
import org.hydroeta.engine.sharing.SharingInput;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Units;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@RestController
@RequestMapping("/api/v1")
class StudyController {
    record Demand(
            @Field(label = "Active power", unit = "MW", min = 0, max = 1e5)
            double activePowerMw,

            @Field(label = "Reactive power", unit = "Mvar", min = -1e5, max = 1e5, byDefault = "0")
            double reactivePowerMvar,

            @Field(label = "Allow condensing", byDefault = "false")
            boolean condensing) {}

    private final Studies studies;
    private final StudyJobs jobs;
    private final Units units;
    private final Plants plants;

    StudyController(Studies studies, StudyJobs jobs, Units units, Plants plants) {
        this.studies = studies;
        this.jobs = jobs;
        this.units = units;
        this.plants = plants;
    }

    @Operation(summary = "Start a study of a unit's history from water to wire, with or without a change")
    @Allowed(Rule.WRITE)
    @PostMapping("/units/{unit}/studies")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<Job> startStudy(@PathVariable String unit, @RequestBody StudyRequest request, Principal principal) {
        return jobs.start(units.get(unit), request, principal.getName()).accepted();
    }

    @Operation(summary = "List a unit's studies, newest first")
    @Allowed(Rule.READ)
    @GetMapping("/units/{unit}/studies")
    Paged<Studies.Study> listStudies(@PathVariable String unit, @FromQuery Paging paging) {
        return studies.studies(units.get(unit), paging);
    }

    @Operation(summary = "A study's result")
    @Allowed(Rule.READ)
    @GetMapping("/studies/{study}")
    Studies.Study getStudy(@PathVariable UUID study) {
        return studies.study(study);
    }

    @Operation(summary = "The best sharing of one demand among a plant's units")
    @Allowed(Rule.READ)
    @GetMapping("/plants/{plant}/sharing")
    Sharing getSharing(@PathVariable String plant, @FromQuery Demand demand) {
        Sharing found = Sharing.of(new SharingInput(
                demand.activePowerMw(),
                demand.reactivePowerMvar(),
                studies.sharing(plants.get(plant).key()).stream()
                        .map(unit -> unit.sharing(demand.condensing()))
                        .toList()));
        return Records.with(
                found,
                "warnings",
                Stream.concat(found.warnings().stream(), studies.leftOut(plant).stream())
                        .toList());
    }

    @Operation(summary = "Start a replay of a plant's history against its best sharing")
    @Allowed(Rule.WRITE)
    @PostMapping("/plants/{plant}/replays")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<Job> startReplay(
            @PathVariable String plant, @RequestBody ReplayRequest request, Principal principal) {
        return jobs.start(plants.get(plant), request, principal.getName()).accepted();
    }

    @Operation(summary = "List a plant's replays, newest first")
    @Allowed(Rule.READ)
    @GetMapping("/plants/{plant}/replays")
    Paged<Studies.StoredReplay> listReplays(@PathVariable String plant, @FromQuery Paging paging) {
        return studies.replays(plants.get(plant), paging);
    }

    @Operation(summary = "A replay's result")
    @Allowed(Rule.READ)
    @GetMapping("/replays/{replay}")
    Studies.StoredReplay getReplay(@PathVariable UUID replay) {
        return studies.replay(replay);
    }
}
