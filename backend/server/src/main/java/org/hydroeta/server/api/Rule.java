package org.hydroeta.server.api;

import java.util.Set;

/** Who may use a route. A contractor or historian is also held to the campaign or unit that the path names. */
public enum Rule {
    ANYONE("Anyone"),
    SIGNED_IN("Every role", Role.values()),
    /** It stores nothing, and shows nothing that is stored. */
    CALCULATE("Every role but HISTORIAN", Role.ADMIN, Role.ENGINEER, Role.VIEWER, Role.CONTRACTOR),
    READ("ADMIN, ENGINEER and VIEWER", Role.ADMIN, Role.ENGINEER, Role.VIEWER),
    WRITE("ADMIN and ENGINEER", Role.ADMIN, Role.ENGINEER),
    ADMINISTER("ADMIN", Role.ADMIN),
    /** With no campaign in the path, the handler asks the {@link Caller}. */
    READ_CAMPAIGN(
            "ADMIN, ENGINEER, VIEWER, and the campaign's CONTRACTOR",
            Role.ADMIN,
            Role.ENGINEER,
            Role.VIEWER,
            Role.CONTRACTOR),
    ADD_TO_CAMPAIGN("ADMIN, ENGINEER, and the campaign's CONTRACTOR", Role.ADMIN, Role.ENGINEER, Role.CONTRACTOR),
    READ_FEED(
            "ADMIN, ENGINEER, VIEWER, and the unit's HISTORIAN",
            Role.ADMIN,
            Role.ENGINEER,
            Role.VIEWER,
            Role.HISTORIAN),
    /** With no unit in the path, the handler asks the {@link Caller}. */
    FEED("ADMIN, ENGINEER, and the unit's HISTORIAN", Role.ADMIN, Role.ENGINEER, Role.HISTORIAN);

    private final String who;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Role> roles;

    Rule(String who, Role... roles) {
        this.who = who;
        this.roles = Set.of(roles);
    }

    public String who() {
        return who;
    }

    public boolean allows(Role role) {
        return this == ANYONE || roles.contains(role);
    }

    /** Whether even a POST under this rule changes nothing. */
    public boolean onlyReads() {
        return this == CALCULATE || this == READ || this == READ_CAMPAIGN || this == READ_FEED;
    }
}
