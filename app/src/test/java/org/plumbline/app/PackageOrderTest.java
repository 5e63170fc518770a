package org.plumbline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Refusal;

/** Holds the packages inside {@code data} and {@code views} to their order. */
class PackageOrderTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plumbline");

    /** The layers of {@code data} that lie below its use cases, lowest first. Each may use only those before it. */
    private static final List<String> LOWER_LAYERS = List.of(
            "data.internal.disk", "data.internal.legacy", "data.facts", "data.definition", "data.store", "data.read");

    @Test
    void theLowerLayersOfDataReachUpOnlyInReleasedSignatures() {
        Set<String> upward = new TreeSet<>();
        for (int at = 0; at < LOWER_LAYERS.size(); at++) {
            List<String> allowed = LOWER_LAYERS.subList(0, at + 1);
            upward.addAll(uses(
                    in(LOWER_LAYERS.get(at)),
                    in("data")
                            .and(target -> allowed.stream()
                                    .noneMatch(layer -> in(layer).test(target)))));
        }
        assertThat(upward)
                .containsExactlyInAnyOrder(
                        // Store's constructor and Backup.salvage take a Patience.
                        "Store -> Patience",
                        "Backup -> Patience",
                        // Imports.append, Records.publish and whatever else appends to a Store throw Overtaken.
                        "Store -> Overtaken",
                        "Imports -> Overtaken",
                        "Records -> Overtaken");
    }

    @Test
    void whatLiesLooseInDataIsPublic() {
        classes()
                .that()
                .resideInAPackage("org.plumbline.data")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(PRODUCT);
    }

    @Test
    void theInternalPackagesOfDataDependOneWay() {
        slices().matching("org.plumbline.data.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void useCasesThatAreGivenAnArchiveNeverCallBackIntoTheWorkspace() {
        Predicate<JavaClass> useCases =
                in("data.internal").or(in("data.close")).or(type -> type.isEquivalentTo(Amendments.class));
        assertThat(uses(useCases, target -> target.isEquivalentTo(Workspace.class)))
                .isEmpty();
    }

    @Test
    void thePackagesOfTheWindowDependOneWay() {
        slices().matching("org.plumbline.views.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void screensShowWhatIsStoredButNeverReachIntoTheStore() {
        Set<String> readOnly = Set.of(
                "AuditEntry",
                "Publication",
                "Submission",
                "Snapshot",
                "Shelf",
                "Imports",
                "Import",
                "Acknowledgement",
                "Ledger",
                "Entry",
                "Weight",
                "Damaged",
                "Salvaged");
        Predicate<JavaClass> store = in("data.store").and(target -> !readOnly.contains(target.getSimpleName()));
        assertThat(uses(in("views"), store.or(target -> target.getSimpleName().equals("Archive"))))
                // A damaged workspace does not open, so there is no Workspace to ask for its salvage.
                .containsExactly("Rescue -> Backup");
    }

    @Test
    void aRefusalIsMadeOfProblemsAndNeverOfText() {
        assertThat(PRODUCT.get(Refusal.class).getConstructorCallsToSelf().stream()
                        .map(call -> call.getOriginOwner())
                        .map(PackageOrderTest::fileOf))
                .containsOnly("Refused", "Refusal");
    }

    /** Each pair as "Store -> Patience". A use by a nested class counts for the file that it is in. */
    private static Set<String> uses(Predicate<JavaClass> origins, Predicate<JavaClass> targets) {
        return PRODUCT.stream()
                .filter(origins)
                .flatMap(origin -> origin.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(targets)
                        .map(target -> fileOf(origin) + " -> " + target.getSimpleName()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String fileOf(JavaClass type) {
        return type.getEnclosingClass().map(PackageOrderTest::fileOf).orElseGet(type::getSimpleName);
    }

    /** In that package of Plumbline's, or in one below it. */
    private static Predicate<JavaClass> in(String name) {
        return type -> (type.getPackageName() + ".").startsWith("org.plumbline." + name + ".");
    }
}
