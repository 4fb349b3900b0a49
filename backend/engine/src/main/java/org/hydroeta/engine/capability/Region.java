package org.hydroeta.engine.capability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.Limits;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.numerics.Bisection;

/**
 * The generating or the motoring half of a capability chart.
 *
 * @param edges end to end around the region; together with the line back to the start they enclose it
 */
public record Region(State state, List<Edge> edges) {

    /** A stretch of the outline along one limit. */
    public record Edge(Limit limit, List<ChartPoint> points) {}

    private static final int SLICES = 90;
    private static final double SAME_PLACE_PU = 1e-4;

    /** Nothing, if the limits leave no room at this voltage. */
    static Optional<Region> of(Machine machine, Envelope envelope, State state) {
        Limits limits = machine.limits();
        boolean generating = state == State.GENERATING;
        double peak = envelope.peak(generating ? 1 : -1);
        double from = generating ? limits.minPowerPu() : 0;
        double to = generating ? Math.min(peak, limits.maxPowerPu()) : peak;
        if (Math.abs(to) <= from) {
            return Optional.empty();
        }
        // The outline turns fastest at its peak, so the slices crowd there.
        List<Envelope.Slice> slices = IntStream.rangeClosed(0, SLICES)
                .mapToDouble(i -> i == SLICES ? to : from + (to - from) * Math.sin(Math.PI / 2 * i / SLICES))
                .mapToObj(envelope::slice)
                .flatMap(Optional::stream)
                .toList();
        if (slices.size() < 2) {
            return Optional.empty();
        }

        var outline = new Outline(machine, envelope);
        Envelope.Slice top = slices.get(slices.size() - 1);
        outline.follow(slices, Envelope.Slice::high);
        if (top.high().reactive() - top.low().reactive() > SAME_PLACE_PU) {
            outline.cross(
                    to == peak ? envelope.obstacle(peak * (1 + 1e-9)) : Limit.TURBINE_MAXIMUM,
                    top,
                    top.high(),
                    top.low());
        }
        var downward = new ArrayList<>(slices);
        Collections.reverse(downward);
        outline.follow(downward, Envelope.Slice::low);
        if (from > 0) {
            Envelope.Slice bottom = slices.get(0);
            outline.cross(Limit.TURBINE_MINIMUM, bottom, bottom.low(), bottom.high());
        }
        return Optional.of(new Region(state, outline.edges()));
    }

    /** Collects points into edges, and finds the corner wherever one limit gives way to another. */
    private static final class Outline {

        private final Machine machine;
        private final Envelope envelope;
        private final List<Edge> edges = new ArrayList<>();

        Outline(Machine machine, Envelope envelope) {
            this.machine = machine;
            this.envelope = envelope;
        }

        void follow(List<Envelope.Slice> slices, Function<Envelope.Slice, Envelope.End> side) {
            Envelope.Slice previous = slices.get(0);
            for (Envelope.Slice slice : slices) {
                Limit before = side.apply(previous).limit();
                Envelope.End end = side.apply(slice);
                if (end.limit() != before) {
                    double active = Bisection.lastHolding(
                            p -> envelope.slice(p)
                                    .map(side)
                                    .filter(at -> at.limit() == before)
                                    .isPresent(),
                            previous.active(),
                            slice.active());
                    double reactive =
                            side.apply(envelope.slice(active).orElseThrow()).reactive();
                    add(before, active, reactive);
                    add(end.limit(), active, reactive);
                }
                add(end.limit(), slice.active(), end.reactive());
                previous = slice;
            }
        }

        void cross(Limit limit, Envelope.Slice slice, Envelope.End start, Envelope.End end) {
            add(limit, slice.active(), start.reactive());
            add(limit, slice.active(), end.reactive());
        }

        private void add(Limit limit, double active, double reactive) {
            if (edges.isEmpty() || edges.get(edges.size() - 1).limit() != limit) {
                edges.add(new Edge(limit, new ArrayList<>()));
            }
            edges.get(edges.size() - 1).points().add(new ChartPoint(machine.toMva(active), machine.toMva(reactive)));
        }

        List<Edge> edges() {
            return edges.stream()
                    .map(edge -> new Edge(edge.limit(), List.copyOf(edge.points())))
                    .toList();
        }
    }
}
