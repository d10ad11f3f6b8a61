package org.padiclinalg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.ResidueRing;

class LayeringTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.padiclinalg");

    private static final String[] BACKENDS = {
        "org.padiclinalg.packed", "org.padiclinalg.radix", "org.padiclinalg.bigint", "org.padiclinalg.dgemm"
    };

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void noAlgorithmKnowsABackend() {
        noClasses()
                .that()
                .resideOutsideOfPackages(BACKENDS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BACKENDS)
                .check(LIBRARY);
    }

    @Test
    void noAlgorithmAsksWhichBackendItRunsOn() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.padiclinalg", "org.padiclinalg.arithmetic")
                .should()
                .callMethod(ResidueRing.class, "backend")
                .check(LIBRARY);
    }
}
