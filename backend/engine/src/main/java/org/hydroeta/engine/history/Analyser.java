package org.hydroeta.engine.history;

import static org.hydroeta.engine.input.Figures.plain;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydroeta.engine.generator.Excitation;
import org.hydroeta.engine.generator.Excitations;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Limits;
import org.hydroeta.engine.generator.LossModel;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.input.Fields;

/**
 * Takes every sample of a history through a machine's model. Give it the blocks in the order of time, from the last
 * entry before the period on, then {@link #finish}.
 */
public final class Analyser {

    private final Machine machine;
    private final Interval period;
    private final ZoneId zone;
    private final double minPowerPu;
    private final double ratedMva;
    private final double ratedKv;
    private final double toMeasuredPu;
    private final double surelyRunningMw;
    private final double surelyUsableFromKv;
    private final double surelyUsableToKv;

    private final Timeline timeline;
    private final Histogram.Counter histogram = new Histogram.Counter();
    private final Map<YearMonth, Tally> months = new HashMap<>();
    private final Excitations loads;
    private final long[] durations = new long[Excitations.MOST];
    private final double[] activeMw = new double[Excitations.MOST];

    private int waiting;
    private Tally month = new Tally();
    private long monthEnd = Long.MIN_VALUE;
    private double highestPotier;
    private long withUnusableVoltage;
    private long beyondHighestLoad;

    /**
     * Starts an analysis.
     *
     * @param zone in which months begin and end
     * @param minPowerPu time with less output is left out of the two weighted efficiencies, and of nothing else
     */
    public Analyser(Machine machine, Interval period, ZoneId zone, double minPowerPu) {
        this(machine, machine.generator(), period, zone, minPowerPu);
    }

    /**
     * Takes one machine's history through another's model. The samples keep their MW and Mvar, their state, and their
     * voltage in per unit.
     */
    public Analyser(Machine machine, Generator measuredOn, Interval period, ZoneId zone, double minPowerPu) {
        this.machine = machine;
        this.period = period;
        this.zone = zone;
        this.minPowerPu = minPowerPu;
        ratedMva = machine.generator().ratedPowerMva();
        ratedKv = measuredOn.ratedVoltageKv();
        toMeasuredPu = ratedMva / measuredOn.ratedPowerMva();
        surelyRunningMw = 1.01 * State.DEAD_BAND_PU * measuredOn.ratedPowerMva();
        surelyUsableFromKv = 1.01 * Machine.LOWEST_VOLTAGE_PU * ratedKv;
        surelyUsableToKv = 0.99 * Machine.HIGHEST_VOLTAGE_PU * ratedKv;
        loads = new Excitations(machine.circuit(), ratedMva, ratedKv);
        timeline = new Timeline(period, this::splitByMonth);
    }

    public void add(Samples block) {
        timeline.add(block);
    }

    private void splitByMonth(Samples block, int i, long start, long end) {
        long at = start;
        while (end > monthEnd) {
            if (at < monthEnd) {
                take(block, i, monthEnd - at);
                at = monthEnd;
            }
            enterMonth(at);
        }
        take(block, i, end - at);
    }

    private void enterMonth(long stamp) {
        evaluate();
        YearMonth entered = monthOf(stamp);
        month = months.computeIfAbsent(entered, unused -> new Tally());
        monthEnd = startOf(entered.plusMonths(1));
    }

    private void take(Samples block, int i, long duration) {
        double mw = block.activeMw(i);
        double mvar = block.reactiveMvar(i);
        double kv = block.voltageKv(i);
        // Most samples are far from every threshold, and need no division to tell.
        if (mw > surelyRunningMw && kv > surelyUsableFromKv && kv < surelyUsableToKv && !Double.isNaN(mvar)) {
            queue(mw, mvar, kv, duration);
        } else if (mw == 0 && mvar == 0) {
            month.stopped(duration);
        } else {
            takeAny(block, i, duration);
        }
    }

    private void takeAny(Samples block, int i, long duration) {
        double mvar = block.effectiveReactiveMvar(i);
        if (State.of(block.activeMw(i) / ratedMva * toMeasuredPu, mvar / ratedMva * toMeasuredPu) == State.STOPPED) {
            month.stopped(duration);
            return;
        }
        double voltage = block.voltageKv(i) / ratedKv;
        boolean usable = voltage >= Machine.LOWEST_VOLTAGE_PU && voltage <= Machine.HIGHEST_VOLTAGE_PU;
        if (!usable || Double.isNaN(block.reactiveMvar(i))) {
            withUnusableVoltage += usable || Double.isNaN(voltage) ? 0 : duration;
            month.assumed(Double.isNaN(block.reactiveMvar(i)), !usable, duration);
        }
        queue(block.activeMw(i), mvar, usable ? block.voltageKv(i) : ratedKv, duration);
    }

