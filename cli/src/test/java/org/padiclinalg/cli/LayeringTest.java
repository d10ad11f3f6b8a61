package org.padiclinalg.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
