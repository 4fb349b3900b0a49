package org.hydroeta.engine.uncertainty;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty.ErrorKind;

/** An error that is independent of all others: one instrument's, or the scatter of some readings. */
final class ErrorSource {

    /** More readings with random errors than this are moved all at once, this many times, with random signs. */
    private static final int MOST_DIRECTIONS = 200;

    private record Part(Uncertainty uncertainty, Selection selection, Set<Long> readings) {}

    private final List<Part> parts = new ArrayList<>();

    /** The place of its first row among the input's uncertainties. */
    final int row;

    private ErrorSource(int row) {
        this.row = row;
    }

    static List<ErrorSource> of(Record input, List<Uncertainty> uncertainties) {
        List<Part> parts = Fields.each("uncertainties", uncertainties, (uncertainty, i) -> part(input, uncertainty));
        var sources = new LinkedHashMap<Object, ErrorSource>();
        for (int i = 0; i < parts.size(); i++) {
            Uncertainty each = parts.get(i).uncertainty;
            // An instrument's offset and its error of scale are two errors.
            Object key = each.instrument() == null || each.kind() == ErrorKind.RANDOM
                    ? i
                    : List.of(each.instrument().strip().toLowerCase(Locale.ROOT), each.plusMinus() == null);
            sources.putIfAbsent(key, new ErrorSource(i));
            List<Part> shared = requireNonNull(sources.get(key)).parts;
            Part part = parts.get(i);
            Fields.require(
                    shared.stream().allMatch(other -> Collections.disjoint(other.readings, part.readings)),
                    "uncertainties[" + i + "].field",
                    "An earlier row of this instrument names some of the same readings. Name each once.");
            shared.add(part);
        }
        return List.copyOf(sources.values());
    }

    private static Part part(Record input, Uncertainty uncertainty) {
        var selection = new Selection(input.getClass(), uncertainty.field());
        var readings = new HashSet<Long>();
        selection.changed(input, (reading, place) -> {
            readings.add(place);
            return reading;
        });
        Fields.require(!readings.isEmpty(), "field", "No such reading is given. Give it, or remove this row.");
        return new Part(uncertainty, selection, readings);
    }

    String words() {
        Uncertainty first = parts.get(0).uncertainty;
        String readings =
                parts.stream().map(part -> part.selection.words()).distinct().collect(joining("; "));
        return (first.instrument() == null ? readings : first.instrument() + " (" + readings + ")")
                + (isRandom() ? ", random" : "");
    }

    private boolean isRandom() {
        return parts.get(0).uncertainty.kind() == ErrorKind.RANDOM;
    }

    boolean isSampled() {
        return isRandom() && parts.get(0).readings.size() > MOST_DIRECTIONS;
    }

    /** The ways in which it can move the input. Their squared effects add up; if sampled, they are averaged. */
    int directions() {
        return isRandom() ? Math.min(parts.get(0).readings.size(), MOST_DIRECTIONS) : 1;
    }

    /** The input, with its readings off in one direction by a share of their uncertainty. */
    Record moved(Record input, int direction, double share) {
        var signs = new SplittableRandom(direction);
        Record moved = input;
        for (Part part : parts) {
            int[] place = {0};
            moved = part.selection.changed(moved, (reading, unused) -> {
                double sign = !isRandom()
                        ? 1
                        : isSampled() ? (signs.nextBoolean() ? 1 : -1) : place[0]++ == direction ? 1 : 0;
                return reading + sign * share * part.uncertainty.errorOf(reading);
            });
        }
        return moved;
    }
}
