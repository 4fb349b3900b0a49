package org.hydroeta.server.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rule;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Access")
@RestController
@RequestMapping("/api/v1")
class PeopleController {
    private final People people;
    private final Invitations invitations;
    private final Audit audit;

    PeopleController(People people, Invitations invitations, Audit audit) {
        this.people = people;
        this.invitations = invitations;
        this.audit = audit;
    }

    @Operation(summary = "List the people")
    @Allowed(Rule.ADMINISTER)
    @GetMapping("/people")
    Paged<People.Person> listPeople(@FromQuery Paging paging) {
        return people.list(paging);
    }

    @Operation(summary = "Add a person, change their rights, or disable them")
    @Allowed(Rule.ADMINISTER)
    @PutMapping("/people/{username}")
    ResponseEntity<People.Person> putPerson(
            @PathVariable String username, @RequestBody People.PersonInput input, Caller caller) {
        Fields.require(
                !People.normal(username).equals(caller.name()) || (input.role() == Role.ADMIN && !input.disabled()),
                input.disabled() ? "disabled" : "role",
                "You would lock yourself out. Have another administrator do this.");
        return ResponseEntity.status(people.find(username).isEmpty() ? HttpStatus.CREATED : HttpStatus.OK)
                .body(people.put(username, input));
    }

    @Operation(summary = "Make a one-time link by which a person sets their password")
    @Allowed(Rule.ADMINISTER)
    @PostMapping("/people/{username}/invitation")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation invitePerson(@PathVariable String username) {
        return invitations.invite(username);
    }

    @Operation(summary = "The audit trail, newest first")
    @Allowed(Rule.ADMINISTER)
    @GetMapping("/audit")
    Paged<Audit.AuditEntry> listAudit(@FromQuery Audit.AuditQuery query) {
        return audit.list(query);
    }
}
