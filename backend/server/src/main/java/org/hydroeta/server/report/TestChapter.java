package org.hydroeta.server.report;

import static java.util.stream.Collectors.joining;
import static org.hydroeta.server.report.Pages.row;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.campaign.TestEvidence;
import org.hydroeta.server.campaign.CampaignTest;
import org.hydroeta.server.report.Block.Column;
import org.hydroeta.server.report.Block.Entry;

/** One test's readings, results, checks and working. */
final class TestChapter {
    private static final int PRINTED_ROWS = 120;
    private static final int PRINTED_OF_A_TRACE = 8;
    private static final int PRINTED_BUDGETS = 3;
    private static final int COLUMNS = 7;

    private TestChapter() {}

    static String remarks(CampaignTest test) {
        return Stream.of(
                        test.simulated() ? "Simulated." : "",
                        test.ofUnit() == null ? "" : "Of " + test.ofUnit() + ".",
                        test.retest() ? "Retest." : "",
                        test.fullOpening() ? "Reached full opening." : "",
                        test.failedChecks().isEmpty()
                                ? ""
                                : "Failed checks: " + test.failedChecks().size() + ".")
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
    }

    static void write(Pages pages, CampaignTest stored, FieldTest test, TestEvidence evidence) {
        pages.chapter("Test: " + stored.key());
        pages.text(evidence.title() + ". " + test.method().summary() + " " + remarks(stored));
        pages.section("Readings");
        pages.table(
                "",
                "5 Quantity|2 Value|1 Unit",
                InputValue.in(test.input())
                        .filter(value -> value.isSingle() && value.isWorthPrinting())
                        .map(value -> row(value.label(), value.entry(), value.unit())));
        lists(pages, "", test.input());
        pages.section("Results");
        evidence.otherWarnings().forEach(pages::text);
        pages.table(
                "",
                "8 Figure|2 Value|2 ± at 95 %|1 Unit",
                evidence.figures().stream().map(figure -> {
                    Double spread = figure.plusMinus();
                    return row(
                            figure.label(),
                            figure.value(),
                            spread == null ? new Entry("–", null) : Digits.fixed(spread, Digits.decimalsOf(spread)),
                            figure.unit());
                }));
        pages.table(
                "Validity checks",
                "2 Outcome|5 Check|8 Finding|3 Source",
                evidence.checks().stream()
                        .map(check -> row(
                                check.outcome(),
                                check.subject(),
                                check.finding(),
                                check.source() + " " + check.clause())));
        IntStream.range(0, evidence.budgets().size())
                .forEach(i -> pages.budget(evidence.budgets().get(i), i < PRINTED_BUDGETS));
        pages.working("Working", evidence.working(), Entry::of);
    }

    private static void lists(Pages pages, String of, Record record) {
        List<InputValue> lists = InputValue.in(record)
                .filter(value -> value.value() instanceof List<?> list && !list.isEmpty())
                .toList();
        for (int i = 0; i < lists.size(); i++) {
            InputValue list = lists.get(i);
            List<?> entries = (List<?>) list.value();
            if (entries.get(0) instanceof Record) {
                records(
                        pages,
                        of + list.label(),
                        entries.stream().map(Record.class::cast).toList());
            } else if (entries.get(0) instanceof List<?> pixels) {
                pages.text(of + list.label() + ": " + pixels.size() + " × " + entries.size()
                        + " values, in the file of inputs.");
            } else if (!list.field().beside()) {
                numbers(
                        pages,
                        of + list.label(),
                        i + 1 < lists.size() && lists.get(i + 1).field().beside()
                                ? List.of(list, lists.get(i + 1))
                                : List.of(list));
            }
        }
    }

    private static void numbers(Pages pages, String title, List<InputValue> lists) {
        int length = ((List<?>) lists.get(0).value()).size();
        pages.table(
                title,
                Stream.concat(
                                Stream.of(new Column("No.", 1)),
                                lists.stream().map(list -> new Column(list.heading(), 4)))
                        .toList(),
                IntStream.range(0, length)
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Entry.of(i + 1)),
                                        lists.stream()
                                                .map(list -> Digits.whole((Double) ((List<?>) list.value()).get(i))))
                                .toList())
                        .toList(),
                length > PRINTED_ROWS ? PRINTED_OF_A_TRACE : length);
    }

    private static void records(Pages pages, String title, List<Record> entries) {
        List<Map<String, InputValue>> rows = entries.stream()
                .<Map<String, InputValue>>map(entry -> InputValue.in(entry)
                        .filter(InputValue::isSingle)
                        .collect(Collectors.toMap(
                                InputValue::heading, value -> value, (first, second) -> first, LinkedHashMap::new)))
                .toList();
        List<InputValue> used = List.copyOf(rows.stream()
                .flatMap(row -> row.values().stream())
                .filter(InputValue::isWorthPrinting)
                .collect(Collectors.toMap(
                        InputValue::heading, value -> value, (first, second) -> first, LinkedHashMap::new))
                .values());
        int perTable = (int) Math.ceil(used.size() / Math.ceil(used.size() / (double) COLUMNS));
        for (int from = 0; from < used.size(); from += perTable) {
            List<InputValue> some = used.subList(from, Math.min(used.size(), from + perTable));
            pages.table(
                    from == 0 ? title : title + ", continued",
                    Stream.concat(
                                    Stream.of(new Column("No.", 1)),
                                    some.stream()
                                            .map(value -> new Column(
                                                    value.heading(), value.value() instanceof String ? 6 : 3)))
                            .toList(),
                    IntStream.range(0, rows.size())
                            .mapToObj(i -> Stream.concat(
                                            Stream.of(Entry.of(i + 1)),
                                            some.stream()
                                                    .map(column -> Optional.ofNullable(
                                                                    rows.get(i).get(column.heading()))
                                                            .map(InputValue::entry)
                                                            .orElse(Entry.of(null))))
                                    .toList())
                            .toList(),
                    PRINTED_ROWS);
        }
        IntStream.range(0, entries.size())
                .forEach(i -> lists(pages, title + ", no. " + (i + 1) + ": ", entries.get(i)));
    }
}
