package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The manual's table is the supported API. What it names is explained by Javadoc, and all else that is public is deprecated. */
class SupportedApiTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\|[^|]*\\| `((?:data|model)\\.[\\w.]+)` \\|(.*)\\|$");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern OUR_TYPE = Pattern.compile("org\\.plumbline\\.[\\w.]+");

    /** Every type has these, or its kind of type does. */
    private static final Set<String> INHERENT =
            Set.of("toString", "equals", "hashCode", "getMessage", "values", "valueOf");

    /** The members that the manual names, by the full name of their type. */
    private static final Map<String, Set<String>> MANUAL = new TreeMap<>();

    /** The public types outside internal packages. Those nested in an unsupported type share its fate, and are left out. */
    private static final List<TypeElement> TYPES = new ArrayList<>();

    private static Elements elements;

    @BeforeAll
    static void readTheManualAndTheSources() throws IOException {
        Matcher row = ROW.matcher(Files.readString(Path.of("../docs/scripting.md")));
        while (row.find())
            MANUAL.put(
                    "org.plumbline." + row.group(1),
                    CODE.matcher(row.group(2))
                            .results()
                            .map(code -> code.group(1))
                            .collect(Collectors.toSet()));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            Map<String, Path> sources = sources();
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(sources.values()));
            elements = task.getElements();
            sources.keySet().forEach(name -> collect(elements.getTypeElement(name)));
        }
    }

    @Test
    void whatTheManualNamesExistsAndIsNotDeprecated() {
        assertThat(MANUAL).isNotEmpty();
        assertThat(supportedTypes().map(TypeElement::toString)).containsExactlyInAnyOrderElementsOf(MANUAL.keySet());
        supportedTypes()
                .forEach(type -> assertThat(members(type).map(SupportedApiTest::signature))
                        .as("%s", type)
                        .containsAll(MANUAL.get(type.toString())));
        assertThat(supported().filter(elements::isDeprecated).map(SupportedApiTest::name))
                .isEmpty();
    }

    @Test
    void whatIsSupportedIsExplained() {
        assertThat(supported()
                        .filter(element -> explanation(element).strip().split("\\s+").length < 3)
                        .map(SupportedApiTest::name))
                .isEmpty();
    }

    @Test
    void whatIsSupportedTakesAndGivesOnlySupportedTypes() {
        Stream<String> mentioned = supported()
                .flatMap(
                        element -> OUR_TYPE.matcher(element.asType().toString()).results())
                .map(found -> found.group());
        assertThat(mentioned).isSubsetOf(MANUAL.keySet());
    }

    @Test
    void allElseThatIsPublicIsDeprecated() {
        Stream<Element> all = Stream.concat(TYPES.stream(), supportedTypes().flatMap(SupportedApiTest::members));
        // The constructor that a record gets without writing one has no place for an annotation.
        Stream<Element> unmarked = all.filter(element -> !isSupported(element))
                .filter(element -> elements.getOrigin(element) == Elements.Origin.EXPLICIT)
                .filter(element -> element.getAnnotation(Deprecated.class) == null);
        assertThat(unmarked.map(SupportedApiTest::name))
                .as("Deprecate these, name them in docs/scripting.md, or move them to a package named internal")
                .isEmpty();
    }

    private static Stream<TypeElement> supportedTypes() {
        return TYPES.stream().filter(SupportedApiTest::isSupported);
    }

    private static Stream<Element> supported() {
        return supportedTypes()
                .flatMap(type -> Stream.concat(Stream.of(type), members(type).filter(SupportedApiTest::isSupported)));
    }

    private static boolean isSupported(Element element) {
        if (element instanceof TypeElement) return MANUAL.containsKey(element.toString());
        return element.getKind() == ElementKind.ENUM_CONSTANT
                || MANUAL.get(element.getEnclosingElement().toString()).contains(signature(element));
    }

    private static Stream<Element> members(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(member -> isVisible(member) && !(member instanceof TypeElement))
                .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
                .filter(member -> !INHERENT.contains(member.getSimpleName().toString()))
                .map(Element.class::cast);
    }

    /** Its Javadoc, or for a record's accessor the record's line on that component. */
    private static String explanation(Element element) {
        String own = elements.getDocComment(element);
        if (own != null) return own;
        Matcher line = Pattern.compile("@param " + element.getSimpleName() + "\\s([^@]*)")
                .matcher(Objects.requireNonNullElse(elements.getDocComment(element.getEnclosingElement()), ""));
        return line.find() ? line.group(1) : "";
    }

    /** As the manual writes it, such as "run(String, Map, LocalDate)". */
    private static String signature(Element member) {
        if (!(member instanceof ExecutableElement method))
            return member.getSimpleName().toString();
        Element named = method.getKind() == ElementKind.CONSTRUCTOR ? method.getEnclosingElement() : method;
        return named.getSimpleName()
                + method.getParameters().stream()
                        .map(parameter -> parameter
                                .asType()
                                .toString()
                                .replaceAll("<.*>", "")
                                .replaceAll(".*[. ]", ""))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Element element) {
        return element instanceof TypeElement
                ? element.toString()
                : element.getEnclosingElement() + "." + signature(element);
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private static void collect(TypeElement type) {
        if (!isVisible(type)) return;
        TYPES.add(type);
        if (!isSupported(type)) return;
        for (Element member : type.getEnclosedElements()) if (member instanceof TypeElement nested) collect(nested);
    }

    /** By the full name of the type that each file holds. */
    private static Map<String, Path> sources() throws IOException {
        Map<String, Path> found = new TreeMap<>();
        for (String module : List.of("model", "data")) {
            Path root = Path.of("..", module, "src", "main", "java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(file -> found.put(
                                root.relativize(file)
                                        .toString()
                                        .replaceAll("\\.java$", "")
                                        .replaceAll("[/\\\\]", "."),
                                file));
            }
        }
        found.keySet().removeIf(name -> name.contains(".internal."));
        return found;
    }
}
