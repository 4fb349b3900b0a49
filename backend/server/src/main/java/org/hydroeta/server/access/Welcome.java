package org.hydroeta.server.access;

import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Tells whoever started the service where it is, and how to make the first account. */
@Component
class Welcome {

    private final Accounts accounts;
    private final Environment environment;

    Welcome(Accounts accounts, Environment environment) {
        this.accounts = accounts;
        this.environment = environment;
    }

    /** The link goes to the console and not to the log. Its token follows a #, so no proxy records it either. */
    @EventListener(ApplicationReadyEvent.class)
    void print() {
        String listening = environment.getRequiredProperty("server.address");
        String host = listening.equals("0.0.0.0") || listening.contains(":") ? "localhost" : listening;
        String scheme = environment.containsProperty("server.ssl.key-store") ? "https" : "http";
        String address = scheme + "://" + host + ":" + environment.getProperty("local.server.port");
        System.out.println("\nHydroeta is at " + address);
        if (accounts.noneYet()) {
            System.out.println("Create the first account with this link. It works once, within 24 hours:\n\n  "
                    + address + "/first-account#" + accounts.newFirstAccountToken() + "\n");
        }
    }
}
