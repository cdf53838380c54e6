#include "tests/support/harness.h"

#include <ftw.h>
#include <glob.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { TIMEOUT_SECONDS = 300, OPEN_FOLDERS = 8 };

static Test *tests;
static const char *program, *source;
static char scratch[] = "/tmp/sqema-tests-XXXXXX";

void test_register(Test *test) {
    Test **end = &tests;
    while (*end) {
        end = &(*end)->next;
    }
    *end = test;
}

typedef struct {
    Store store;
    TestBody *body;
    size_t index;
} Running;

static void run_body(void *data) {
    Running *running = data;
    running->body(&running->store, running->index);
}

void test_run(TestBody *body, size_t index) {
    char folder[sizeof scratch + sizeof "/XXXXXX"];
    (void)snprintf(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert(mkdtemp(folder) && chdir(folder) == 0 && setenv("XDG_STATE_HOME", folder, 1) == 0);
    Running running = {.body = body, .index = index};
    store_init(&running.store);
    const Limit limit = budget_run(&running.store.budget, run_body, &running);
    ck_assert_msg(limit == LIMIT_NONE, "%s", limit_message(limit));
    store_free(&running.store);
}

void assert_has(const char *text, const char *part, const char *file, int line) {
    ck_assert_msg(text && strstr(text, part), "%s:%d: no \"%s\" in: %.1500s", file, line, part,
                  text ? text : "(null)");
}

const char *program_path(void) {
    return program;
}

const char *source_path(Store *store, const char *name) {
    return format_string(&store->arena, "%s/%s", source, name);
}

const char *read_file(Store *store, const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot read %s", path);
    Text text = text_new(&store->arena);
    char buffer[BUFSIZ];
    for (size_t got; (got = fread(buffer, 1, sizeof buffer, file)) > 0;) {
        text_append(&text, buffer, got);
    }
    (void)fclose(file);
    return text_string(&text);
}

void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    ck_assert(file && fputs(text, file) != EOF && fclose(file) == 0);
}

static bool is_installed(const char *name) {
    bool found = false;
    for (const char *folders = getenv("PATH"); !found && folders && *folders;) {
        const size_t length = strcspn(folders, ":");
        char path[FILENAME_MAX];
        (void)snprintf(path, sizeof path, "%.*s/%s", (int)length, folders, name);
        found = access(path, X_OK) == 0;
        folders += length + (folders[length] == ':');
    }
    return found;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

/* CK_RUN_CASE=name runs one test. */
int main(int count, char **arguments) {
    if (count != 3 || !mkdtemp(scratch)) {
        (void)fputs("Usage: run-tests PROGRAM SOURCE-FOLDER, both as absolute paths\n", stderr);
        return EXIT_FAILURE;
    }
    program = arguments[1];
    source = arguments[2];
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("TERM", "xterm", 1);
    setenv("INPUTRC", "/dev/null", 1);
    unsetenv("NO_COLOR");
    (void)setlocale(LC_CTYPE, "");
    Suite *suite = suite_create("sqema");
    size_t skipped = 0;
    for (const Test *test = tests; test; test = test->next) {
        if (test->program && !is_installed(test->program)) {
            printf("%s is skipped: it needs %s\n", test->check->name, test->program);
            skipped += test->cases;
            continue;
        }
        TCase *cases = tcase_create(test->check->name);
        tcase_set_timeout(cases, TIMEOUT_SECONDS);
        tcase_add_loop_test(cases, test->check, 0, (int)test->cases);
        suite_add_tcase(suite, cases);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int run = srunner_ntests_run(runner);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    nftw(scratch, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    if (skipped) {
        printf("%zu skipped\n", skipped);
    }
    printf("%d passed, %d failed\n", run - failed, failed);
    return failed || !run ? EXIT_FAILURE : EXIT_SUCCESS;
}

Strings files_matching(Store *store, const char *pattern) {
    Strings paths = {0};
    glob_t found;
    ck_assert_int_eq(glob(source_path(store, pattern), GLOB_BRACE, NULL, &found), 0);
    for (size_t n = 0; n < found.gl_pathc; n++) {
        const char *path = format_string(&store->arena, "%s", found.gl_pathv[n]);
        VEC_PUSH(&store->arena, paths, path);
    }
    globfree(&found);
    return paths;
}
