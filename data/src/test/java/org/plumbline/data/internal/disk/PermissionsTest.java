package org.plumbline.data.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Windows' access lists, which are stood in for so that this runs anywhere. */
class PermissionsTest {
    private static final AclEntry DESK = allowing("desk");
    private static final AclEntry EVERYONE = allowing("everyone");

    @Test
    void aCopyGetsTheOriginalsListInPlaceOfItsFolders() throws IOException {
        Listed copy = new Listed(true, EVERYONE);
        assertThat(Permissions.pass(new Listed(true, DESK), copy)).isTrue();
        assertThat(copy.getAcl()).containsExactly(DESK);
    }

    @Test
    void aListIsWrittenOnlyIfItMustBeAndARefusalIsReported() throws IOException {
        assertThat(Permissions.pass(new Listed(true, DESK), new Listed(false, DESK)))
                .isTrue();
        assertThat(Permissions.pass(new Listed(true), new Listed(false, EVERYONE)))
                .isTrue();
        assertThat(Permissions.pass(new Listed(true, DESK), new Listed(false, EVERYONE)))
                .isFalse();
    }

    private static AclEntry allowing(String name) {
        return AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(() -> name)
                .setPermissions(AclEntryPermission.READ_DATA, AclEntryPermission.WRITE_DATA)
                .build();
    }

    private static final class Listed implements AclFileAttributeView {
        private final boolean mayChange;
        private List<AclEntry> entries;

        Listed(boolean mayChange, AclEntry... entries) {
            this.mayChange = mayChange;
            this.entries = List.of(entries);
        }

        @Override
        public List<AclEntry> getAcl() {
            return entries;
        }

        @Override
        public void setAcl(List<AclEntry> wanted) throws IOException {
            if (!mayChange) throw new AccessDeniedException("copy");
            entries = wanted;
        }

        @Override
        public String name() {
            return "acl";
        }

        @Override
        public UserPrincipal getOwner() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setOwner(UserPrincipal owner) {
            throw new UnsupportedOperationException();
        }
    }
}
