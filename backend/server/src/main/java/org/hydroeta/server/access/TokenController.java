package org.hydroeta.server.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Access")
@RestController
@RequestMapping("/api/v1/tokens")
class TokenController {
    private final Tokens tokens;

    TokenController(Tokens tokens) {
        this.tokens = tokens;
    }

    @Operation(summary = "Create a token, whose secret is shown this once")
    @Allowed(Rule.ADMINISTER)
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Tokens.Token createToken(@RequestBody Tokens.TokenInput input, Caller caller) {
        return tokens.create(input, caller.name());
    }

    @Operation(summary = "List the tokens, newest first")
    @Allowed(Rule.ADMINISTER)
    @GetMapping
    Paged<Tokens.Token> listTokens(@FromQuery Paging paging) {
        return tokens.list(paging);
    }

    @Operation(summary = "Revoke a token")
    @Allowed(Rule.ADMINISTER)
    @DeleteMapping("/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(@PathVariable UUID token) {
        tokens.revoke(token);
    }
}
