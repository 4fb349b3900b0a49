package org.hydroeta.engine.uncertainty;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.input.Records;
import org.jspecify.annotations.Nullable;

/**
 * The law of propagation of uncertainty, to first order, with numerical sensitivities: each independent error moves the
 * input by its standard uncertainty either way, the method runs again, and the effects add as squares. It holds while a
 * method is nearly linear over that step.
 */
public final class Propagation<I extends Record> {

    /** Half of a 95 % uncertainty; then less, where so large a step makes the input impossible. */
    private static final double[] SHARES = {0.5, 0.005};

    /** Evaluations times the input's numbers: some seconds of work. */
    private static final long MOST_WORK = 40_000_000;

    /** What an evaluation costs besides its numbers. */
    private static final int LEAST_SIZE = 5000;

    /** Below this share of a figure, an effect is rounding. */
    private static final double NOISE = 1e-11;

    private final I input;
    private final Function<I, ? extends Record> method;
    private final Map<String, Reported> figures;

    private Propagation(I input, Function<I, ? extends Record> method, Record result) {
        this.input = input;
        this.method = method;
        figures = Reported.in(result);
    }

    /** Runs a method, and fills in the component {@code budgets} of its result. */
    public static <I extends Record, R extends Record> R run(
            I input, @Nullable List<Uncertainty> uncertainties, Function<I, R> method) {
        R result = method.apply(input);
        List<ErrorSource> sources = ErrorSource.of(input, requireNonNullElse(uncertainties, List.of()));
        long evaluations =
                2L * sources.stream().mapToInt(ErrorSource::directions).sum();
        Fields.require(
                evaluations * (LEAST_SIZE + numbersIn(input)) <= MOST_WORK,
                "uncertainties",
                "These need " + evaluations
                        + " evaluations, too many for an input of this size. Leave out random errors of long lists: they nearly average out.");
        List<Budget> budgets = new Propagation<>(input, method, result).budgets(sources);
        return Records.with(result, "budgets", budgets);
    }

    private static long numbersIn(@Nullable Object node) {
        if (node instanceof Record record) {
            return FieldSpec.of(record.getClass()).stream()
                    .mapToLong(spec -> numbersIn(Records.get(record, spec)))
                    .sum();
        }
        return node instanceof List<?> list
                ? list.stream().mapToLong(Propagation::numbersIn).sum()
                : 1;
    }

    private List<Budget> budgets(List<ErrorSource> sources) {
        List<double[]> squares = sources.stream().map(this::squaredEffects).toList();
        var budgets = new ArrayList<Budget>();
        int place = 0;
        for (var figure : figures.entrySet()) {
            int i = place++;
            Reported reported = figure.getValue();
            double total = squares.stream().mapToDouble(ofSource -> ofSource[i]).sum();
            if (total > 0) {
                List<Budget.Contribution> contributions = IntStream.range(0, sources.size())
                        .filter(source -> squares.get(source)[i] > 0)
                        .mapToObj(source -> new Budget.Contribution(
                                sources.get(source).words(),
                                Math.sqrt(squares.get(source)[i]),
                                100 * squares.get(source)[i] / total,
                                sources.get(source).isSampled()))
                        .sorted(Comparator.comparingDouble(Budget.Contribution::plusMinus)
                                .reversed())
                        .toList();
                double relative = 100 * Math.sqrt(total) / Math.abs(reported.value());
                budgets.add(new Budget(
                        figure.getKey(),
                        reported.label(),
                        reported.unit(),
                        reported.value(),
                        Math.sqrt(total),
                        Double.isFinite(relative) ? relative : null,
                        contributions));
            }
        }
        return List.copyOf(budgets);
    }

    private double[] squaredEffects(ErrorSource source) {
        double[] squares = new double[figures.size()];
        for (int direction = 0; direction < source.directions(); direction++) {
            double[] effects = effects(source, direction);
            for (int i = 0; i < squares.length; i++) {
                squares[i] += effects[i] * effects[i] / (source.isSampled() ? source.directions() : 1);
            }
        }
        return squares;
    }

    /** What the whole uncertainty does to each figure. A reading at the end of its range is moved one way only. */
    private double[] effects(ErrorSource source, int direction) {
        double[] middle = figures.values().stream().mapToDouble(Reported::value).toArray();
        for (double share : SHARES) {
            Optional<double[]> above = figuresAt(source, direction, share);
            Optional<double[]> below = figuresAt(source, direction, -share);
            double span = (above.isPresent() ? share : 0) + (below.isPresent() ? share : 0);
            if (span > 0) {
                return IntStream.range(0, middle.length)
                        .mapToDouble(i -> {
                            double change = above.orElse(middle)[i] - below.orElse(middle)[i];
                            return Math.abs(change) > NOISE * Math.abs(middle[i]) ? change / span : 0;
                        })
                        .toArray();
            }
        }
        throw new InvalidInputException(
                "uncertainties[" + source.row + "]",
                "The least change of these readings makes the input impossible. Check the row's size and kind.");
    }

    @SuppressWarnings("unchecked")
    private Optional<double[]> figuresAt(ErrorSource source, int direction, double share) {
        try {
            Map<String, Reported> moved = Reported.in(method.apply((I) source.moved(input, direction, share)));
            return moved.keySet().equals(figures.keySet())
                    ? Optional.of(
                            moved.values().stream().mapToDouble(Reported::value).toArray())
                    : Optional.empty();
        } catch (InvalidInputException impossible) {
            return Optional.empty();
        }
    }
}
