package org.hydroeta.server.demo;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Rule;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Demo")
@RestController
@RequestMapping("/api/v1/demo")
class DemoController {

    private final Demo demo;

    DemoController(Demo demo) {
        this.demo = demo;
    }

    @Operation(summary = "The demo's plant and unit, if they are there")
    @Allowed(Rule.READ)
    @GetMapping
    Demo.DemoContent getDemo() {
        return demo.content();
    }

    @Operation(summary = "Remove the demo for good")
    @Allowed(Rule.WRITE)
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeDemo() {
        demo.remove();
    }
}
