package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Many messages are rare, so their templates are checked in the source and not when they are first needed. */
class TemplatesTest {
    /** The calls that take a template, and its position among their arguments. */
    private static final Map<String, Integer> TEMPLATE_AT =
            Map.of("Problem.of", 1, "Phrase.of", 0, "advise", 0, "instruct", 1, "after", 0);

    private final List<String> faults = new ArrayList<>();
    private int checked;

    @Test
    void everyTemplateIsALiteralWithAFigureForEachGap() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
            for (CompilationUnitTree unit : task.parse()) {
                new TreeScanner<Void, Void>() {
                    @Override
                    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
                        check(call);
                        return super.visitMethodInvocation(call, null);
                    }
                }.scan(unit, null);
            }
        }
        assertThat(checked).isPositive();
        assertThat(faults).isEmpty();
    }

    private void check(MethodInvocationTree call) {
        if (!(call.getMethodSelect() instanceof MemberSelectTree method)) return;
        String name = method.getIdentifier().toString();
        Integer at = TEMPLATE_AT.get(name.equals("of") ? method.toString() : name);
        if (at == null || call.getArguments().size() <= at) return;
        Optional<String> template = literal(call.getArguments().get(at));
        // Other types have a method of this name too.
        if (template.isEmpty() && name.equals("after")) return;
        checked++;
        int figures = call.getArguments().size() - at - 1;
        if (template.filter(text -> text.matches("(?s)[^{}]*(\\{\\w+}[^{}]*){" + figures + "}"))
                .isEmpty()) faults.add(call.toString());
    }

    private static Optional<String> literal(ExpressionTree expression) {
        if (expression instanceof BinaryTree sum)
            return literal(sum.getLeftOperand())
                    .flatMap(left -> literal(sum.getRightOperand()).map(left::concat));
        return expression instanceof LiteralTree literal && literal.getValue() instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    private static List<Path> sources() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module : List.of("model", "data", "views", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(found::add);
            }
        }
        return found;
    }
}
