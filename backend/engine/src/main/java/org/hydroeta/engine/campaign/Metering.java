package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Instrument.InstrumentKind;

/** Holds a campaign's instruments to the guideline's classes and calibrations. */
final class Metering {
    private static final double CLASS = 0.2;
    private static final Pattern WRITTEN_CLASS =
            Pattern.compile("(?i)(?:cl(?:ass)?\\.?\\s*)?(\\d+(?:[.,]\\d+)?)\\s*(S?)");
    private static final List<InstrumentKind> CHAIN =
            List.of(InstrumentKind.WATTMETER, InstrumentKind.VOLTAGE_TRANSFORMER, InstrumentKind.CURRENT_TRANSFORMER);

    private Metering() {}

    static List<Finding> of(Dossier dossier) {
        if (dossier.instruments().isEmpty()) {
            return dossier.tests().isEmpty()
                    ? List.of()
                    : Stream.of(
                                    Finding.missing(
                                            "9.2",
                                            "No instrument is listed, so no calibration is shown.",
                                            "List the instruments, with their certificates."),
                                    chain(List.of()).orElseThrow())
                            .toList();
        }
        return Stream.concat(
                        dossier.instruments().stream()
                                .flatMap(instrument -> Stream.concat(
                                                ofClass(instrument).stream(),
                                                calibrations(instrument, dossier.campaign()).stream())
                                        .map(finding -> finding.about(instrument.name()))),
                        chain(dossier.instruments()).stream())
                .toList();
    }

    private static Optional<Finding> ofClass(Instrument instrument) {
        InstrumentKind kind = instrument.kind();
        if (!CHAIN.contains(kind) && kind != InstrumentKind.VOLTMETER && kind != InstrumentKind.AMMETER) {
            return Optional.empty();
        }
        String wanted = kind == InstrumentKind.VOLTAGE_TRANSFORMER ? "0.2" : "0.2S";
        Matcher written = WRITTEN_CLASS.matcher(
                requireNonNullElse(instrument.accuracyClass(), "").strip());
        if (!written.matches()) {
            return Optional.of(
                    Finding.missing("8.1.7", "It has no class that can be read.", "Enter it, as in " + wanted + "."));
        }
        double number = Double.parseDouble(written.group(1).replace(',', '.'));
        return number < CLASS
                        || (number == CLASS
                                && (!wanted.endsWith("S") || !written.group(2).isEmpty()))
                ? Optional.empty()
                : Optional.of(Finding.departure(
                        "8.1.7",
                        "Its class is " + instrument.accuracyClass() + ", where the guideline asks for " + wanted + ".",
                        "Use one of that class, or agree on this one."));
    }

    private static List<Finding> calibrations(Instrument instrument, Campaign campaign) {
        var findings = new ArrayList<Finding>();
        LocalDate tested = campaign.testDate();
        if (instrument.calibratedBefore() == null || instrument.certificate() == null) {
            findings.add(Finding.missing(
                    "9.2", "Its calibration before the test lacks a date or a certificate.", "Enter both."));
        } else if (tested != null
                && (instrument.calibratedBefore().isAfter(tested)
                        || (instrument.validUntil() != null
                                && instrument.validUntil().isBefore(tested)))) {
            findings.add(Finding.departure(
                    "9.2",
                    "Its certificate does not cover the day of the test.",
                    "Have it calibrated, and agree on the readings that it took."));
        }
        if (instrument.calibratedAfter() == null
                || (tested != null && instrument.calibratedAfter().isBefore(tested))) {
            findings.add(Finding.departure(
                            "9.2",
                            "It was not calibrated again after the test.",
                            "Have that done, or waive it in writing.")
                    .unless(campaign.waiver(Waiver.WaivedMatter.CALIBRATION_AFTER)));
        } else if (instrument.drift() == null) {
            findings.add(Finding.missing(
                    "9.2",
                    "The laboratory's statement on the change between its calibrations is not recorded.",
                    "Enter it."));
        }
        if (instrument.drift() == Instrument.Drift.OUTSIDE_LIMITS) {
            findings.add(Finding.departure(
                    "9.2",
                    "It changed beyond its limits between the calibrations.",
                    "Agree on a correction, or repeat the readings that it took."));
        }
        return findings;
    }

    /** The worst instrument of each kind, by the root of the sum of squares. */
    private static Optional<Finding> chain(List<Instrument> instruments) {
        List<Instrument> links =
                instruments.stream().filter(each -> CHAIN.contains(each.kind())).toList();
        if (links.stream().map(Instrument::kind).distinct().count() < CHAIN.size()
                || links.stream().anyMatch(each -> each.uncertaintyPct() == null)) {
            return Optional.of(Finding.missing(
                    "11 h",
                    "The metering chain's 0.2 % cannot be checked.",
                    "List the wattmeter and both transformers, each with its calibrated uncertainty."));
        }
        double pct = Math.sqrt(CHAIN.stream()
                .mapToDouble(kind -> Math.pow(
                        links.stream()
                                .filter(each -> each.kind() == kind)
                                .mapToDouble(each -> requireNonNull(each.uncertaintyPct()))
                                .max()
                                .orElseThrow(),
                        2))
                .sum());
        return pct <= CLASS + 1e-9
                ? Optional.empty()
                : Optional.of(Finding.departure(
                        "11 h",
                        "The wattmeter and its transformers come to " + plain(pct, 3) + " %, above 0.2 %.",
                        "Calibrate them more closely, and correct for their errors."));
    }
}
