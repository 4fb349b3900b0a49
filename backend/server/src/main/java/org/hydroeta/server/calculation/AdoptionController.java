package org.hydroeta.server.calculation;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.losstest.Adoption;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.UnitInput;
import org.hydroeta.server.plant.Units;
import org.hydroeta.server.workbook.MethodInputs;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Puts a test's losses into a unit's nameplate. It runs the test itself, so that no figure is retyped on the way. */
@Hidden
@RestController
class AdoptionController {

    static final String PATH = "/api/v1/units/{unit}/losses/";

    record AdoptionOptions(
            @Field(
                    label = "Test report",
                    max = 300,
                    help = "Its number, date or agency. It is recorded with each loss.")
            @Nullable
            String note,

            @Field(
                    label = "Revision",
                    min = 1,
                    help = "The unit's revision that this is based on. If it is not the latest, nothing changes.")
            @Nullable
            Integer revision,

            @Field(label = "Dry run", byDefault = "false", help = "Report, and store nothing.")
            boolean dryRun) {}

    /**
     * What a test's losses do to a nameplate.
     *
     * @param revision the unit's latest, after the call
     */
    record AdoptedLosses(
            boolean dryRun,
            int revision,
            List<Adoption.LossChange> changes,
            double ratedPctBefore,
            double ratedPctAfter,
            List<String> warnings) {}

    private final Units units;

    AdoptionController(Units units) {
        this.units = units;
    }

    static boolean givesLosses(Method<?, ?> method) {
        return LossTest.class.isAssignableFrom(method.result());
    }

    @Operation(summary = "Put a test's losses into a unit's nameplate")
    @Allowed(Rule.WRITE)
    @PostMapping(PATH + "{name}")
    AdoptedLosses adopt(
            @PathVariable String unit,
            @PathVariable String name,
            @FromQuery AdoptionOptions options,
            InputStream body,
            Principal principal)
            throws IOException {
        Unit found = units.get(unit);
        Method<?, ?> method = MethodInputs.method(name);
        if (!givesLosses(method)) {
            throw new ProblemException(
                    HttpStatus.NOT_FOUND,
                    "The method " + name + " gives no separate losses. These do: "
                            + Methods.ALL.stream()
                                    .filter(AdoptionController::givesLosses)
                                    .map(Method::name)
                                    .collect(joining(", "))
                            + ".");
        }
        var edit = new Edit(unit, null, principal.getName());
        edit.check(null, options.revision(), found.revision());
        return MethodInputs.use(method, body, input -> {
            boolean example = MethodInputs.isExample(method, input);
            String note = method.title()
                    + (example ? ", from the worked example" : "")
                    + (options.note() == null ? "" : "; " + options.note().strip());
            Adoption adoption = Adoption.of(found.generator(), (LossTest) method.run(input), note);
            UnitInput changed = Records.with(found.input(), "generator", adoption.generator());
            int revision = options.dryRun()
                    ? found.revision()
                    : units.put(edit, changed).revision();
            Stream<String> first = example
                    ? Stream.of("These are the worked example's readings, not a test of your own.")
                    : Stream.empty();
            return new AdoptedLosses(
                    options.dryRun(),
                    revision,
                    adoption.changes(),
                    adoption.ratedPctBefore(),
                    adoption.ratedPctAfter(),
                    Stream.concat(first, adoption.warnings().stream()).toList());
        });
    }
}
