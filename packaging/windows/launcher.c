/*
 * Starts the installed Plumbline on Windows, as run_plumbline in launch.sh does on Linux. It is compiled twice: for the
 * console, and with WINDOW defined for the Start menu.
 *
 * Neither java.exe nor jpackage's launcher would do. Both squeeze arguments into the legacy code page, which loses
 * letters of people's names, and neither chooses options by command. So this loads Java into its own process.
 */
#include <windows.h>

#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define JAR L"\\app\\plumbline.jar"
#define ARCHIVE L"\\app\\classes.jsa"

/* The folder that holds "app" and "runtime". */
static wchar_t *home;
static JavaVMOption *options;
static int option_count;
static UINT input_page, output_page;
static BOOL started;

static wchar_t *join(const wchar_t *first, const wchar_t *second) {
    wchar_t *both = calloc(wcslen(first) + wcslen(second) + 1, sizeof *both);
    return wcscat(wcscpy(both, first), second);
}

static wchar_t *at_home(const wchar_t *name) { return join(home, name); }

static BOOL exists(const wchar_t *path) { return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES; }

static char *encode(UINT page, const wchar_t *text) {
    int size = WideCharToMultiByte(page, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc(size);
    WideCharToMultiByte(page, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

/* Java reads its options, and so its own folder's name, in the legacy code page. */
static BOOL fits_code_page(const wchar_t *text) {
    BOOL lost = FALSE;
    if (GetACP() != CP_UTF8) WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text, -1, NULL, 0, NULL, &lost);
    return !lost;
}

static void JNICALL restore_console(jint status) {
    (void)status;
    if (input_page) SetConsoleCP(input_page);
    if (output_page) SetConsoleOutputCP(output_page);
}

static void say(const wchar_t *message) {
#ifdef WINDOW
    MessageBoxW(NULL, message, L"Plumbline cannot start", MB_ICONERROR);
#else
    fprintf(stderr, "error: %s\n", encode(CP_UTF8, message));
    fflush(stderr);
#endif
    restore_console(1);
}

static _Noreturn void fail(const wchar_t *message) {
    say(message);
    exit(1);
}

static _Noreturn void fail_to_load(const wchar_t *file) {
    fail(join(file, L" is missing, damaged or blocked. Install Plumbline again, or unpack the whole of its zip."));
}

static const wchar_t NO_JAVA[] = L"Java could not start. Check the options in the environment variable PLUMBLINE_OPTS, "
                                 L"and that the computer has memory to spare.";

static void JNICALL java_aborts(void) {
    if (started) restore_console(1);
    else say(NO_JAVA);
}

static void find_home(void) {
    static wchar_t path[32768], short_path[32768];
    GetModuleFileNameW(NULL, path, ARRAYSIZE(path));
    *wcsrchr(path, L'\\') = 0;
    home = path;
    /* The command has the folder "bin" to itself, so that no DLL comes onto the path with it. */
    wchar_t *last = wcsrchr(path, L'\\');
    if (last && !_wcsicmp(last, L"\\bin") && !exists(at_home(L"\\app"))) *last = 0;
    if (fits_code_page(path)) return;
    if (!GetShortPathNameW(path, short_path, ARRAYSIZE(short_path)) || !fits_code_page(short_path))
        fail(join(path, L" has letters that Java cannot start from. Move the folder to a path of plain letters."));
    home = short_path;
}

static void add_hook(char *option, void *function) {
    options = realloc(options, (option_count + 1) * sizeof *options);
    options[option_count++] = (JavaVMOption){option, function};
}

static void add_option(const wchar_t *option) { add_hook(encode(CP_ACP, option), NULL); }

static void add_options_of(const wchar_t *name) {
    FILE *file = _wfopen(at_home(name), L"r");
    if (!file) fail_to_load(at_home(name));
    for (char word[1024]; fscanf(file, "%1023s", word) == 1;) add_hook(_strdup(word), NULL);
    fclose(file);
}

/* Split as a command line is, so that an option with a space can be quoted. */
static void add_users_options(void) {
    const wchar_t *text = _wgetenv(L"PLUMBLINE_OPTS");
    if (!text) return;
    if (!fits_code_page(text)) fail(L"PLUMBLINE_OPTS has letters that Java cannot read in an option. Use plain letters.");
    int count;
    wchar_t **words = CommandLineToArgvW(join(L"java ", text), &count);
    for (int at = 1; at < count; at++) add_option(words[at]);
}

/* The file of options for the command that the arguments name: see command_of and choose_options in launch.sh. */
static const wchar_t *options_for(int count, wchar_t **arguments) {
    for (int at = 0; at < count; at++) {
        const wchar_t *word = arguments[at];
        if (!wcscmp(word, L"-w") || !wcscmp(word, L"--workspace") || !wcscmp(word, L"--wait")) at++;
        else if (!wcsncmp(word, L"-w", 2) || !wcsncmp(word, L"--workspace=", 12) || !wcsncmp(word, L"--wait=", 7)) continue;
        else if (!wcscmp(word, L"open")) break;
        else return wcscmp(word, L"import") ? L"\\app\\other.options" : L"\\app\\import.options";
    }
    return L"\\app\\open.options";
}

/*
 * An archive of classes serves only jars of the path and time that it was made for. The file "classes.jsa.place" says
 * for which it was last tried.
 */
static char *this_place(void) {
    static char place[4096];
    WIN32_FILE_ATTRIBUTE_DATA jar;
    if (!GetFileAttributesExW(at_home(JAR), GetFileExInfoStandard, &jar)) fail_to_load(at_home(JAR));
    snprintf(place, sizeof place, "%lu %lu %s", jar.ftLastWriteTime.dwHighDateTime, jar.ftLastWriteTime.dwLowDateTime,
             encode(CP_UTF8, home));
    return place;
}

static BOOL archive_was_tried_here(void) {
    char tried[4096] = "";
    FILE *file = _wfopen(at_home(ARCHIVE L".place"), L"rb");
    if (!file) return FALSE;
    fread(tried, 1, sizeof tried - 1, file);
    fclose(file);
    return !_stricmp(tried, this_place());
}

/* Fails for a user under Program Files, and for the second of two starts at once. */
static BOOL claim_archive(void) {
    HANDLE file = CreateFileW(at_home(ARCHIVE L".place"), GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return FALSE;
    DWORD done;
    BOOL claimed = (DeleteFileW(at_home(ARCHIVE L".size")) || GetLastError() == ERROR_FILE_NOT_FOUND) &&
                   WriteFile(file, this_place(), strlen(this_place()), &done, NULL);
    CloseHandle(file);
    return claimed;
}

/* It inherits no handle and not our folder, so a script that reads our output does not wait for it. */
static void make_archive(BOOL wait) {
    wchar_t *java = at_home(L"\\runtime\\bin\\javaw.exe");
    /* ClassArchive.java says why it wants the short name. */
    wchar_t alias[MAX_PATH];
    DWORD length = GetShortPathNameW(home, alias, MAX_PATH);
    size_t size = 3 * wcslen(home) + MAX_PATH + 200;
    wchar_t *line = calloc(size, sizeof *line);
    _snwprintf(line, size - 1, L"\"%ls\" -XX:+UseSerialGC -cp \"%ls\" org.plumbline.app.ClassArchive \"%ls\"", java,
               join(length && length < MAX_PATH ? alias : home, JAR), at_home(ARCHIVE));
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK};
    PROCESS_INFORMATION process;
    DWORD flags = DETACHED_PROCESS | (wait ? 0 : BELOW_NORMAL_PRIORITY_CLASS);
    if (CreateProcessW(java, line, NULL, NULL, FALSE, flags, NULL, home, &startup, &process) && wait)
        WaitForSingleObject(process.hProcess, INFINITE);
}

/* Returns whether there is a whole archive. ClassArchive.java says what "classes.jsa.size" holds. */
static BOOL add_archive(void) {
    FILE *note = _wfopen(at_home(ARCHIVE L".size"), L"r");
    if (!note) return FALSE;
    unsigned long size;
    wchar_t option[64];
    WIN32_FILE_ATTRIBUTE_DATA found;
    BOOL whole = fwscanf(note, L"%lu %63ls", &size, option) == 2 &&
                 GetFileAttributesExW(at_home(ARCHIVE), GetFileExInfoStandard, &found) && found.nFileSizeLow == size;
    fclose(note);
    if (whole) add_option(join(join(option, L"="), at_home(ARCHIVE)));
    return whole;
}

/* Several computers may start from one network folder, each by a path of its own. */
static BOOL is_on_local_disk(void) {
    wchar_t root[] = {home[0], home[1], L'\\', 0};
    return home[1] == L':' && GetDriveTypeW(root) != DRIVE_REMOTE;
}

static JNIEnv *start_java(JavaVM **vm) {
    wchar_t *library = at_home(L"\\runtime\\bin\\server\\jvm.dll");
    /* Java's DLLs find the C runtime there, and not in the current folder. */
    SetDllDirectoryW(at_home(L"\\runtime\\bin"));
    HMODULE java = LoadLibraryW(library);
    if (!java) fail_to_load(library);
    jint(JNICALL * create)(JavaVM **, void **, void *) = (void *)GetProcAddress(java, "JNI_CreateJavaVM");
    JavaVMInitArgs setup = {.version = JNI_VERSION_10, .nOptions = option_count, .options = options};
    JNIEnv *env;
    if (create(vm, (void **)&env, &setup) != JNI_OK) fail(NO_JAVA);
    started = TRUE;
    return env;
}

/* Main ends the process itself, unless it throws. */
static int run_main(int count, wchar_t **arguments) {
    JavaVM *vm;
    JNIEnv *env = start_java(&vm);
    jclass main_class = (*env)->FindClass(env, "org/plumbline/app/Main");
    if (!main_class) fail_to_load(at_home(JAR));
    jmethodID method = (*env)->GetStaticMethodID(env, main_class, "main", "([Ljava/lang/String;)V");
    jobjectArray strings = (*env)->NewObjectArray(env, count, (*env)->FindClass(env, "java/lang/String"), NULL);
    for (int at = 0; at < count; at++) {
        jstring string = (*env)->NewString(env, arguments[at], wcslen(arguments[at]));
        (*env)->SetObjectArrayElement(env, strings, at, string);
        (*env)->DeleteLocalRef(env, string);
    }
    (*env)->CallStaticVoidMethod(env, main_class, method, strings);
    int status = (*env)->ExceptionCheck(env);
    (*env)->ExceptionDescribe(env);
    (*vm)->DestroyJavaVM(vm);
    restore_console(status);
    return status;
}

int main(void) {
    int count;
    wchar_t **arguments = CommandLineToArgvW(GetCommandLineW(), &count) + 1;
    count--;
    /* Plumbline prints UTF-8. Both pages are set, as chcp sets them. Without a console they are 0. */
    input_page = GetConsoleCP();
    output_page = GetConsoleOutputCP();
    if (input_page) SetConsoleCP(CP_UTF8);
    if (output_page) SetConsoleOutputCP(CP_UTF8);
    find_home();

    /* The installer asks for this, since it may write where the users may not. */
    if (count == 1 && !wcscmp(arguments[0], L"--archive-classes")) {
        claim_archive();
        make_archive(TRUE);
        restore_console(0);
        return 0;
    }
    const wchar_t *jar = JAR;
    if (archive_was_tried_here()) {
        if (add_archive() && exists(at_home(ARCHIVE L".jar"))) jar = ARCHIVE L".jar";
    } else if (is_on_local_disk() && claim_archive()) {
        make_archive(FALSE);
    }

    add_option(join(L"-Djava.class.path=", at_home(jar)));
    /* JavaFX's DLLs lie there. It would otherwise take any of their names from the path. */
    add_option(join(L"-Djava.library.path=", at_home(L"\\runtime\\bin")));
    add_option(L"--enable-native-access=ALL-UNNAMED");
    add_option(L"-Dplumbline.arguments=exact");
    add_options_of(L"\\app\\jvm.options");
    add_options_of(options_for(count, arguments));
    DWORD mode;
    if (GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode)) add_option(L"-Dplumbline.terminal=true");
    add_users_options();
    add_hook("exit", restore_console);
    add_hook("abort", java_aborts);
    return run_main(count, arguments);
}
