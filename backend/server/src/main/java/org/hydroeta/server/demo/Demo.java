package org.hydroeta.server.demo;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.hydroeta.server.analysis.Analyses;
import org.hydroeta.server.analysis.AnalysisRequest;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.RecordBinder;
import org.hydroeta.server.api.StrictJson;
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

    private static final String PLANT = "demo";
    private static final String UNIT = "demo-furnas-6";
    private static final String BY = "Demo";

    private final boolean wanted;
    private final Plants plants;
    private final Units units;
    private final Importer importer;
    private final Analyses analyses;
    private final JdbcClient jdbc;

    Demo(
            @Value("${hydroeta.demo:false}") boolean wanted,
            Plants plants,
            Units units,
            Importer importer,
            Analyses analyses,
            JdbcClient jdbc) {
        this.wanted = wanted;
        this.plants = plants;
        this.units = units;
        this.importer = importer;
        this.analyses = analyses;
        this.jdbc = jdbc;
    }

    @Override
    @Transactional(rollbackFor = IOException.class)
    public void run(ApplicationArguments arguments) throws IOException {
        if (!wanted) {
            return;
        }
        jdbc.sql("lock table demo").update();
        if (find().isPresent()
                || plants.find(PLANT).isPresent()
                || units.find(UNIT).isPresent()) {
            return;
        }
        plants.put(new Edit(PLANT, null, BY), new PlantInput(null, null, "Demo plant", ZoneId.of("UTC")));
        try (InputStream nameplate = example("furnas-6.json");
                InputStream year = example("furnas-6-simulated-2017.csv")) {
            Unit unit = units.put(new Edit(UNIT, null, BY), StrictJson.read(nameplate, UnitInput.class))
                    .value();
            importer.run(unit, year, RecordBinder.bind(Map.of(), ImportOptions.class));
            analyses.start(unit, AnalysisRequest.WHOLE_HISTORY, BY);
        }
        jdbc.sql("insert into demo values (now(), ?, ?)").params(PLANT, UNIT).update();
    }

    private static InputStream example(String name) throws IOException {
        return new ClassPathResource("examples/" + name).getInputStream();
    }

    DemoContent content() {
        return find().orElse(new DemoContent(null, null));
    }

    /** The plant stays if someone has put a unit of their own in it. */
    @Transactional
    void remove() {
        DemoContent content = content();
        if (content.unit() != null) {
            units.delete(content.unit());
        }
        if (content.plant() != null && !plants.hasUnits(content.plant())) {
            plants.delete(content.plant());
        }
    }

    private Optional<DemoContent> find() {
        return jdbc.sql("select plant, unit from demo").query(DemoContent.class).optional();
    }
}
