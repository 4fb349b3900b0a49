package org.hydroeta.engine.calorimetry;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydroeta.engine.calorimetry.HeatRun.LoggedTemperatures;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Whether a run's temperatures had settled when its log ends. */
final class Equilibrium {

    /** A limit typed exactly must not fail by binary rounding. */
    private static final double ROUNDING_K = 1e-9;

    private record Point(double minute, double temperatureC) {}

    private Equilibrium() {}

    static void check(List<LoggedTemperatures> log, Worksheet sheet) {
        for (int i = 1; i < log.size(); i++) {
            Fields.require(
                    log.get(i).timeMin() > log.get(i - 1).timeMin(),
                    "log[" + i + "].timeMin",
                    "The times must rise. Give minutes from the start of the run.");
        }
        List<Point> winding = series(log, LoggedTemperatures::windingC);
        List<Point> coolant = series(log, LoggedTemperatures::coolantC);
        if (winding.isEmpty() && coolant.isEmpty()) {
            sheet.notChecked("thermal equilibrium", Clause.cea("8.1.8.3"), "Give a temperature log.");
        }
        check("winding", winding, 30, 2, 1, Clause.cea("8.1.8.3"), sheet);
        check("coolant", coolant, 60, 3, 0.5, Clause.bortoni("4.3"), sheet);
    }

    private static List<Point> series(
            List<LoggedTemperatures> log, Function<LoggedTemperatures, @Nullable Double> temperature) {
        return log.stream()
                .flatMap(entry ->
                        Stream.ofNullable(temperature.apply(entry)).map(celsius -> new Point(entry.timeMin(), celsius)))
                .toList();
    }

    private static void check(
            String what,
            List<Point> series,
            int minutes,
            int leastReadings,
            double mostK,
            Clause source,
            Worksheet sheet) {
        if (series.isEmpty()) {
            return;
        }
        String subject = "thermal equilibrium of the " + what;
        double start = series.get(series.size() - 1).minute - minutes;
        int before =
                (int) series.stream().filter(point -> point.minute <= start).count() - 1;
        if (before < 0 || series.size() - before < leastReadings) {
            sheet.check(
                    subject,
                    source,
                    false,
                    "The " + what + "'s log is too short to show equilibrium.",
                    "Log it at least every 30 minutes over the last " + minutes + ".");
            return;
        }
        Point earlier = series.get(before);
        Point later = series.get(before + 1);
        double atStart = earlier.temperatureC
                + (later.temperatureC - earlier.temperatureC)
                        * (start - earlier.minute)
                        / (later.minute - earlier.minute);
        DoubleSummaryStatistics span = DoubleStream.concat(
                        DoubleStream.of(atStart),
                        series.stream().skip(before + 1L).mapToDouble(Point::temperatureC))
                .summaryStatistics();
        double change = span.getMax() - span.getMin();
        sheet.check(
                subject,
                source,
                change <= mostK + ROUNDING_K,
                "The " + what + "'s temperature moved by " + plain(change, 2) + " K in the last " + minutes
                        + " minutes.",
                "Run on until that is " + plain(mostK) + " K or less, then read again.");
    }
}
