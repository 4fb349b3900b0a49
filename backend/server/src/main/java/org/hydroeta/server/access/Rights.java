package org.hydroeta.server.access;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rows;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A role, with the campaigns of a contractor or the units of a historian. */
record Rights(Role role, List<String> campaigns, List<String> units) {
    /** Selects {@code campaigns} and {@code units} beside a row of people or tokens. */
    static final String COLUMNS = """
            array(select campaign from access_grant where holder = id and campaign is not null order by 1) as campaigns,
            array(select unit from access_grant where holder = id and unit is not null order by 1) as units""";

    static Rights of(Role role, @Nullable List<String> campaigns, @Nullable List<String> units) {
        var rights = new Rights(role, requireNonNullElse(campaigns, List.of()), requireNonNullElse(units, List.of()));
        Fields.require(
                role == Role.CONTRACTOR || rights.campaigns.isEmpty(),
                "campaigns",
                "Only a CONTRACTOR is held to campaigns. Leave them out, or change the role.");
        Fields.require(
                role == Role.HISTORIAN || rights.units.isEmpty(),
                "units",
                "Only a HISTORIAN is held to units. Leave them out, or change the role.");
        return rights;
    }

    static Rights of(ResultSet row) throws SQLException {
        return new Rights(Role.valueOf(row.getString("role")), Rows.texts(row, "campaigns"), Rows.texts(row, "units"));
    }

    Caller heldBy(String name) {
        return new Caller(name, role, campaigns, units);
    }

    void grantTo(UUID holder, JdbcClient jdbc) {
        jdbc.sql("delete from access_grant where holder = ?").param(holder).update();
        grant(holder, "campaign", campaigns, jdbc);
        grant(holder, "unit", units, jdbc);
    }

    private static void grant(UUID holder, String table, List<String> keys, JdbcClient jdbc) {
        List<@Nullable String> found = jdbc.sql("insert into access_grant (holder, " + table + ") select ?, key from "
                        + table + " where key = any(?) returning " + table)
                .param(holder)
                .param(keys.toArray(String[]::new))
                .query(String.class)
                .list();
        List<String> unknown = keys.stream().filter(key -> !found.contains(key)).toList();
        Fields.require(
                unknown.isEmpty(),
                table + "s",
                "There is no " + table + " " + Quotes.list(unknown) + ". Create it first.");
    }

    String words() {
        List<String> keys = role == Role.CONTRACTOR ? campaigns : units;
        return role + (keys.isEmpty() ? "" : " of " + String.join(", ", keys));
    }
}
