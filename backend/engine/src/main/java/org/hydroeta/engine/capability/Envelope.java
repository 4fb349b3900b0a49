package org.hydroeta.engine.capability;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.MakerChart;
import org.hydroeta.engine.numerics.Bisection;

/** Searches the generator's own limits at one voltage, in per unit. */
final class Envelope {

    /** The reactive range at one active power. */
    record Slice(double active, End low, End high) {}

    record End(double reactive, Limit limit) {}

    private static final int SCAN_STEPS = 400;

    /** Far enough past an edge to be clear of the rounding that {@link Limits} forgives. */
    private static final double JUST_PAST_PU = 1e-9;

    private final Machine machine;
    private final double voltage;

    Envelope(Machine machine, double voltage) {
        this.machine = machine;
        this.voltage = voltage;
    }

    /**
     * Comes down from the armature circle to the field limit, and goes on to the first limit below. Scanning, and not
     * bisecting the whole way, keeps to the main region: salient poles leave an island beyond the reluctance circle.
     */
    Optional<Slice> slice(double active) {
        MakerChart maker = machine.limits().maker();
        if (maker != null) {
            return Math.abs(active) > maker.top()
                    ? Optional.empty()
                    : Optional.of(new Slice(
                            active,
                            new End(maker.least(active), Limit.MAKER_UNDER_EXCITED),
                            new End(maker.most(active), Limit.MAKER_OVER_EXCITED)));
        }
        if (Math.abs(active) > voltage) {
            return Optional.empty();
        }
        double circle = Math.sqrt(voltage * voltage - active * active);
        End high = highEnd(active, circle);
        if (exceeded(active, high.reactive) != 0) {
            return Optional.empty();
        }
        double low = descend(q -> exceeded(active, q) == 0, high.reactive, -circle);
        Limit lowLimit = low == -circle ? Limit.ARMATURE : first(exceeded(active, low - JUST_PAST_PU));
        return Optional.of(new Slice(active, new End(low, lowLimit), high));
    }

    /** The limit that leaves no reactive range at this active power. */
    Limit obstacle(double active) {
        if (machine.limits().maker() != null) {
            return Limit.MAKER_POWER;
        }
        if (Math.abs(active) > voltage) {
            return Limit.ARMATURE;
        }
        return first(exceeded(active, highEnd(active, Math.sqrt(voltage * voltage - active * active)).reactive));
    }

    /** The greatest active power, generating ({@code direction} 1) or motoring (−1). */
    double peak(int direction) {
        MakerChart maker = machine.limits().maker();
        double circle = direction * (maker != null ? maker.top() : voltage);
        return slice(circle).isPresent() ? circle : Bisection.lastHolding(p -> slice(p).isPresent(), 0, circle);
    }

    private End highEnd(double active, double circle) {
        DoublePredicate overExcited = q -> (exceeded(active, q) & Limit.FIELD.bit()) != 0;
        if (!overExcited.test(circle)) {
            return new End(circle, Limit.ARMATURE);
        }
        return new End(descend(overExcited, circle, -circle) - JUST_PAST_PU, Limit.FIELD);
    }

    /** How far down from {@code top} the condition holds without a break. */
    private static double descend(DoublePredicate holds, double top, double bottom) {
        double reached = top;
        for (int i = SCAN_STEPS - 1; i >= 0; i--) {
            double next = bottom + (top - bottom) * i / SCAN_STEPS;
            if (!holds.test(next)) {
                return Bisection.lastHolding(holds, reached, next);
            }
            reached = next;
        }
        return bottom;
    }

    private int exceeded(double active, double reactive) {
        return machine.limits().exceededByGenerator(machine.circuit().at(active, reactive, voltage));
    }

    private static Limit first(int limits) {
        return limits == 0 ? Limit.ARMATURE : Limit.in(limits).get(0);
    }
}