    /** A sample on load waits until there are enough to evaluate together. */
    private void queue(double mw, double mvar, double kv, long duration) {
        loads.set(waiting, mw, mvar, kv);
        durations[waiting] = duration;
        activeMw[waiting] = mw;
        if (++waiting == Excitations.MOST) {
            evaluate();
        }
    }

    private void evaluate() {
        loads.solve(waiting);
        LossModel losses = machine.losses();
        Limits limits = machine.limits();
        long duration = 0;
        double hours = 0;
        for (int i = 0; i < waiting; i++) {
            if (durations[i] != duration) {
                duration = durations[i];
                hours = Stamps.hours(duration);
            }
            Excitation at = loads.get(i);
            double active = at.active();
            double reactive = at.reactive();
            if (active * active + reactive * reactive > Machine.HIGHEST_LOAD_PU * Machine.HIGHEST_LOAD_PU) {
                beyondHighestLoad += duration;
            }
            if (at.potier() > highestPotier) {
                highestPotier = at.potier();
            }
            histogram.add(active, reactive, duration);
            month.running(at, limits.exceeded(at), duration, hours);
            count(active * toMeasuredPu, duration, hours, hours * 1000 * activeMw[i], hours * losses.totalKw(at));
        }
        waiting = 0;
    }

    private void count(double activePu, long duration, double hours, double terminalKwh, double lossKwh) {
        if (activePu >= State.DEAD_BAND_PU) {
            month.generating(duration, terminalKwh);
            if (activePu >= minPowerPu) {
                month.weigh(hours, terminalKwh, lossKwh);
            }
        } else if (activePu < State.MOTORING_BELOW_PU) {
            month.motoring(duration, -terminalKwh, lossKwh);
        } else {
            month.condensing(duration, lossKwh);
            if (minPowerPu <= 0) {
                month.weigh(hours, 0, lossKwh);
            }
        }
    }

    /** An open end of the period becomes the first sample, or the end of the last. */
    public Performance finish() {
        Optional<Timeline.Covered> covered = timeline.finish();
        evaluate();
        Fields.require(
                covered.isPresent() || (period.from() != null && period.to() != null),
                "",
                "There is no history in this period. Import some, or choose another period.");
        long from = period.from() != null
                ? period.fromStamp()
                : covered.orElseThrow().start();
        long to = period.to() != null ? period.toStamp() : covered.orElseThrow().end();
        double ratedPct = machine.efficiencyPct(machine.rated());

        var whole = new Tally();
        var figures = new ArrayList<Performance.MonthFigures>();
        for (YearMonth each = monthOf(from); startOf(each) < to; each = each.plusMonths(1)) {
            Tally tally = months.getOrDefault(each, new Tally());
            long length = Math.min(to, startOf(each.plusMonths(1))) - Math.max(from, startOf(each));
            figures.add(new Performance.MonthFigures(
                    each,
                    tally.hours(length),
                    tally.hoursPastLimits(),
                    tally.energy(machine.losses()),
                    tally.efficiency(ratedPct)));
            whole.add(tally);
        }
        Hours hours = whole.hours(to - from);
        return new Performance(
                Stamps.instant(from),
                Stamps.instant(to),
                hours,
                whole.hoursPastLimits(),
                whole.energy(machine.losses()),
                whole.efficiency(ratedPct),
                histogram.histogram(ratedMva),
                List.copyOf(figures),
                warnings(hours));
    }

    private List<String> warnings(Hours hours) {
        var warnings = new ArrayList<>(machine.warnings(highestPotier));
        double unusable = Stamps.hours(withUnusableVoltage);
        warn(warnings, hours.missing(), "No sample covers %s h of the period. The figures are for the rest.");
        warn(
                warnings,
                hours.withoutReactivePower(),
                "For %s h there is no reactive power: Q = 0, or the power factor stated at import, is assumed.");
        warn(warnings, hours.withoutVoltage() - unusable, "For %s h there is no voltage: rated voltage is assumed.");
        warn(
                warnings,
                unusable,
                "For %s h the unit carries load at a voltage more than 30 %% off rated: rated voltage is assumed.");
        warn(
                warnings,
                Stamps.hours(beyondHighestLoad),
                "For %s h the load is more than twice the rating. Check the nameplate and the history's units.");
        return List.copyOf(warnings);
    }

    private static void warn(List<String> warnings, double hours, String message) {
        if (hours > 0) {
            warnings.add(String.format(message, hours < 0.01 ? "less than 0.01" : plain(hours, 2)));
        }
    }

    private YearMonth monthOf(long stamp) {
        return YearMonth.from(Stamps.instant(stamp).atZone(zone));
    }

    private long startOf(YearMonth yearMonth) {
        return Stamps.of(yearMonth.atDay(1).atStartOfDay(zone).toInstant());
    }
}
