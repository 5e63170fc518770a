package org.plumbline.app;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.ErrorLog;
import org.plumbline.data.Patience;
import org.plumbline.data.Product;
import org.plumbline.data.UserFolders;
import org.plumbline.data.Workspace;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.views.Place;
import org.plumbline.views.Window;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, and everything else to standard error. */
@Command(
        name = "plumbline",
        version = "Plumbline " + Product.VERSION,
        sortOptions = false,
        description = {
            "Calculates financial indices and explains every level. With no command it opens the window.",
            Product.DISCLAIMER
        },
        footer = {
            "%nExit status: 0 done, 1 refused or differences found, 2 wrong usage.",
            "Example: plumbline -w trial demo"
        })
final class Plumbline implements Callable<Integer> {
    private static final int PROBLEMS_SHOWN = 30;

    @Option(
            names = {"-w", "--workspace"},
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The workspace folder, created on first use.")
    @Nullable
    Path folder;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            scope = ScopeType.INHERIT,
            description = "How long to wait while another process uses the workspace; 120 by default.")
    long waitSeconds = Patience.USUAL.limit().toSeconds();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    final Terminal terminal;

    private Plumbline(Terminal terminal) {
        this.terminal = terminal;
    }

    static int execute(PrintWriter out, PrintWriter err, boolean interactive, String... arguments) {
        Plumbline root = new Plumbline(new Terminal(out, err, interactive));
        if (arguments.length == 0 || (arguments.length == 2 && arguments[0].equals("-w")))
            return root.openAtOnce(arguments);
        CommandLine line = new CommandLine(root);
        // Reading every command's annotations would cost each start a fifth of a second.
        List<String> named = IntStream.range(0, arguments.length)
                .filter(at -> at == 0 || !List.of("-w", "--workspace", "--wait").contains(arguments[at - 1]))
                .mapToObj(at -> arguments[at])
                .filter(Commands.NAMES::contains)
                .distinct()
                .toList();
        (named.isEmpty() || named.contains("completion") ? Commands.NAMES : named)
                .forEach(name -> line.addSubcommand(name, Commands.create(name, root)));
        line.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Commands::byTask);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setAllowSubcommandsAsOptionParameters(true)
                .setUsageHelpWidth(110)
                .registerConverter(LocalDate.class, Plumbline::date)
                .registerConverter(Path.class, Plumbline::path)
                .setParameterExceptionHandler((wrong, given) -> {
                    err.println("error: " + wrong.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
                    err.println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
                    return 2;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> root.report(failure));
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
            status = root.report(failure);
        }
        root.terminal.endProgress();
        if (out.checkError())
            status = root.report(Problem.of(
                            Fault.FILE, "the results could not be written to standard output, so they are incomplete.")
                    .advise("Check the disk's space. What was stored is safe.")
                    .refusal());
        err.flush();
        return status;
    }

    @Override
    public Integer call() {
        return Window.open(new Place(folder(), null, null, null));
    }

    /** The usual way to open the window, without the third of a second that it takes to load the parser. */
    private int openAtOnce(String... arguments) {
        try {
            if (arguments.length > 0) folder = Path.of(arguments[1]);
            return call();
        } catch (RuntimeException | LinkageError failure) {
            return report(failure);
        }
    }

    Workspace open() {
        return Workspace.open(folder(), Clock.system(ZoneId.systemDefault()), patience());
    }

    Patience patience() {
        return new Patience(Duration.ofSeconds(Math.max(0, waitSeconds)), text -> {
            if (!text.isEmpty()) terminal.note(text);
        });
    }

    Path folder() {
        return folder != null ? folder : UserFolders.data().resolve("workspace");
    }

    private int report(Throwable failure) {
        List<String> problems =
                failure instanceof Refusal refusal ? refusal.problems() : List.of(ErrorLog.record(folder(), failure));
        problems.stream().limit(PROBLEMS_SHOWN).forEach(problem -> terminal.say("error: " + problem));
        if (problems.size() > PROBLEMS_SHOWN) terminal.say("error: and more. " + problems.get(problems.size() - 1));
        if (failure instanceof Refusal refusal) pointToNeeds(Problem.behind(refusal));
        return 1;
    }

    /** A calculation stops at the first input that it misses, and there may be more. */
    private void pointToNeeds(List<Problem> problems) {
        problems.stream()
                .filter(problem ->
                        problem.remedies().stream().anyMatch(remedy -> remedy.action() == Remedy.Action.SHOW_NEEDS))
                .findFirst()
                .ifPresent(problem ->
                        terminal.note("plumbline needs " + problem.place().index() + " lists all that it lacks."));
    }

    private static LocalDate date(String text) {
        // A batch file on Windows has the date only in the user's regional form.
        if (text.equalsIgnoreCase("today")) return LocalDate.now(ZoneId.systemDefault());
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() >= 1900 && date.getYear() <= 2098) return date;
        } catch (DateTimeException unreadable) {
            // One message serves both faults.
        }
        throw new CommandLine.TypeConversionException(
                text + " is not a date from 1900 to 2098. Write it like 2020-03-31.");
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException wrong) {
            throw new CommandLine.TypeConversionException(
                    text + " cannot be the name of a file. Check its quotes, and write it without wildcards.");
        }
    }
}
