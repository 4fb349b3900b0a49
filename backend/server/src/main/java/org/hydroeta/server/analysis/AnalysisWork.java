package org.hydroeta.server.analysis;

import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.design.Comparison;
import org.hydroeta.engine.design.Design;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.history.Analyser;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.server.history.HistoryMark;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.job.JobKind;
import org.hydroeta.server.job.JobRun;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The work of an analysis or a comparison: the stored history, through the engine, into a stored result. */
@Configuration
class AnalysisWork {

    static final String KIND = "ANALYSIS";
    static final String COMPARISON = "COMPARISON";

    private final Units units;
    private final Plants plants;
    private final HistoryReader history;
    private final Results results;
    private final Comparisons comparisons;

    AnalysisWork(Units units, Plants plants, HistoryReader history, Results results, Comparisons comparisons) {
        this.units = units;
        this.plants = plants;
        this.history = history;
        this.results = results;
        this.comparisons = comparisons;
    }

    @Bean
    JobKind analysisJob() {
        return new JobKind(KIND, this::analyse);
    }

    private void analyse(JobRun job) {
        AnalysisRequest request = job.request(AnalysisRequest.class);
        Unit unit = units.get(job.unit());
        Plant plant = plants.get(unit.plant());
        var analyser =
                new Analyser(Machine.of(unit.generator()), request.period(), plant.timeZone(), request.minPowerPu());
        HistoryMark mark = history.read(unit.key(), request.period(), (day, share) -> {
            analyser.add(day);
            job.progress(share);
        });
        Performance performance = analyser.finish();
        UUID id = UUID.randomUUID();
        job.succeed(
                Results.PATH + id,
                () -> results.save(id, unit.key(), request, Origin.of(unit, plant, mark), performance));
    }

    @Bean
    JobKind comparisonJob() {
        return new JobKind(COMPARISON, this::compare);
    }

    private void compare(JobRun job) {
        ComparisonRequest request = job.request(ComparisonRequest.class);
        Unit unit = units.get(job.unit());
        Plant plant = plants.get(unit.plant());
        List<Analyser> analysers = Design.machines(request.designs()).stream()
                .map(machine -> new Analyser(machine, unit.generator(), request.period(), plant.timeZone(), 0))
                .toList();
        HistoryMark mark = history.read(unit.key(), request.period(), (day, share) -> {
            analysers.forEach(analyser -> analyser.add(day));
            job.progress(share);
        });
        List<Performance> performances =
                analysers.stream().map(Analyser::finish).toList();
        Comparison comparison = Comparison.onHistory(request.designs(), performances);
        UUID id = UUID.randomUUID();
        job.succeed(
                Comparisons.PATH + id,
                () -> comparisons.save(
                        id, unit.key(), request, Origin.of(unit, plant, mark), performances.get(0), comparison));
    }
}
