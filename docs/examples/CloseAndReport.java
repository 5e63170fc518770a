import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;

/** Takes a workspace, a folder of market data, a definition and the workbook to write. */
public class CloseAndReport {
    public static void main(String[] arguments) {
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]))) {
            ImportPlan plan = workspace.prepare(Map.of(Path.of(arguments[1]), ReadOptions.NONE), Progress.NONE);
            plan.warnings().forEach(System.err::println);
            workspace.store(plan, "", Progress.NONE);

            String index = workspace.define(Path.of(arguments[2])).orElseThrow().id();
            Run run = workspace.state().run(index, Map.of(), null);
            for (int day = 0; day < run.size(); day++) System.out.println(run.date(day) + "," + run.published(day));

            LocalDate last = run.date(run.size() - 1);
            System.out.println(workspace.explainer(index, last).day());

            DailyClose close = workspace.dailyClose();
            Board.Question question = new Board.Question(List.of(index), last, "A. Checker", Map.of());
            Board board = close.board(workspace.state(), question, standing -> {}, Progress.NONE);
            for (Standing standing : close.close(board, Set.of(), "", Progress.NONE).board().standings()) {
                System.out.println(standing.index() + " is " + standing.status());
                standing.breaches().forEach(breach -> System.out.println(breach.message()));
            }

            workspace.report(List.of(index), null, null).write(Path.of(arguments[3]), Progress.NONE);
        }
    }
}
