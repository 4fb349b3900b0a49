package org.hydroeta.server.report;

import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A chart, as the shapes of an SVG picture. It holds no user's text. */
final class Drawing {
    static final String ACCENT = "#14628c";
    static final String PALE = "#b9d7e8";
    static final String DARK = "#1c2630";
    static final String CONTRAST = "#c2500a";
    static final int WIDTH = 680;

    private static final int LEFT = 56;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 26;

    record Shape(String element, Map<String, String> attributes, String text) {}

    record At(double x, double y) {}

    /** From one round value to another. */
    private record Axis(double low, double high, double step) {
        static Axis over(DoubleSummaryStatistics values, int ticks) {
            double span = Math.max(values.getMax() - values.getMin(), 0.002 * Math.abs(values.getMax()) + 1e-9);
            double power = Math.pow(10, Math.floor(Math.log10(span / ticks)));
            double step = power
                    * DoubleStream.of(1, 2, 5, 10)
                            .filter(factor -> factor * power >= span / ticks)
                            .findFirst()
                            .orElse(10);
            return new Axis(
                    step * Math.floor((values.getMin() - span / 50) / step),
                    step * Math.ceil((values.getMax() + span / 50) / step),
                    step);
        }

        DoubleStream ticks() {
            return IntStream.rangeClosed((int) Math.round(low / step), (int) Math.round(high / step))
                    .mapToDouble(i -> i * step);
        }
    }

    final List<Shape> shapes = new ArrayList<>();
    final int height;

    private final Axis across;
    private final Axis up;

    Drawing(int height, String xLabel, String yLabel, String legend, List<At> extent) {
        this.height = height;
        across = Axis.over(extent.stream().mapToDouble(At::x).summaryStatistics(), 12);
        up = Axis.over(extent.stream().mapToDouble(At::y).summaryStatistics(), height / 34);
        across.ticks().forEach(x -> {
            line(List.of(new At(x, up.low), new At(x, up.high)), "#e3e7ea", 0.7, false);
            text(x(x), height - 28, Digits.general(x), "middle", DARK);
        });
        up.ticks().forEach(y -> {
            line(List.of(new At(across.low, y), new At(across.high, y)), "#e3e7ea", 0.7, false);
            text(LEFT - 6, y(y) + 3.5, Digits.general(y), "end", DARK);
        });
        text((LEFT + RIGHT) / 2.0, height - 10, xLabel, "middle", DARK);
        text(0, 12, yLabel, "start", DARK);
        text(RIGHT, 12, legend, "end", "#55616c");
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * (value - across.low) / (across.high - across.low);
    }

    private double y(double value) {
        return TOP + (height - 42 - TOP) * (up.high - value) / (up.high - up.low);
    }

    private void add(String element, String text, Object... namesAndValues) {
        var attributes = new LinkedHashMap<String, String>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.put(
                    namesAndValues[i].toString(),
                    namesAndValues[i + 1] instanceof Double number
                            ? plain(number, 2)
                            : namesAndValues[i + 1].toString());
        }
        shapes.add(new Shape(element, attributes, text));
    }

    private String path(List<At> points) {
        return points.stream()
                .map(point -> plain(x(point.x), 1) + " " + plain(y(point.y), 1))
                .collect(joining("L", "M", ""));
    }

    private void text(double x, double y, String text, String anchor, String colour) {
        add(
                "text",
                text,
                "x",
                x,
                "y",
                y,
                "text-anchor",
                anchor,
                "fill",
                colour,
                "font-size",
                10,
                "font-family",
                "'DejaVu Sans', sans-serif");
    }

    void line(List<At> points, String colour, double width, boolean dashed) {
        add(
                "path",
                "",
                "d",
                path(points),
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                width,
                "stroke-dasharray",
                dashed ? "6 4" : "none");
    }

    void strokes(List<List<At>> strokes, String colour) {
        if (!strokes.isEmpty()) {
            add(
                    "path",
                    "",
                    "d",
                    strokes.stream().map(this::path).collect(joining()),
                    "fill",
                    "none",
                    "stroke",
                    colour,
                    "stroke-width",
                    0.9);
        }
    }

    void area(List<At> outline, String colour) {
        add("path", "", "d", path(outline) + "Z", "fill", colour);
    }

    void dot(At at, String colour) {
        add("circle", "", "cx", x(at.x), "cy", y(at.y), "r", 3.2, "fill", colour);
    }

    void square(At at, String colour) {
        add(
                "rect",
                "",
                "x",
                x(at.x) - 3.5,
                "y",
                y(at.y) - 3.5,
                "width",
                7,
                "height",
                7,
                "fill",
                "white",
                "stroke",
                colour,
                "stroke-width",
                1.6);
    }

    /** Centred on a white ground. */
    void label(At at, String text, String colour) {
        add(
                "rect",
                "",
                "x",
                x(at.x) - 3.0 * text.length() - 1,
                "y",
                y(at.y) - 6,
                "width",
                6 * text.length() + 2,
                "height",
                12,
                "fill",
                "white");
        text(x(at.x), y(at.y) + 3.5, text, "middle", colour);
    }
}
