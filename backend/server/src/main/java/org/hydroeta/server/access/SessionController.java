package org.hydroeta.server.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Sign-in")
@RestController
class SessionController {
    static final String SESSION = "/api/v1/session";
    static final String FIRST_ACCOUNT = "/api/v1/first-account";
    static final String INVITATION = "/api/v1/invitation";
    static final String SIGN_IN_METHODS = "/api/v1/sign-in-methods";

    /** The calls that open a session. */
    static final List<String> DOORS = List.of(SESSION, FIRST_ACCOUNT, INVITATION);

    record Session(String username, Role role, List<String> campaigns, List<String> units) {}

    /** {@code singleSignOnPath} is where a browser goes for it, if it is set up. */
    record SignInMethods(@Nullable String singleSignOnPath) {}

    record SignIn(
            @Field(label = "User name", min = 1, max = 100) String username,
            @Field(label = "Password", max = 200) String password) {}

    record FirstAccount(
            @Field(label = "Token", min = 1, max = 100, help = "From the link that the first start prints.")
            String token,

            @Field(label = "User name", min = 1, max = 50) String username,
            @Field(label = "Password", min = 12, max = 200) String password) {}

    record Acceptance(
            @Field(label = "Token", min = 1, max = 100, help = "From the link, between the # and the colon.")
            String token,

            @Field(label = "Password", min = 12, max = 200) String password) {}

    record PasswordChange(
            @Field(label = "Present password", max = 200) String password,

            @Field(label = "New password", min = 12, max = 200)
            String newPassword) {}

    private final People people;
    private final Passwords passwords;
    private final Invitations invitations;
    private final SingleSignOn singleSignOn;

    SessionController(People people, Passwords passwords, Invitations invitations, SingleSignOn singleSignOn) {
        this.people = people;
        this.passwords = passwords;
        this.invitations = invitations;
        this.singleSignOn = singleSignOn;
    }

    @Operation(summary = "Who is signed in, with which rights")
    @Allowed(Rule.SIGNED_IN)
    @GetMapping(SESSION)
    Session getSession(Caller caller) {
        return new Session(caller.name(), caller.role(), caller.campaigns(), caller.units());
    }

    @Operation(summary = "Whether there is single sign-on")
    @SecurityRequirements
    @Allowed(Rule.ANYONE)
    @GetMapping(SIGN_IN_METHODS)
    SignInMethods getSignInMethods() {
        return new SignInMethods(singleSignOn.isOn() ? SingleSignOn.PATH : null);
    }

    @Operation(summary = "Sign in, in a browser")
    @SecurityRequirements
    @Allowed(Rule.ANYONE)
    @PostMapping(SESSION)
    Session signIn(@RequestBody SignIn signIn, HttpServletRequest request, HttpServletResponse response) {
        String name = People.normal(signIn.username());
        if (!passwords.isRight(name, signIn.password(), request.getRemoteAddr())) {
            people.find(name).ifPresent(person -> Audit.note("As " + person.username()));
            throw new ProblemException(HttpStatus.UNAUTHORIZED, "The user name or password is wrong.");
        }
        return open(name, request, response);
    }

    private Session open(String username, HttpServletRequest request, HttpServletResponse response) {
        people.signIn(username, request, response);
        return getSession(people.caller(username).orElseThrow());
    }

    @Operation(summary = "Sign out")
    @Allowed(Rule.SIGNED_IN)
    @DeleteMapping(SESSION)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request) {
        People.signOut(request);
    }

    @Operation(summary = "Change one's own password, which ends one's other sessions")
    @Allowed(Rule.SIGNED_IN)
    @PostMapping(SESSION + "/password")
    Session changePassword(
            @RequestBody PasswordChange change,
            Caller caller,
            HttpServletRequest request,
            HttpServletResponse response) {
        Fields.require(
                !TokenFilter.bearsToken(request)
                        && passwords.isRight(caller.name(), change.password(), request.getRemoteAddr()),
                "password",
                "This is not your present password.");
        passwords.set(caller.name(), change.newPassword());
        return open(caller.name(), request, response);
    }

    @Operation(summary = "Create the first account, and sign in")
    @SecurityRequirements
    @Allowed(Rule.ANYONE)
    @PostMapping(FIRST_ACCOUNT)
    @ResponseStatus(HttpStatus.CREATED)
    Session createFirstAccount(
            @RequestBody FirstAccount account, HttpServletRequest request, HttpServletResponse response) {
        return open(
                invitations.createFirst(account.token(), account.username(), account.password()), request, response);
    }

    @Operation(summary = "Set a password by an invitation's link, and sign in")
    @SecurityRequirements
    @Allowed(Rule.ANYONE)
    @PostMapping(INVITATION)
    Session acceptInvitation(
            @RequestBody Acceptance acceptance, HttpServletRequest request, HttpServletResponse response) {
        return open(invitations.accept(acceptance.token(), acceptance.password()), request, response);
    }
}
