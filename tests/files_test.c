/* Writing files: links, owners, streams, pipes and failed drawings. */
#include "repl/system/files.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define SAVED "# sqema session 1\ngoal []p\n"

static void save(Store *store, const char *path) {
    commands_run(store, format_string(&store->arena, "[]p; save %s; show", path));
}

TEST(a_save_follows_links_even_to_a_file_that_is_not_there_yet) {
    ck_assert(mkdir("a", S_IRWXU) == 0 && symlink("a/second", "first") == 0 &&
              symlink("end", "a/second") == 0 && symlink("loop", "loop") == 0);
    save(store, "first");
    ck_assert_str_eq(read_file(store, "a/end"), SAVED);
    struct stat status;
    ck_assert(lstat("first", &status) == 0 && S_ISLNK(status.st_mode));
    ASSERT_HAS(commands_run(store, "[]p; save loop")->complaint.problem.message, "symbolic links");
}

/* Only the superuser can give a file away; anyone else tests the mode alone. */
TEST(a_save_keeps_the_owner_the_group_and_the_mode) {
    const bool superuser = geteuid() == 0;
    const uid_t owner = superuser ? 12345 : geteuid();
    const gid_t group = superuser ? 23456 : getegid();
    write_file("f", "");
    ck_assert(chown("f", owner, group) == 0 && chmod("f", 0606) == 0 && chmod(".", 0777) == 0);
    for (uid_t writer = 0; writer < 2; writer++) {
        write_file("f", "an older text, which is longer than the new one");
        ck_assert(!superuser || seteuid(writer) == 0);
        save(store, "f");
        struct stat status;
        ck_assert_int_eq(stat("f", &status), 0);
        ck_assert_uint_eq(status.st_uid, owner);
        ck_assert_uint_eq(status.st_gid, group);
        ck_assert_uint_eq(status.st_mode & 0777, 0606);
        ck_assert_str_eq(read_file(store, "f"), SAVED);
    }
    ck_assert(!superuser || seteuid(0) == 0);
}

TEST(a_save_takes_the_longest_name) {
    Text name = text_new(&store->arena);
    text_repeat(&name, "n", 255);
    save(store, text_string(&name));
    ck_assert_str_eq(read_file(store, text_string(&name)), SAVED);
}

static struct stat last_synced;

/* This takes the place of the C library's in the test program. */
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
int fsync(int descriptor) {
    return fstat(descriptor, &last_synced);
}

TEST(a_save_ends_by_syncing_the_folder) {
    struct stat folder;
    ck_assert(mkdir("a", S_IRWXU) == 0 && stat("a", &folder) == 0);
    save(store, "a/f");
    ck_assert_uint_eq(last_synced.st_ino, folder.st_ino);
}

static const char *const names_of_the_log[] = {"/dev/stdout", "/dev/fd/1", "log"};

TEST_EACH(an_export_to_the_output_is_added_to_it, names_of_the_log) {
    write_file("log", "earlier\n");
    const char *script =
        format_string(&store->arena, "[]p -> p\nexport tptp %s\nauto\n", names_of_the_log[index]);
    const Invocation invocation = {ARGUMENTS("sqema"), script,
                                   .output = open("log", O_WRONLY | O_APPEND)};
    ck_assert_int_eq(run_program(store, invocation).status, 0);
    const char *log = read_file(store, "log");
    ck_assert(starts_with(log, "earlier\ngoal"));
    ASSERT_HAS(strstr(log, "fof("), "Wrote ");
}

TEST(a_save_to_another_open_descriptor_is_added_to_it) {
    write_file("log", "earlier\n");
    save(store, format_string(&store->arena, "/dev/fd/%d", open("log", O_WRONLY | O_APPEND)));
    ck_assert_str_eq(read_file(store, "log"), "earlier\n" SAVED);
}

typedef struct {
    Arena *arena;
    const char *path;
} Flood;

enum { FLOOD_BYTES = 1 << 20 };

static void flood(void *data) {
    const Flood *work = data;
    const char *bytes = arena_zeroed(work->arena, FLOOD_BYTES);
    ck_assert_int_eq(file_replace(work->arena, work->path, bytes, FLOOD_BYTES), 0);
}

TEST(a_slow_reader_of_a_pipe_gets_everything) {
    ck_assert_int_eq(mkfifo("pipe", S_IRWXU), 0);
    const pid_t reader = fork();
    if (reader == 0) {
        const int descriptor = open("pipe", O_RDONLY);
        size_t count = 0;
        char few[16];
        for (ssize_t got; (got = read(descriptor, few, sizeof few)) > 0;) {
            count += (size_t)got;
        }
        _exit(count != FLOOD_BYTES);
    }
    flood(&(Flood){&store->arena, "pipe"});
    int status = 1;
    ck_assert(waitpid(reader, &status, 0) == reader);
    ck_assert_int_eq(status, 0);
}

TEST(the_time_out_ends_the_wait_for_a_pipe) {
    int ends[2];
    ck_assert(mkfifo("unopened", S_IRWXU) == 0 && mkfifo("unread", S_IRWXU) == 0 &&
              open("unread", O_RDONLY | O_NONBLOCK) >= 0 && pipe(ends) == 0);
    const char *const paths[] = {"unopened", "unread",
                                 format_string(&store->arena, "/dev/fd/%d", ends[1])};
    for (size_t n = 0; n < COUNT_OF(paths); n++) {
        Store own;
        store_init(&own);
        own.budget.seconds = 0.1;
        ck_assert_int_eq(budget_run(&own.budget, flood, &(Flood){&own.arena, paths[n]}),
                         LIMIT_TIME);
        store_free(&own);
    }
}

TEST(control_c_ends_the_wait_for_a_pipe) {
    ck_assert_int_eq(mkfifo("pipe", S_IRWXU), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    const int filler = open("pipe", O_WRONLY | O_NONBLOCK);
    while (write(filler, "full", 4) > 0) {
    }
    Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "--color=never", "--timeout=600"));
    terminal_await(&terminal, "sqema> ");
    terminal_type(&terminal, "\033[200~[]p\nsave pipe\033[201~\r");
    terminal_await(&terminal, "sqema> save pipe");
    terminal_type(&terminal, "\003");
    terminal_await(&terminal, "Interrupted.");
    terminal_type(&terminal, "quit\r");
    ck_assert_int_eq(terminal_close(&terminal), 0);
    close(reader);
}

static const char *const failing_drawers[] = {"exit 1", "echo half; exit 1", "exit 0",
                                              "echo half; kill -KILL $$"};

TEST_EACH(a_failed_drawing_changes_no_file, failing_drawers) {
    fake_program("dot", failing_drawers[index]);
    write_file("pic.svg", "picture");
    write_file("pic.svg.dot", "source");
    (void)signal(SIGCHLD, SIG_IGN);
    const Call *call = commands_run(store, "set timeout 200; []p -> p; export pic.svg");
    ASSERT_HAS(call->complaint.problem.message, "could not draw the picture. Nothing was written.");
    ck_assert_str_eq(read_file(store, "pic.svg"), "picture");
    ck_assert_str_eq(read_file(store, "pic.svg.dot"), "source");
}

TEST(a_drawing_succeeds_although_sigchld_was_ignored) {
    fake_program("dot", "echo drawn");
    (void)signal(SIGCHLD, SIG_IGN);
    commands_run(store, "set timeout 200; []p -> p; export pic.svg; show");
    ck_assert_str_eq(read_file(store, "pic.svg"), "drawn\n");
}
