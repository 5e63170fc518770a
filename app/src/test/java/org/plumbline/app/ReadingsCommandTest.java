package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReadingsCommandTest extends Typing {
    private static final String ON_RECORD = " --by committee --reason Minutes";

    @Test
    void listsWhatIsNewerUntilItIsAdopted() {
        assertThat(done("readings").column("index")).isEmpty();
        done("readings --adopt SRET SRETP --revision 1" + ON_RECORD);
        assertThat(done("readings").out()).contains("\nSRET,1,2,", "\nSRETP,1,2,", "spun-off");

        assertThat(done("readings --adopt SRET --dry-run").err())
                .contains("leaves out SRETP", "no levels to compare", "Nothing was stored");
        assertThat(done("readings --adopt SRETP --from 2027-01-04" + ON_RECORD).err())
                .contains("Revision 2 applies to SRETP from 2027-01-04");
        assertThat(done("readings").column("index")).containsExactly("SRET");
        assertThat(done("history SRETP").out()).contains("2027-01-04,amendment,", "Revision 2 of the readings");
    }

    @Test
    void anAdoptionNeedsIndicesANameAndAReason() {
        assertThat(refused(2, "readings --from 2027-01-04")).contains("--adopt");
        assertThat(refused(2, "readings --adopt SRET")).contains("--by");
        assertThat(refused(1, "readings --adopt SRET --revision 3" + ON_RECORD)).contains("no revision 3");
    }
}
