package org.hydroeta.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hydroeta.engine");

    @Test
    void theEngineIsPlainJavaWithoutInputOrOutput() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.hydroeta.engine..",
                        "org.hipparchus..",
                        "org.jspecify..",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math..",
                        "")
                .check(ENGINE);
    }

    @Test
    void theEngineReadsNoClockSettingOrChance() {
        DescribedPredicate<JavaMethodCall> impure = DescribedPredicate.describe(
                "reads the outside world",
                call -> call.getTargetOwner().isEquivalentTo(System.class)
                        || Set.of("now", "random", "systemDefault", "getDefault")
                                .contains(call.getName()));
        noClasses().should().callMethodWhere(impure).check(ENGINE);
    }

    @Test
    void subjectsFormNoCycle() {
        slices().matching("org.hydroeta.engine.(*)..").should().beFreeOfCycles().check(ENGINE);
    }
}
