package org.hydroeta.server.demo;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.server.analysis.Analyses;
import org.hydroeta.server.analysis.AnalysisRequest;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.RecordBinder;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.campaign.Campaigns;
import org.hydroeta.server.campaign.InstrumentList;
import org.hydroeta.server.campaign.TestInput;
import org.hydroeta.server.campaign.Tests;
import org.hydroeta.server.evaluation.Evaluations;
import org.hydroeta.server.importing.ImportOptions;
import org.hydroeta.server.importing.Importer;
import org.hydroeta.server.plant.PlantInput;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.UnitInput;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Loads the demo once, if {@code HYDROETA_DEMO} asks for it, and removes it on request. */
@Service
class Demo implements ApplicationRunner {

    /** The keys of what is left of the demo. */
    record DemoContent(@Nullable String plant, @Nullable String unit) {}

    /** One of {@code examples/campaigns}. */
    record Example(Campaign campaign, InstrumentList instruments, List<ExampleTest> tests) {}

    record ExampleTest(String key, TestInput test) {}

    private static final String PLANT = "demo";

    private static final String PUMPED_UNIT = "demo-pumped";
    private static final List<String> CAMPAIGNS = List.of("demo-met", "demo-penalty", "demo-pumped-storage");
    private static final String BY = "Demo";

    private final boolean wanted;
    private final Plants plants;
    private final Units units;
    private final Importer importer;
    private final Analyses analyses;
    private final Campaigns campaigns;
    private final Tests tests;
    private final Evaluations evaluations;
    private final JdbcClient jdbc;

    Demo(
            @Value("${hydroeta.demo:false}") boolean wanted,
            Plants plants,
            Units units,
            Importer importer,
            Analyses analyses,
            Campaigns campaigns,
            Tests tests,
            Evaluations evaluations,
            JdbcClient jdbc) {
        this.wanted = wanted;
        this.plants = plants;
        this.units = units;
        this.importer = importer;
        this.analyses = analyses;
        this.campaigns = campaigns;
        this.tests = tests;
        this.evaluations = evaluations;
        this.jdbc = jdbc;
    }

    @Override
    @Transactional(rollbackFor = IOException.class)
    public void run(ApplicationArguments arguments) throws IOException {
        if (!wanted) {
            return;
        }
        jdbc.sql("lock table demo").update();
        if (jdbc.sql("select exists (select from demo)").query(Boolean.class).single()
                || plants.find(PLANT).isPresent()
                || Stream.of("demo-furnas-6", "demo-sister", PUMPED_UNIT)
                        .anyMatch(key -> units.find(key).isPresent())
                || CAMPAIGNS.stream().anyMatch(campaigns::exists)) {
            return;
        }
        plants.put(edit(PLANT), example("plant.json", PlantInput.class));
        for (String name : List.of("furnas-6", "sister")) {
            Unit unit = addUnit("demo-" + name, name + ".json");
            try (InputStream year =
                    new ClassPathResource("examples/" + name + "-simulated-2017.csv").getInputStream()) {
                importer.run(
                        unit,
                        year,
                        RecordBinder.bind(Map.of("fileName", name + "-simulated-2017.csv"), ImportOptions.class),
                        BY);
            }
            analyses.start(unit, AnalysisRequest.WHOLE_HISTORY, BY);
        }
        addUnit(PUMPED_UNIT, "pumped-storage-unit.json");
        for (String key : CAMPAIGNS) {
            Example example = example("campaigns/" + key + ".json", Example.class);
            campaigns.put(edit(key), example.campaign);
            campaigns.put(edit(key), example.instruments);
            example.tests.forEach(each -> tests.put(key, edit(each.key), each.test));
            evaluations.start(key, BY);
            jdbc.sql("insert into demo (loaded_at, campaign) values (now(), ?)")
                    .param(key)
                    .update();
        }
    }

    private static Edit edit(String key) {
        return new Edit(key, null, BY);
    }

    private Unit addUnit(String key, String file) throws IOException {
        Unit unit = units.put(edit(key), example(file, UnitInput.class)).value();
        jdbc.sql("insert into demo (loaded_at, plant, unit) values (now(), ?, ?)")
                .params(PLANT, key)
                .update();
        return unit;
    }

    private static <T extends Record> T example(String name, Class<T> type) throws IOException {
        return StrictJson.read(new ClassPathResource("examples/" + name).getContentAsByteArray(), type);
    }

    private List<String> left(String column) {
        return jdbc.sql("select distinct " + column + " from demo where " + column + " is not null order by 1")
                .query(String.class)
                .list();
    }

    DemoContent content() {
        return new DemoContent(
                left("plant").stream().findFirst().orElse(null),
                left("unit").stream().findFirst().orElse(null));
    }

    /** Its campaigns go with the reports that were issued from them. The plant stays if someone has put a unit of their own in it. */
    @Transactional
    void remove() {
        jdbc.sql("delete from report_issue where campaign in (select campaign from demo)")
                .update();
        left("campaign").forEach(campaigns::delete);
        left("unit").forEach(units::delete);
        left("plant").stream().filter(plant -> !plants.hasUnits(plant)).forEach(plants::delete);
    }
}
