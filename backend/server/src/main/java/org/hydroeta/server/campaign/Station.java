package org.hydroeta.server.campaign;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.Guarantee;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Unit;
import org.jspecify.annotations.Nullable;

/** The station data of the guideline's Appendix I. */
public record Station(int revision, List<StationItem> items) {

    /** {@code known} is what the nameplate or the campaign says, and stands where there is no {@code answer}. */
    public record StationItem(
            String item,
            String group,
            String label,
            @Nullable String answer,
            @Nullable String known) {}

    /** A line without a number starts a group. */
    private static final List<String> ITEMS = """
            General
            A.1 Station
            A.2 Owner, with address, telephone and e-mail
            A.3.a Nearest town, and its distance
            A.3.b District
            A.3.c State
            A.3.d Longitude
            A.3.e Latitude
            A.3.f Altitude
            A.4 Kind of station: run-of-river, dam or canal
            A.5 Source of water
            A.6 Units, and their capacities
            A.7 Greatest and least head
            A.8 Each unit's date of commissioning
            Turbine or pump
            B.1.a Type
            B.1.b Shaft: vertical or horizontal
            B.1.c Make
            B.1.d Rated head
            B.1.e Rated discharge
            B.1.f Rated output
            B.1.g Rated speed
            B.1.h Pressure taps: number, size and places
            B.1.i Weights
            Generator or motor
            B.2.a Make
            B.2.b Type
            B.2.c Rated speed
            B.2.d Rating, and the stator's connection
            B.2.e Designed overload
            B.2.f Runaway speed
            B.2.g Excitation system
            B.2.h Exciter's rating
            B.2.i Cooling
            B.2.j Insulation class of stator and rotor
            B.2.k Excitation transformer's rating
            B.2.l Brushes
            B.2.m Rotor's length and diameter
            B.2.n Air gap
            B.2.o Cooling of the bearings
            B.2.p Weights
            Other equipment
            B.3 Governor: type, make, response time, sensitivity
            B.4 Inlet valve: make, type, closing time
            B.5 Guide vanes or nozzles: kind, number, closing time
            B.6 Basis of the maker's efficiency curves
            B.7 Problems seen, and in which part
            Waterway
            C.1 Weir: type, size, gate, design and flood discharge
            C.2 Desilting tank: discharge, size, outlets
            C.3 Headrace: length, section, lining, discharge
            C.4 Forebay: size, outlets, trash rack
            C.5 Surge tank: type and size
            C.6 Tailrace: length, section, lining, discharge, heat exchangers
            C.7 Station's design discharge
            C.8 One intake, or one for each unit
            C.9 Intake gates: type, number, size, hoist
            C.10 Draft tube gates: type, number, size, hoist
            C.11 Common penstock: length, bore, wall, material, bends
            C.12 Each unit's penstock: length, bore, wall, material
            C.13 Spillway, and its capacity
            Provisions for measuring
            D.1 Discharge: how, where and how often
            D.2 Relative discharge: method
            E.1 Head or pressure: places, instruments, taps
            E.2 Free water levels: places, instruments
            E.3 Marked reference elevations: places, levels
            E.4 Level of the penstock's centre line
            E.5 Level of the turbine's centre line
            """.lines().toList();

    static boolean knows(String item) {
        return item.matches("[A-E]\\.[\\w.]+") && ITEMS.stream().anyMatch(line -> line.startsWith(item + " "));
    }

    static Station of(StationAnswers given, Campaign campaign, Unit unit, Plant plant) {
        Map<String, String> answers = given.answers().stream()
                .collect(Collectors.toMap(StationAnswers.StationAnswer::item, StationAnswers.StationAnswer::answer));
        Map<String, String> known = known(campaign, unit.generator(), plant);
        var items = new ArrayList<StationItem>();
        String group = "";
        for (String line : ITEMS) {
            if (line.charAt(1) == '.') {
                String item = line.substring(0, line.indexOf(' '));
                items.add(new StationItem(
                        item, group, line.substring(item.length() + 1), answers.get(item), known.get(item)));
            } else {
                group = line;
            }
        }
        return new Station(requireNonNullElse(given.revision(), 0), items);
    }

    private static Map<String, String> known(Campaign campaign, Generator generator, Plant plant) {
        var known = new HashMap<>(Map.of(
                "A.1",
                plant.name(),
                "B.2.b",
                "Synchronous",
                "B.2.d",
                plain(1000 * generator.ratedLoad().activePowerMw()) + " kW, power factor "
                        + plain(generator.ratedPowerFactor()) + ", " + plain(1000 * generator.ratedPowerMva())
                        + " kVA, " + plain(generator.frequencyHz()) + " Hz, " + plain(generator.ratedVoltageKv())
                        + " kV"));
        Optional.ofNullable(campaign.purchaser()).ifPresent(name -> known.put("A.2", name));
        Optional.ofNullable(campaign.commissionedOn()).ifPresent(day -> known.put("A.8", "This unit: " + day));
        for (Guarantee guarantee : campaign.efficiencies()) {
            if (guarantee.points() != null && guarantee.subject() != Subject.UNIT) {
                known.merge(
                        guarantee.subject().electrical() ? "B.2.p" : "B.1.i",
                        guarantee.subject().words() + ": "
                                + guarantee.points().stream()
                                        .map(point -> plain(point.weight()) + " at " + plain(guarantee.placeOf(point))
                                                + " " + guarantee.axisUnit())
                                        .collect(joining(", ")),
                        (a, b) -> a + ". " + b);
            }
        }
        return known;
    }
}
