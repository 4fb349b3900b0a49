package org.hydroeta.engine.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.summation.SummationInput;
import org.hydroeta.engine.turbine.EfficiencyInput;
import org.hydroeta.engine.turbine.ThermoCalorimetricInput;
import org.hydroeta.engine.turbine.Thermodynamic;
import org.hydroeta.engine.turbine.ThermodynamicInput;
import org.hydroeta.engine.turbine.TurbineEfficiency;
import org.hydroeta.engine.uncertainty.Propagation;
import org.hydroeta.engine.uncertainty.Uncertainty;

/** One way in which a test covers a guarantee. Of several, the earliest {@link Route} that can be read counts. */
record Source(FieldTest test, Route route) {

    enum Route {
        DIRECT,
        THROUGH_TURBINE_TEST,
        RUNS_ON_LOAD,
        SEPARATE_LOSSES,
        INDEX
    }

    static Stream<Source> in(FieldTest test, Subject subject) {
        Record input = test.input();
        var routes = new ArrayList<Route>();
        if (HydraulicSurvey.covers(input, subject)) {
            routes.add(
                    HydraulicSurvey.isIndex(input)
                            ? Route.INDEX
                            : subject == Subject.UNIT && !(input instanceof ThermoCalorimetricInput)
                                    ? Route.THROUGH_TURBINE_TEST
                                    : Route.DIRECT);
        }
        if (ElectricalSurvey.hasLoads(input, subject)) {
            routes.add(input instanceof SummationInput ? Route.DIRECT : Route.RUNS_ON_LOAD);
        }
        if (subject.electrical() && ElectricalSurvey.separatesLosses(input)) {
            routes.add(Route.SEPARATE_LOSSES);
        }
        return routes.stream().map(route -> new Source(test, route));
    }

    /** Those of one unit's tests that count: a retest sets the others aside, and so does a test that the contract names. */
    static List<Source> among(List<Source> sources, List<String> named) {
        return preferring(
                        preferring(sources, source -> source.test.retest()),
                        source -> named.contains(source.test.key()))
                .stream()
                .sorted(Comparator.comparing(Source::route))
                .toList();
    }

    /** Whether any of its points can be taken to the guarantee's conditions. */
    boolean reaches(Dossier dossier, Guarantee guarantee) {
        return guarantee.subject().electrical()
                || !survey(dossier, guarantee).points.isEmpty();
    }

    String words() {
        return (route == Route.SEPARATE_LOSSES ? "the separate losses of " : "") + "the test \"" + test.key() + "\"";
    }

    static List<Source> preferring(List<Source> sources, Predicate<Source> preferred) {
        return sources.stream().anyMatch(preferred)
                ? sources.stream().filter(preferred).toList()
                : sources;
    }

    private Survey survey(Dossier dossier, Guarantee guarantee, Record input, Record result) {
        return !guarantee.subject().electrical()
                ? HydraulicSurvey.of(dossier.campaign(), guarantee, input, result)
                : route == Route.SEPARATE_LOSSES
                        ? ElectricalSurvey.ofSeparateLosses(dossier, guarantee, (LossTest) result)
                        : ElectricalSurvey.ofLoads(dossier, guarantee, input, result);
    }

    /** Takes the survey to a result whose {@code budgets} hold the effect of all the test's uncertainties. */
    <R extends Record> R through(Dossier dossier, Guarantee guarantee, Function<Survey, R> then) {
        Record input = ElectricalSurvey.atTemperature(test.input(), guarantee);
        if (input instanceof EfficiencyInput given) {
            return TurbineEfficiency.through(
                    given, (moved, result) -> then.apply(survey(dossier, guarantee, moved, result)));
        }
        if (input instanceof ThermodynamicInput given) {
            return Thermodynamic.through(
                    given, (moved, result) -> then.apply(survey(dossier, guarantee, moved, result)));
        }
        return Propagation.run(
                Records.with(input, "uncertainties", null),
                Records.list(input, "uncertainties", Uncertainty.class),
                moved -> then.apply(
                        survey(dossier, guarantee, moved, test.method().run(moved))));
    }

    Survey survey(Dossier dossier, Guarantee guarantee) {
        Record input = Records.with(ElectricalSurvey.atTemperature(test.input(), guarantee), "uncertainties", null);
        return survey(dossier, guarantee, input, test.method().run(input));
    }
}
