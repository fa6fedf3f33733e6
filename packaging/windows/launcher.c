/*
 * gaudin.exe, and with WINDOWED "Gaudin Explorer.exe". It starts the runtime beside it in its own
 * process. java.exe would lose every character of an argument that the code page lacks.
 */
#include <jni.h>
#include <string.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#define LONGEST_PATH 32768

/* Asks the C runtime to expand part*.csv, which the shells of Windows leave to the program. */
int _dowildcard = -1;

static wchar_t home[LONGEST_PATH];
static UINT first_code_page;

static wchar_t *joined(const wchar_t *first, const wchar_t *second) {
  wchar_t *text = calloc(wcslen(first) + wcslen(second) + 1, sizeof *text);
  return wcscat(wcscpy(text, first), second);
}

/* The JVM reads its options in the process's code page, which the manifest makes UTF-8. */
static char *narrow(const wchar_t *text) {
  int size = WideCharToMultiByte(CP_ACP, 0, text, -1, NULL, 0, NULL, NULL);
  char *bytes = malloc(size);
  WideCharToMultiByte(CP_ACP, 0, text, -1, bytes, size, NULL, NULL);
  return bytes;
}

/* With no console, messages wait in a temporary file, to be shown if the program fails. */
static void keep_messages(void) {
  wchar_t folder[MAX_PATH + 1], name[MAX_PATH + 1];
  GetTempPathW(MAX_PATH + 1, folder);
  GetTempFileNameW(folder, L"gau", 0, name);
  SetStdHandle(STD_ERROR_HANDLE, CreateFileW(name, GENERIC_READ | GENERIC_WRITE, 0, NULL,
                                             CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, NULL));
}

static void show_messages(void) {
  static char bytes[2000];
  static wchar_t text[sizeof bytes + 1];
  DWORD size = 0;
  SetFilePointer(GetStdHandle(STD_ERROR_HANDLE), 0, NULL, FILE_BEGIN);
  ReadFile(GetStdHandle(STD_ERROR_HANDLE), bytes, sizeof bytes, &size, NULL);
  MultiByteToWideChar(CP_UTF8, 0, bytes, size, text, sizeof bytes);
  MessageBoxW(NULL, size > 0 ? text : L"Java stopped. Run gaudin.exe in a terminal to see why.",
              L"Gaudin Explorer", MB_ICONERROR);
}

static void JNICALL finish(jint status) {
  if (!WINDOWED) {
    SetConsoleOutputCP(first_code_page);
  } else if (status != 0) {
    show_messages();
  }
}

static void JNICALL finish_failed(void) { finish(1); }

static int fail(const char *message) {
  DWORD written;
  WriteFile(GetStdHandle(STD_ERROR_HANDLE), message, strlen(message), &written, NULL);
  finish(1);
  return 1;
}

static JavaVMInitArgs java_options(int count, wchar_t **arguments) {
  const wchar_t *given = _wgetenv(L"GAUDIN_OPTS");
  int words = 0, size = 0;
  /* The first word is read by the rules for a program's name. */
  wchar_t **extra = CommandLineToArgvW(joined(L"java ", given ? given : L""), &words);
  JavaVMOption *options = calloc(words + 4, sizeof *options);
  options[size++] = (JavaVMOption){"exit", (void *)finish};
  options[size++] = (JavaVMOption){"abort", (void *)finish_failed};
  options[size++].optionString =
      narrow(joined(L"-Djava.class.path=", joined(home, L"\\lib\\gaudin.jar")));
  const wchar_t *command = count > 1 ? arguments[1] : L"";
  const wchar_t *tuning = wcscmp(command, L"spectrum") == 0 || wcscmp(command, L"prove") == 0
                              ? L"\\lib\\spectrum.options"
                              : L"\\lib\\usual.options";
  options[size++].optionString = narrow(joined(L"-XX:VMOptionsFile=", joined(home, tuning)));
  for (int i = 1; i < words; i++) {
    options[size++].optionString = narrow(extra[i]);
  }
  return (JavaVMInitArgs){JNI_VERSION_10, size, options, JNI_FALSE};
}

int wmain(int count, wchar_t **arguments) {
  if (WINDOWED) {
    keep_messages();
  } else {
    first_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
  }
  GetModuleFileNameW(NULL, home, LONGEST_PATH);
  *wcsrchr(home, L'\\') = 0;

  /* jvm.dll finds its C runtime there. */
  SetDllDirectoryW(joined(home, L"\\runtime\\bin"));
  HMODULE library = LoadLibraryW(joined(home, L"\\runtime\\bin\\server\\jvm.dll"));
  if (!library) {
    return fail("gaudin: the folder 'runtime' is missing or damaged. Extract the whole zip file, "
                "and start the program from there.\n");
  }
  jint(JNICALL * create)(JavaVM **, JNIEnv **, JavaVMInitArgs *) =
      (void *)GetProcAddress(library, "JNI_CreateJavaVM");
  JavaVMInitArgs options = java_options(count, arguments);
  JavaVM *machine;
  JNIEnv *java;
  if (create(&machine, &java, &options) != JNI_OK) {
    return fail("gaudin: Java did not start. Check the options in GAUDIN_OPTS.\n");
  }
  jclass start = (*java)->FindClass(java, "gaudin/cli/Main");
  if (!start) {
    return fail("gaudin: lib\\gaudin.jar is missing or damaged. Extract the zip file again.\n");
  }
  jobjectArray words =
      (*java)->NewObjectArray(java, count - 1, (*java)->FindClass(java, "java/lang/String"), NULL);
  for (int i = 1; i < count; i++) {
    jstring word = (*java)->NewString(java, arguments[i], wcslen(arguments[i]));
    (*java)->SetObjectArrayElement(java, words, i - 1, word);
    (*java)->DeleteLocalRef(java, word);
  }
  /* Main ends the process, so only an uncaught error comes back. */
  (*java)->CallStaticVoidMethod(
      java, start, (*java)->GetStaticMethodID(java, start, "main", "([Ljava/lang/String;)V"), words);
  (*java)->ExceptionDescribe(java);
  return fail("gaudin: an internal error stopped the program.\n");
}
