package org.padiclinalg.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.padiclinalg.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.padiclinalg.cli"));
    }

    /** This module sees all the others but the benchmarks. */
    @Test
    void noClassNameIsUsedTwice() throws IOException {
        List<String> names =
                ClassPath.from(getClass().getClassLoader()).getTopLevelClassesRecursive("org.padiclinalg").stream()
                        .filter(type -> !type.url().toString().matches(".*(/test-classes/|-tests[.]jar).*"))
                        .map(ClassPath.ClassInfo::getSimpleName)
                        .filter(name -> !name.equals("package-info"))
                        .toList();
        assertThat(names)
                .contains("ResidueRing", "PadicMatrix", "WeilPolynomial", "Main")
                .doesNotHaveDuplicates();
    }

    @Test
    void theCommandUsesOnlyWhatTheLibraryExports() {
        classes()
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.padiclinalg..")
                        .or(resideInAnyPackage(
                                "org.padiclinalg.cli..",
                                "org.padiclinalg",
                                "org.padiclinalg.arithmetic",
                                "org.padiclinalg.joint",
                                "org.padiclinalg.roots",
                                "org.padiclinalg.method",
                                "org.padiclinalg.number",
                                "org.padiclinalg.progress",
                                "org.padiclinalg.text",
                                "org.padiclinalg.weil")))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.padiclinalg.cli"));
    }
}
