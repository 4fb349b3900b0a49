package org.hydroeta.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

class ArchitectureTest {

    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hydroeta.server");

    @Test
    void featuresFormNoCycle() {
        ApplicationModules.of(Hydroeta.class).verify();
    }

    @Test
    void tablesAndControllersStayInsideTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .or()
                .areAnnotatedWith(RestController.class)
                .or()
                .haveSimpleNameEndingWith("Repository")
                .should()
                .bePackagePrivate()
                .check(SERVER);
    }

    @Test
    void controllersDoNotReachTheDatabase() {
        noClasses()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.hydroeta\\.server\\..*(Repository|Table)|org\\.springframework\\.jdbc\\..*|jakarta\\.persistence\\..*")
                .check(SERVER);
    }

    @Test
    void theServerDoesNoNumerics() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hipparchus..", "org.hydroeta.engine.numerics..")
                .check(SERVER);
    }

    @Test
    void looseJsonStopsAtTheEdge() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..api..", "..importing..", "..workbook..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(JsonNode.class)
                .check(SERVER);
    }
}
