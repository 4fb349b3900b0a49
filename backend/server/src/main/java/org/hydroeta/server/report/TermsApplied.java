package org.hydroeta.server.report;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.server.report.Pages.row;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.compliance.Terms;
import org.hydroeta.engine.compliance.Tolerance;
import org.hydroeta.engine.input.Records;

/** The chapter that states the contract's terms, and the defaults that stood in for an agreement. */
final class TermsApplied {
    private TermsApplied() {}

    static void write(Pages pages, Campaign campaign, List<FieldTest> tests) {
        pages.chapter("Terms and defaults applied");
        pages.text(
                "A value marked † is the default. Limits among them are common practice that was not checked against a standard.");
        Stream<List<Block.Entry>> general = Stream.of(
                row("Identical units", String.valueOf(campaign.identicalUnits())),
                row(
                        "Rejection limit (CEA 10.3)",
                        Digits.general(campaign.rejectionLimitPoints())
                                + (campaign.rejectionLimitPoints() == 1 ? " †" : "")));
        pages.table(
                "Contract",
                "1|1",
                Stream.of(
                                general,
                                lines(requireNonNullElse(campaign.terms(), Terms.USUAL), any -> true),
                                lines(campaign.curveTermsInForce(), any -> true))
                        .flatMap(some -> some));
        campaign.efficiencies()
                .forEach(guarantee -> pages.table(
                        guarantee.subject().words() + (guarantee.peakPct() == null ? ", weighted" : ", peak"),
                        "1|1",
                        Stream.concat(
                                lines(guarantee, value -> !(value.value() instanceof Subject)),
                                guarantee.tolerance() == Tolerance.SHARE_OF_LOSSES
                                                && guarantee.toleranceOfLossesPct() == null
                                        ? Stream.of(row("Share of the losses", "10 % †"))
                                        : Stream.empty())));
        Optional.ofNullable(campaign.output())
                .ifPresent(each -> pages.table("Output", "1|1", lines(each, any -> true)));
        Optional.ofNullable(campaign.cycle())
                .ifPresent(each -> pages.table("Cycle efficiency", "1|1", lines(each, any -> true)));
        Optional.ofNullable(campaign.powerFactor())
                .ifPresent(each -> pages.table("Power factor", "1|1", lines(each, any -> true)));
        tests.forEach(test -> pages.table(
                "Defaults in the test \"" + test.key() + "\"",
                "1|1",
                Stream.concat(
                        lines(test.input(), value -> value.isDefault() && value.value() instanceof Number),
                        Records.spec(test.input().getClass(), "latitudeDeg")
                                .flatMap(any -> Records.spec(test.input().getClass(), "gravityMs2"))
                                .filter(spec -> Records.get(test.input(), spec) == null)
                                .map(spec -> row("Gravity", "9.7803·(1 + 0.0053·sin²φ) − 3·10⁻⁶·z †"))
                                .stream())));
    }

    private static Stream<List<Block.Entry>> lines(Record record, Predicate<InputValue> shown) {
        return InputValue.in(record)
                .filter(value -> value.isSingle() && value.isWorthPrinting() && shown.test(value))
                .map(value -> row(
                        value.label(),
                        (value.entry().text() + " " + value.unit()).strip() + (value.isDefault() ? " †" : "")));
    }
}
