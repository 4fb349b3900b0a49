package org.hydroeta.server.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.server.report.Block.Column;
import org.hydroeta.server.report.Block.Entry;
import org.jspecify.annotations.Nullable;

/** Collects a report's blocks. */
final class Pages {
    final List<Block> blocks = new ArrayList<>();

    void chapter(String title) {
        blocks.add(new Block.Heading(2, title, ""));
    }

    void chapterOnNewPage(String title) {
        blocks.add(new Block.Heading(2, title, "newPage"));
    }

    /** It starts with a picture, which must fit under it. */
    void sectionWithPicture(String title) {
        blocks.add(new Block.Heading(3, title, "tall"));
    }

    void section(String title) {
        blocks.add(new Block.Heading(3, title, ""));
    }

    void text(String text) {
        text(text, "");
    }

    void text(String text, String style) {
        blocks.add(new Block.Paragraph(text, style));
    }

    static List<Entry> row(@Nullable Object... cells) {
        return Arrays.stream(cells).map(Entry::of).toList();
    }

    /** Each column is written as its share of the width, then its label: "3 Name|1 Unit". */
    static List<Column> columns(String written) {
        return Stream.of(written.split("\\|", -1))
                .map(column -> column.split(" ", 2))
                .map(parts -> new Column(parts.length > 1 ? parts[1] : "", Integer.parseInt(parts[0])))
                .toList();
    }

    /** One without rows is left out. */
    void table(String title, String columns, Stream<List<Entry>> rows) {
        table(title, columns(columns), rows.toList(), Integer.MAX_VALUE);
    }

    void table(String title, List<Column> columns, List<List<Entry>> rows, int printedRows) {
        if (!rows.isEmpty()) {
            blocks.add(new Block.Grid(title, columns, rows, printedRows, ""));
        }
    }

    void working(String title, List<WorkingStep> steps, DoubleFunction<Entry> digits) {
        table(
                title,
                "14 Part|23 Figure|34 How|14 Value|9 Unit|16 Source",
                IntStream.range(0, steps.size()).mapToObj(i -> {
                    WorkingStep step = steps.get(i);
                    return row(
                            i > 0 && steps.get(i - 1).section().equals(step.section()) ? "" : step.section(),
                            step.label(),
                            step.formula(),
                            digits.apply(step.value()),
                            step.unit(),
                            step.source());
                }));
    }

    void budget(Budget budget, boolean printed) {
        int decimals = Digits.decimalsOf(budget.plusMinus());
        String unit = budget.unit().equals("%") ? "points" : budget.unit();
        table(
                "Uncertainty at 95 %. " + budget.label() + ": "
                        + Digits.fixed(budget.value(), decimals).text() + " " + budget.unit() + " ± "
                        + Digits.fixed(budget.plusMinus(), decimals).text() + " " + unit,
                columns("6 Source|2 Adds ± (" + unit + ")|2 Share of the variance (%)"),
                budget.contributions().stream()
                        .map(part -> row(
                                part.source() + (part.estimated() ? " (by sampling)" : ""),
                                Digits.fixed(part.plusMinus(), decimals),
                                Digits.fixed(part.sharePct(), 0)))
                        .toList(),
                printed ? Integer.MAX_VALUE : 0);
    }
}
