package org.plumbline.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Day;

/** A formula is one package and a descriptor. Other code asks the descriptor, or chooses where the compiler checks it. */
class FormulaArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plumbline");
    private static final String FORMULA_PACKAGES = "org.plumbline.model.formula.internal.*";

    /** A formula's own classes in the data module, which read its keys and write its workbook. */
    private static final String OWN_CLASSES_IN_DATA =
            "org\\.plumbline\\.data\\.(definition\\.internal\\.(?!Definition)\\w+Assembly|report\\.(\\w+Recomputation|EventsSheet))(\\$.*)?";

    private static final Set<String> CONSTANTS =
            Stream.of(Formula.values()).map(Formula::name).collect(Collectors.toSet());

    @Test
    void onlyTheListOfFormulasKnowsTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FORMULA_PACKAGES, Formula.class.getPackageName())
                .should()
                .dependOnClassesThat()
                .resideInAPackage(FORMULA_PACKAGES)
                .check(PRODUCT);
    }

    /** The selection package serves the shares and divisor formulas. */
    @Test
    void onlyAFormulasOwnClassesKnowItsTerms() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        FORMULA_PACKAGES, "org.plumbline.model.definition", "org.plumbline.model.selection")
                .and()
                .haveNameNotMatching(OWN_CLASSES_IN_DATA)
                .should()
                .dependOnClassesThat(belongToAnyOf(Terms.class.getPermittedSubclasses()))
                .check(PRODUCT);
    }

    @Test
    void theReleasedTestsOfTypeAreNotUsed() {
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it tests the type of terms",
                        access -> Set.of("isOverlay", "holdsTotalReturnLevels").contains(access.getName())))
                .check(PRODUCT);
    }

    @Test
    void anExposureIsReadThroughTheDescriptor() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Day.class, ExposureDecision.class)
                .and()
                .doNotHaveSimpleName("VolatilityRecomputation")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it is Day.volatility",
                        access -> access.getTargetOwner().isEquivalentTo(Day.class)
                                && access.getName().equals("volatility")))
                .check(PRODUCT);
    }

    /** Java 17 checks that a switch has every constant only if it is an expression with no default. */
    @Test
    void twoFilesChooseByFormulaAndTheCompilerChecksEachChoice() throws IOException {
        Set<String> choosing = new TreeSet<>();
        List<String> unchecked = new ArrayList<>();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(sourcesWithAConstant()));
            for (CompilationUnitTree unit : task.parse()) {
                String file =
                        Path.of(unit.getSourceFile().toUri()).getFileName().toString();
                new TreeScanner<Void, Void>() {
                    @Override
                    public Void visitSwitch(SwitchTree choice, Void unused) {
                        if (isByFormula(choice.getCases())) unchecked.add(file);
                        return super.visitSwitch(choice, null);
                    }

                    @Override
                    public Void visitSwitchExpression(SwitchExpressionTree choice, Void unused) {
                        if (isByFormula(choice.getCases())) {
                            choosing.add(file);
                            if (choice.getCases().stream()
                                    .anyMatch(each -> each.getExpressions().isEmpty())) unchecked.add(file);
                        }
                        return super.visitSwitchExpression(choice, null);
                    }
                }.scan(unit, null);
            }
        }
        assertThat(unchecked).as("switches that could forget a formula").isEmpty();
        assertThat(choosing).containsExactly("Formulas.java", "Recomputation.java");
    }

    private static boolean isByFormula(List<? extends CaseTree> cases) {
        List<String> labels = cases.stream()
                .flatMap(each -> each.getExpressions().stream())
                .map(Object::toString)
                .toList();
        return !labels.isEmpty() && CONSTANTS.containsAll(labels);
    }

    /** The main sources that name any formula's constant. */
    private static List<Path> sourcesWithAConstant() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module : List.of("model", "data", "views", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    if (CONSTANTS.stream().anyMatch(Files.readString(file)::contains)) found.add(file);
                }
            }
        }
        return found;
    }
}
