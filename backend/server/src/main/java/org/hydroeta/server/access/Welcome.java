package org.hydroeta.server.access;

import org.hydroeta.server.api.Role;
import org.hydroeta.server.database.StartupException;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Tells whoever started the service where it is, and how to get in. Links go to the console and not to the log. */
@Component
class Welcome {
    private final People people;
    private final Invitations invitations;
    private final Audit audit;
    private final Environment environment;

    Welcome(People people, Invitations invitations, Audit audit, Environment environment) {
        this.people = people;
        this.invitations = invitations;
        this.audit = audit;
        this.environment = environment;
    }

    @EventListener(ApplicationReadyEvent.class)
    void print() {
        String listening = environment.getRequiredProperty("server.address");
        String host = listening.equals("0.0.0.0") || listening.contains(":") ? "localhost" : listening;
        String scheme = environment.containsProperty("server.ssl.key-store") ? "https" : "http";
        String address = scheme + "://" + host + ":" + environment.getProperty("local.server.port");
        String recovered = environment.getProperty("hydroeta.recover", "");
        String link = "";
        if (!recovered.isBlank()) {
            if (!People.isName(recovered)) {
                throw new StartupException("HYDROETA_RECOVER is not a user name.", People.NAME_RULE);
            }
            audit.record("Make an administrator, with a link to a new password", "HYDROETA_RECOVER=" + recovered);
            people.put(recovered, new People.PersonInput(Role.ADMIN, null, null, false));
            link = "Set " + recovered + "'s password with this link, then remove HYDROETA_RECOVER:\n\n  " + address
                    + invitations.invite(recovered).path() + "\n";
        } else if (people.noneYet()) {
            link = "Create the first account with this link. It works once, within 24 hours:\n\n  " + address
                    + "/first-account#" + invitations.newFirstAccountToken() + "\n";
        }
        System.out.println("\nHydroeta is at " + address + "\n" + link);
    }
}
