package org.plumbline.data.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rights-protected files are made up, with the names of streams that [MS-OFFCRYPTO] gives. */
class ProtectedFilesTest extends FormatLab {
    @Test
    void aRightsProtectedXlsxIsNamedAsSuch() throws IOException {
        assertRightsProtected(saved("closes.xlsx", sealed("EncryptedPackage", "DRMEncryptedDataSpace")));
    }

    @Test
    void theNoticeInARightsProtectedXlsIsNotReadAsItsTable() throws IOException {
        POIFSFileSystem container = sealed("\tDRMContent", "\tDRMDataSpace");
        try (HSSFWorkbook notice = new HSSFWorkbook()) {
            notice.createSheet().createRow(0).createCell(0).setCellValue("Permission is restricted.");
            container.createDocument(new ByteArrayInputStream(notice.getBytes()), "Workbook");
        }
        assertRightsProtected(saved("closes.xls", container));
    }

    @Test
    void soIsAWrappedCsv() {
        assertRightsProtected(file("closes.csv", ".pfile\3\0\0\0"));
    }

    @ParameterizedTest
    @EnumSource(names = {"standard", "agile"})
    void aWorkbookWithAPasswordIsNamedAsSuch(EncryptionMode mode) throws IOException, GeneralSecurityException {
        POIFSFileSystem container = new POIFSFileSystem();
        Encryptor lock = new EncryptionInfo(mode).getEncryptor();
        lock.confirmPassword("made up");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = lock.getDataStream(container)) {
            workbook.createSheet();
            workbook.write(out);
        }
        refusalOf(saved("closes.xlsx", container))
                .hasMessageContainingAll("closes.xlsx is protected by a password", "save a copy");
    }

    private void assertRightsProtected(Path file) {
        refusalOf(file).hasMessageContainingAll(file.getFileName() + " is rights-protected", "ask the sender");
    }

    private static POIFSFileSystem sealed(String content, String dataSpace) throws IOException {
        POIFSFileSystem container = new POIFSFileSystem();
        container.createDocument(new ByteArrayInputStream(new byte[64]), content);
        container
                .createDirectory("\6DataSpaces")
                .createDirectory("DataSpaceInfo")
                .createDocument(dataSpace, new ByteArrayInputStream(new byte[16]));
        return container;
    }

    private Path saved(String name, POIFSFileSystem container) throws IOException {
        try (container) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            container.writeFilesystem(bytes);
            return file(name, bytes.toByteArray());
        }
    }
}
