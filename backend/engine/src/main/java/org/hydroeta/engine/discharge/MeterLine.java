package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hydroeta.engine.discharge.VelocityAreaInput.Meter;
import org.hydroeta.engine.input.Fields;

/** The meters of one arm or vertical, from its start, and where it stands: an angle in turns, or a share of the width. */
record MeterLine(double at, List<Integer> meters) {

    /** Each meter's place along its line, as a share of the line's length. */
    static List<Double> positions(VelocityAreaInput input) {
        return Fields.each("meters", input.meters(), (meter, i) -> {
            String field = input.isRound() ? "radiusM" : "upM";
            double position = Fields.needed(
                            input.isRound() ? meter.radiusM() : meter.upM(), field, "This shape of section needs it.")
                    / input.lineLengthM();
            Fields.require(
                    position < 1,
                    field,
                    "This meter is outside the section. Give its place in metres"
                            + (input.isRound() ? " from the axis." : " above the floor."));
            return position;
        });
    }

    static List<MeterLine> allOf(VelocityAreaInput input) {
        List<Double> positions = positions(input);
        List<Double> places =
                Fields.each("meters", input.meters(), (meter, i) -> placeOf(input, meter, positions.get(i)));
        Predicate<Integer> onAxis = i -> input.isRound() && positions.get(i) == 0;
        var lines = new ArrayList<MeterLine>();
        IntStream.range(0, places.size())
                .boxed()
                .filter(onAxis.negate())
                .sorted(Comparator.comparingDouble(places::get))
                .forEachOrdered(i -> {
                    if (lines.isEmpty() || places.get(i) - lines.get(lines.size() - 1).at > 0.005) {
                        lines.add(new MeterLine(
                                places.get(i),
                                new ArrayList<>(IntStream.range(0, places.size())
                                        .boxed()
                                        .filter(onAxis)
                                        .limit(1)
                                        .toList())));
                    }
                    lines.get(lines.size() - 1).meters.add(i);
                });
        Fields.require(
                IntStream.range(0, places.size()).boxed().filter(onAxis).count() <= 1,
                "meters",
                "Several meters are on the axis. Give their mean in one row.");
        Fields.require(
                lines.size() >= (input.isRound() ? 1 : 2),
                "meters",
                "Too few lines of meters cross this section. Give meters on arms, or on at least two verticals.");
        for (MeterLine line : lines) {
            line.meters.sort(Comparator.comparingDouble(positions::get));
            Fields.require(
                    line.meters.size() >= 2,
                    "meters[" + line.meters.get(0) + "]",
                    "No other meter is on this one's arm or vertical. Check its place.");
        }
        return lines;
    }

    private static double placeOf(VelocityAreaInput input, Meter meter, double position) {
        if (input.isRound()) {
            return position == 0
                    ? 0
                    : (Fields.needed(meter.angleDeg(), "angleDeg", "Give the angle of this meter's arm.") + 720)
                            % 360
                            / 360;
        }
        double across = Fields.needed(meter.acrossM(), "acrossM", "This shape of section needs it.")
                / requireNonNull(input.widthM());
        Fields.require(
                across < 1,
                "acrossM",
                "This meter is outside the section. Give its place in metres from the left wall.");
        return across;
    }
}
