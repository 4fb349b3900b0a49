package org.hydroeta.server.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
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

    record Session(String username) {}

    record SignIn(
            @Field(label = "User name", min = 1, max = 100) String username,
            @Field(label = "Password", max = 200) String password) {}

    record FirstAccount(
            @Field(label = "Token", min = 1, max = 100, help = "From the link that the first start prints.")
            String token,

            @Field(label = "User name", min = 1, max = 50) String username,
            @Field(label = "Password", min = 12, max = 200) String password) {}

    private final AuthenticationManager authenticator;
    private final Accounts accounts;

    SessionController(AuthenticationManager authenticator, Accounts accounts) {
        this.authenticator = authenticator;
        this.accounts = accounts;
    }

    @Operation(summary = "Who is signed in")
    @GetMapping(SESSION)
    Session getSession(Principal principal) {
        return new Session(principal.getName());
    }

    @Operation(summary = "Sign in, in a browser")
    @SecurityRequirements
    @PostMapping(SESSION)
    Session signIn(@RequestBody SignIn signIn, HttpServletRequest request, HttpServletResponse response) {
        Authentication signedIn;
        try {
            signedIn = authenticator.authenticate(
                    UsernamePasswordAuthenticationToken.unauthenticated(signIn.username(), signIn.password()));
        } catch (BadCredentialsException wrong) {
            throw new ProblemException(HttpStatus.UNAUTHORIZED, "The user name or password is wrong.");
        }
        // A new session, so that an id planted before the sign-in is worth nothing.
        signOut(request);
        new HttpSessionSecurityContextRepository().saveContext(new SecurityContextImpl(signedIn), request, response);
        return new Session(signedIn.getName());
    }

    @Operation(summary = "Sign out")
    @DeleteMapping(SESSION)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    @Operation(summary = "Create the first account, and sign in")
    @SecurityRequirements
    @PostMapping(FIRST_ACCOUNT)
    @ResponseStatus(HttpStatus.CREATED)
    Session createFirstAccount(
            @RequestBody FirstAccount account, HttpServletRequest request, HttpServletResponse response) {
        accounts.createFirst(account.token(), account.username(), account.password());
        return signIn(new SignIn(account.username(), account.password()), request, response);
    }
}
