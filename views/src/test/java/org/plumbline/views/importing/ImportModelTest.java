package org.plumbline.views.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.Importer;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.model.Progress;
import org.plumbline.views.Samples;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Tasks;

/** How the import dialog words problems, and what its remedies do. A and B are quoted in USD. */
class ImportModelTest {
    private static final String UNCLEAR_DATES = "date,id,close\n06/07/2012,A,91\n";

    @TempDir
    Path folder;

    private Workspace workspace;
    private Desk desk;
    private ImportModel model;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder.resolve("workspace"));
        Samples.load(workspace, Samples.companies(folder));
        desk = new Desk(
                workspace,
                new Tasks(Runnable::run, Runnable::run, failure -> {
                    throw new AssertionError(failure);
                }),
                new Samples.ScriptedDialogs(),
                "SFWUSG",
                null);
        model = new ImportModel(desk);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    /** A tilde ends a line of the file. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        date,id,close~06/07/2012,A,1            |      |           | Say whether the day or the month comes first.          | Day first, Month first
        date;id;close~2012-06-01;A;1.205        |      |           | Say whether the decimal mark is a point or a comma.    | Decimal point, Decimal comma
        date,id,close~2012-06-01T23:00:00Z,Q,1  |      |           | Enter the zone of the trading day in the Time zone box. | Go to Time zone
        Date,Close~2012-06-01,1                 |      |           | Name it in the Series id box.                          | Go to Series id
        Date,Value~2012-06-01,1                 |      |           | and say what it is in the Kind box.                    | Go to Series id, Go to Kind
        Date,Foo,Bar~2012-06-01,1,2             |      |           | dividends or official in the Kind box.                 | Go to Kind
        Date,Foo,Bar~2012-06-01,1,2             | ID   | A         | Choose with the Value column box from: Foo, Bar.       | Go to Value column
        Date,USD,JPY~2012-06-01,1.1,120         |      |           | such as EUR, in the Base currency box.                 | Go to Base currency
        a,b,c~x,y,z                             |      |           | Choose its kind in the Kind box, and then its columns. | Go to Kind
        a,b,c~x,y,z                             | KIND | prices    | by entering date=VALUE in the Supply box.              | Go to Columns, Go to Supply
        date,id,close~2012-06-01,A,1~2012-06-01,B,1 | ID | A       | the Series id box names only one. Empty that box.      | Go to Series id
        date,id,close~2012-06-01,A,1~2012-06-01,A,2 |    |         | one series with HEADER=VALUE in the Only rows box.     | Go to Only rows
        date,id,close~2012-06-01,A,1            | WHERE | id=Z     | has no row that the Only rows box keeps.               | Go to Only rows
        date,id,close~2012-06-01,A,1            | ZONE | Mars      | Mars in the Time zone box is no time zone.             | Go to Time zone
        id,close~A,1                            | FILL | date=soon1 | column date (the Supply box): "soon1" is not a date.  | Go to Supply
        """)
    void aProblemNamesTheDialogsBoxesAndOffersThem(
            String content, Option option, String value, String words, String buttons) {
        add("vendor.csv", content.replace('~', '\n') + "\n");
        if (option != null) model.set(option, value);
        assertThat(model.problems.get()).contains(words).doesNotContain("--");
        assertThat(String.join(", ", captions())).isEqualTo(buttons);
        assertThat(model.canStore.get()).isFalse();
    }

    @Test
    void aBadCellIsWordedAsItsProblemIs() {
        add("vendor.csv", UNCLEAR_DATES);
        Preview table = model.selected.get().orElseThrow();
        assertThat(model.faultAt(table, 2, 0)).contains(model.problems.get());
        assertThat(model.faultAt(table, 2, 1)).isEmpty();
    }

    @Test
    void aRemedyAnswersForItsOwnFileEvenIfAnotherHasTheSameName() {
        Path good = add("one/prices.csv", "date,id,close\n2012-05-14,B,99\n");
        Path unclear = add("two/prices.csv", UNCLEAR_DATES);
        assertThat(model.selected.get().map(Preview::path)).contains(good);

        press("Day first");
        assertThat(model.selected.get().map(Preview::path)).contains(unclear);
        assertThat(model.options().get(Option.DATES)).isEqualTo("day-first");
        assertThat(model.counts.get()).isEqualTo("Rows: 2 new, 0 unchanged, 0 corrected.");
        assertThat(captions()).isEmpty();
    }

    @Test
    void remediesAreForOneFileAtATime() {
        add("first.csv", UNCLEAR_DATES);
        add("second.csv", "Date,Close\n2012-06-01,1\n");
        model.selected.set(Optional.of(model.tables.get().get(0)));
        assertThat(captions()).containsExactly("Day first", "Month first");
        press("Month first");
        assertThat(model.fixes.get().table().map(Preview::where)).contains("second.csv");
    }

    @Test
    void aColumnThatIsNoCurrencyCanBePassedOver() {
        add("vendor.csv", "date,id,close,currency\n2012-06-01,A,91,EUR\n");
        assertThat(model.problems.get())
                .endsWith("or correct the instrument. If that is no price's currency, pass it over.");
        press("Pass over the currency");
        assertThat(model.counts.get()).isEqualTo("Rows: 1 new, 0 unchanged, 0 corrected.");
    }

    @Test
    void aWarningHasRemediesToo() {
        add("vendor.csv", "date,id,close,split\n2012-06-01,A,45,\n2012-06-04,A,45,2\n");
        assertThat(model.warnings.get()).contains("To undo that, read them as split-adjusted.");
        press("Closes are split adjusted");
        assertThat(model.warnings.get()).isEmpty();
        assertThat(captions()).containsExactly("Closes are as traded");
    }

    @Test
    void aFileCanBeReadWithoutWhatWasRemembered() {
        add("vendor_2012-07-06.csv", UNCLEAR_DATES);
        press("Day first");
        model.store(() -> model = new ImportModel(desk));
        add("vendor_2012-07-09.csv", "date,id,close\n09/07/2012,A,92\n");
        assertThat(model.notes.get()).isEqualTo("vendor_2012-07-09.csv was read as the last file like it was.");
        press("Read it afresh");
        assertThat(captions()).containsExactly("Day first", "Month first");
    }

    @Test
    void aFileCanBeTakenOverACorrection() {
        Importer importer = workspace.importer("Ada");
        importer.store(
                importer.row(Kind.PRICES, Map.of("date", "2012-05-04", "id", "B", "close", "104")),
                "Misprint",
                Progress.NONE);
        add("again.csv", "date,id,close\n2012-05-04,B,100\n");
        assertThat(model.warnings.get()).endsWith("If the files are right after all, tick “Over corrections”.");
        press("Tick “Over corrections”");
        assertThat(model.overCorrections.get()).isTrue();
        assertThat(model.notes.get()).contains("of 2012-05-04: 104 → 100");
    }

    @Test
    void aWeightFileIsSentToItsScreen() {
        add("weights.csv", "id,weight\nA,1\n");
        assertThat(model.problems.get())
                .isEqualTo(
                        "weights.csv is a weight file, which is never imported directly. Review it on the Weights screen.");
    }

    @Test
    void onlyALongTableHasFieldsToMap() {
        add("long.csv", "date,id,close\n2012-06-01,A,91\n");
        assertThat(model.fields()).contains("date", "id", "close");
        model.removeSelected();
        add("wide.csv", "Date,A,B\n2012-06-01,91,99\n");
        assertThat(model.kind()).contains(Kind.PRICES);
        assertThat(model.fields()).isEmpty();
    }

    private Path add(String name, String content) {
        Path file = Samples.write(folder.resolve("inbox").resolve(name), content);
        model.add(List.of(file));
        return file;
    }

    private List<Fix> offered() {
        Fixes fixes = model.fixes.get();
        return Stream.concat(fixes.forAllFiles().stream(), fixes.forTable().stream())
                .toList();
    }

    private List<String> captions() {
        return offered().stream().map(Fix::caption).toList();
    }

    private void press(String caption) {
        assertThat(captions()).contains(caption);
        model.apply(offered().get(captions().indexOf(caption)));
    }
}
