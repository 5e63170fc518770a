import java.nio.file.Path;
import java.util.Map;
import org.plumbline.data.Workspace;
import org.plumbline.model.formula.Run;

public class PrintLevels {
    public static void main(String[] arguments) {
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]))) {
            Run run = workspace.state().run(arguments[1], Map.of(), null);
            for (int day = 0; day < run.size(); day++) System.out.println(run.date(day) + "," + run.level(day));
        }
    }
}
