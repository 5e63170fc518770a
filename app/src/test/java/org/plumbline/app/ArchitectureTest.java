package org.plumbline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.model.review.WeightChecks;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plumbline");

    @Test
    void importsRunFromAppToViewsToDataToModel() {
        noClasses()
                .that()
                .resideInAPackage("org.plumbline.views..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.plumbline.app..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.plumbline.data..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.plumbline.app..", "org.plumbline.views..", "javafx..")
                .check(PRODUCT);
    }

    @Test
    void theModelHasNoWindowSqlOrFiles() {
        classes()
                .that()
                .resideInAPackage("org.plumbline.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.plumbline.model..",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math",
                        "java.text",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theReadersInsidesStayInTheDataModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.plumbline.data..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.plumbline.data.read.internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.plumbline.data.read.internal.outcome")))
                .check(PRODUCT);
    }

    @Test
    void theReadersLayersDependOneWay() {
        com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices()
                .matching("org.plumbline.data.read.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theModelHasNoClock() {
        noClasses()
                .that()
                .resideInAPackage("org.plumbline.model..")
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "a clock",
                        call -> Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName())))
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.plumbline.data.store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.h2..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsKnowNoControl() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Model")
                .or()
                .resideInAPackage("org.plumbline.views.session")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    @Test
    void nothingOpensAPortOrAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\..*(Socket|Connection|Http|Inet).*|java\\.nio\\.channels\\..*(Socket|Datagram).*|org\\.h2\\.tools\\.Server")
                .check(PRODUCT);
    }

    @Test
    void noPackageOfTheModelImportsInACircle() {
        com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices()
                .matching("org.plumbline.model.(**)")
                .should()
                .beFreeOfCycles()
                // This released class only hands on to the checks, which give their results in released types.
                .ignoreDependency(
                        JavaClass.Predicates.equivalentTo(WeightChecks.class),
                        JavaClass.Predicates.resideInAPackage("..review.internal.inspection"))
                .check(PRODUCT);
    }
}
