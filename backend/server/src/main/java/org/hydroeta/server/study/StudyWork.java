package org.hydroeta.server.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.sharing.Moments;
import org.hydroeta.engine.sharing.Replay;
import org.hydroeta.engine.sharing.SharingUnit;
import org.hydroeta.engine.unit.WaterToWireStudy;
import org.hydroeta.server.analysis.Origin;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.job.JobKind;
import org.hydroeta.server.job.JobRun;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The work of a study or a replay: stored histories, through the engine, into a stored result. */
@Configuration
class StudyWork {
    private final Units units;
    private final Plants plants;
    private final HistoryReader history;
    private final Studies studies;

    StudyWork(Units units, Plants plants, HistoryReader history, Studies studies) {
        this.units = units;
        this.plants = plants;
        this.history = history;
        this.studies = studies;
    }

    @Bean
    JobKind studyJob() {
        return new JobKind(Studies.STUDY, this::study);
    }

    private void study(JobRun job) {
        StudyRequest request = job.request(StudyRequest.class);
        Unit unit = units.get(job.unit());
        Plant plant = plants.get(unit.plant());
        var builder = new WaterToWireStudy.Builder(unit.whole(), request.change(), request.period());
        Origin origin = Origin.of(unit, plant, history.read(unit.key(), request.period(), (day, share) -> {
            builder.add(day);
            job.progress(share);
        }));
        WaterToWireStudy found = builder.finish(plant.economics());
        UUID id = UUID.randomUUID();
        job.succeed(
                "/api/v1/studies/" + id,
                () -> studies.save(
                        id,
                        plant.key(),
                        unit.key(),
                        request,
                        List.of(new Studies.UnitOrigin(unit.key(), origin)),
                        Records.with(found, "warnings", origin.before(found.warnings()))));
    }

    @Bean
    JobKind replayJob() {
        return new JobKind(Studies.REPLAY, this::replay);
    }

    private void replay(JobRun job) {
        Studies.PlantRequest asked = job.request(Studies.PlantRequest.class);
        ReplayRequest request = asked.request();
        Plant plant = plants.get(asked.plant());
        List<Unit> sharing = studies.sharing(plant.key());
        List<Instant> ends = sharing.stream()
                .map(unit -> history.extent(unit.key()))
                .flatMap(extent -> Stream.of(extent.firstSampleAt(), extent.lastSampleAt()))
                .filter(Objects::nonNull)
                .toList();
        Fields.require(!ends.isEmpty(), "", "No unit with a turbine's curve has a history. Import some first.");
        Instant from = requireNonNullElse(request.from(), Collections.min(ends));
        var step = Duration.ofMinutes(request.stepMinutes());
        var period = new Interval(
                from,
                requireNonNullElse(
                        request.to(),
                        from.plus(step.multipliedBy(
                                Duration.between(from, Collections.max(ends)).dividedBy(step) + 1))));
        var origins = new ArrayList<Studies.UnitOrigin>();
        var histories = new ArrayList<Moments>();
        var members = new ArrayList<SharingUnit>();
        for (Unit unit : sharing) {
            var moments =
                    new Moments(requireNonNull(period.from()), requireNonNull(period.to()), request.stepMinutes());
            origins.add(new Studies.UnitOrigin(
                    unit.key(), Origin.of(unit, plant, history.read(unit.key(), request.period(), (day, share) -> {
                        moments.add(day);
                        job.progress(0.1 * (histories.size() + share) / sharing.size());
                    }))));
            histories.add(moments);
            members.add(unit.sharing(moments.condensed(unit.generator().ratedPowerMva())));
        }
        Replay found = Replay.of(
                members, histories, plant.timeZone(), plant.economics(), share -> job.progress(0.1 + 0.9 * share));
        List<String> warnings = Stream.of(
                        sharing.stream()
                                .filter(Unit::simulated)
                                .map(unit -> unit.name() + ": its history is simulated, not measured.")
                                .toList(),
                        IntStream.range(0, sharing.size())
                                .boxed()
                                .flatMap(i ->
                                        histories.get(i).warning(sharing.get(i).name()).stream())
                                .toList(),
                        found.warnings(),
                        studies.leftOut(plant.key()))
                .flatMap(List::stream)
                .toList();
        UUID id = UUID.randomUUID();
        job.succeed(
                "/api/v1/replays/" + id,
                () -> studies.save(id, plant.key(), null, request, origins, Records.with(found, "warnings", warnings)));
    }
}
