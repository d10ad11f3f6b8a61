package org.padiclinalg;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.work.ExtensionRing;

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

    /** The table in docs/architecture.md. A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "arithmetic",
            "number",
            "progress",
            "work",
            "elimination",
            "polynomial",
            "scaled",
            "linear",
            "similarity",
            "charpoly",
            "lifting",
            "method",
            "qr",
            "certificate",
            "separation",
            "spectrum",
            "factor",
            "eigen",
            "schur",
            "unramified",
            "entrywise",
            "exact",
            "",
            "text.characters",
            "text.tokens",
            "text.output",
            "text.dialect",
            "text.entries",
            "text.layout",
            "text.json",
            "text");

    private static int layer(JavaClass type) {
        return LAYERS.indexOf(type.getPackageName().replaceFirst("^org\\.padiclinalg\\.?", ""));
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (JavaClass type : LIBRARY.that(not(resideInAnyPackage(BACKENDS)))) {
            assertThat(layer(type)).as("the layer of %s", type.getName()).isNotNegative();
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> layer(use.getTargetClass()) > layer(type)
                            && use.getTargetClass().getPackageName().startsWith("org.padiclinalg"))
                    .isEmpty();
        }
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
                .resideOutsideOfPackages("org.padiclinalg.scaled", "org.padiclinalg.arithmetic")
                // An extension only passes on the backend of its base.
                .and()
                .doNotImplement(ExtensionRing.class)
                .should()
                .callMethod(ResidueRing.class, "backend")
                .check(LIBRARY);
    }
}
