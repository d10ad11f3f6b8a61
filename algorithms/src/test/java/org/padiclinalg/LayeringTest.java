package org.padiclinalg;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.FirstOrder;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.LeadingForm;
import org.padiclinalg.proof.NeumannSeries;
import org.padiclinalg.proof.ProvedFactor;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.work.Context;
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
            "proof",
            "separation",
            "factor",
            "eigen",
            "search",
            "unramified",
            "operation",
            "schur",
            "exact",
            "certificate",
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

    private static String[] packages(String... names) {
        return Arrays.stream(names).map(name -> "org.padiclinalg." + name).toArray(String[]::new);
    }

    /** Whatever they reach, however indirectly, must be trusted with them. */
    @Test
    void theProofAndTheCertificatesReachNoSearch() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("proof", "certificate"))
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage(
                        packages("search", "separation", "lifting", "method", "qr", "eigen", "operation", "schur"))
                .check(LIBRARY);
    }

    @Test
    void onlyTheProofCanMakeAProvedValue() {
        for (Class<?> proved : List.of(
                ProvedPolynomial.class,
                ProvedFactor.class,
                Region.class,
                Regions.class,
                LeadingForm.class,
                Determinant.class,
                FirstOrder.class,
                NeumannSeries.class,
                Frame.class)) {
            assertThat(proved).isFinal().hasPackage("org.padiclinalg.proof");
            assertThat(proved.getConstructors())
                    .as("the public constructors of %s", proved)
                    .isEmpty();
        }
        assertThat(Circle.class.isSealed()).isTrue();
    }

    /** A search may read the slopes that its witness proves, to see whether it can stop. */
    @Test
    void aSearchMakesNoResult() {
        DescribedPredicate<JavaClass> result = belongToAnyOf(Slope.class, Padic.class, EntryDigits.class)
                .or(resideInAnyPackage("org.padiclinalg", "org.padiclinalg.operation"));
        DescribedPredicate<AccessTarget> maker = DescribedPredicate.describe(
                "makes a result",
                target -> result.test(target.getOwner())
                        && target instanceof CodeUnitAccessTarget code
                        && (code.getName().equals(JavaConstructor.CONSTRUCTOR_NAME)
                                || result.test(code.getRawReturnType())));
        noClasses()
                .that()
                .resideInAnyPackage(packages("search", "separation"))
                .should()
                .accessTargetWhere(JavaAccess.Predicates.target(maker))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Padic.class)
                .check(LIBRARY);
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
                .resideOutsideOfPackages("org.padiclinalg.arithmetic")
                // The context only tells the listener its name.
                .and()
                .doNotBelongToAnyOf(Context.class)
                // An extension only passes on the backend of its base.
                .and()
                .doNotImplement(ExtensionRing.class)
                .should()
                .callMethod(ResidueRing.class, "backend")
                .check(LIBRARY);
    }
}
